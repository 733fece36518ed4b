// Tells the files that Shopcrew writes under names of its own from other files that have those names. It goes by their
// content, so it knows the files of every release, wherever they have been copied.
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { SCHEDULE_HEADS } from '@shopcrew/report';
import { formatJson } from '@shopcrew/shop-io';
import { readInput } from './read-input.ts';

/** `ours` is as Shopcrew wrote it. `resaved` began as ours, but another program has saved it since. */
export type Origin = 'ours' | 'resaved' | 'other';

const PLAN_SHEETS = ['Summary', 'Who works where', 'Jobs', 'By person', 'By machine'];
const HEAD_BYTES = 4096;

async function headOf(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES));
    return new TextDecoder().decode(buffer.subarray(0, bytesRead));
  } finally {
    await file.close();
  }
}

function beginsLike(pattern: RegExp): (path: string) => Promise<Origin> {
  return async (path) => (pattern.test(await headOf(path)) ? 'ours' : 'other');
}

function page(title: string): (path: string) => Promise<Origin> {
  return beginsLike(new RegExp(`^<!doctype html>.*"Content-Security-Policy".*<title>${title}</title>`, 's'));
}

async function scheduleOrigin(path: string): Promise<Origin> {
  const [line] = (await headOf(path)).split(/[\r\n]/);
  if (SCHEDULE_HEADS.includes(line)) return 'ours';
  const headings = line.replaceAll('"', '').split(/[,;\t]/);
  return SCHEDULE_HEADS[0].split(',').every((heading) => headings.includes(heading)) ? 'resaved' : 'other';
}

async function workbookOrigin(path: string): Promise<Origin> {
  const { outlineOf } = await import('@shopcrew/spreadsheet/xlsx');
  const { sheets, isResaved } = outlineOf((await readInput(path)).bytes);
  if (!PLAN_SHEETS.every((name) => sheets.includes(name))) return 'other';
  return isResaved ? 'resaved' : 'ours';
}

/** A shop file may be anyone's, so it counts as ours only in our own layout, to the last byte. */
async function shopOrigin(path: string): Promise<Origin> {
  const text = new TextDecoder().decode((await readInput(path)).bytes);
  return text.startsWith('{\n  "version": 1,') && text === formatJson(JSON.parse(text) as object) ? 'ours' : 'other';
}

const ORIGINS = new Map([
  ['plan.json', beginsLike(/^\{\n {2}"version": 1,\n.*\n {2}"lowerBound": .*\n {2}"staffingFixed": /s)],
  ['schedule.csv', scheduleOrigin],
  ['plan.xlsx', workbookOrigin],
  ['report.html', page('Shopcrew plan')],
  ['shopcrew.html', page('Shopcrew')],
  ['shop.json', shopOrigin],
]);

/** A file that cannot be read is not ours. */
export async function originOf(path: string): Promise<Origin> {
  return (await ORIGINS.get(basename(path))?.(path).catch(() => undefined)) ?? 'other';
}
