// A shop from a log of work done, with the columns caseid, task, user, start_timestamp and end_timestamp.
import { readFileSync } from 'node:fs';
import { describeShop, type Shop } from '@shopcrew/core-model';
import { plan } from '@shopcrew/node-api';
import { inputError, largest, smallest, sum } from '@shopcrew/primitives';
import { weighWorkforce } from '@shopcrew/workforce-advice';
import Papa from 'papaparse';
import { startTable } from '../markdown.ts';

const COLUMNS = ['caseid', 'task', 'user', 'start_timestamp', 'end_timestamp'] as const;

interface Report {
  order: string;
  task: string;
  user: string;
  /** In minutes. */
  start: number;
  end: number;
}

function grouped(reports: Report[], key: 'order' | 'task' | 'user'): [string, Report[]][] {
  const groups = new Map(reports.map((report): [string, Report[]] => [report[key], []]));
  for (const report of reports) groups.get(report[key])?.push(report);
  return [...groups];
}

function mostAtOnce(reports: Report[]): number {
  return Math.max(
    1,
    largest(reports.map(({ start: at }) => reports.filter(({ start, end }) => start <= at && at < end).length)),
  );
}

/** Each distinct row is an operation. An order is released when its first began, and due when its last ended. */
export function shopOfLog(text: string): Shop {
  const { data, meta } = Papa.parse<Record<(typeof COLUMNS)[number], string>>(text, {
    header: true,
    skipEmptyLines: true,
  });
  if (!COLUMNS.every((column) => meta.fields?.includes(column))) {
    throw inputError('log', 'A column is missing.', `It needs ${COLUMNS.join(', ')}.`);
  }
  const minutes = (stamp: string): number =>
    Math.round(Date.parse(`${stamp.replaceAll('/', '-').replace(' ', 'T')}Z`) / 60_000);
  const reports = [...new Map(data.map((row) => [JSON.stringify(row), row])).values()]
    .map((row) => ({
      order: row.caseid,
      task: row.task,
      user: row.user,
      start: minutes(row.start_timestamp),
      end: minutes(row.end_timestamp),
    }))
    .sort((a, b) => a.start - b.start);
  const origin = smallest(reports.map(({ start }) => start));
  return {
    unit: 'minute',
    machineGroups: grouped(reports, 'task').map(([id, own]) => ({
      id,
      machines: Array.from({ length: mostAtOnce(own) }, (_, i) => `${id} ${i + 1}`),
    })),
    workerGroups: grouped(reports, 'user').map(([id, own]) => ({
      id,
      size: 1,
      skills: [...new Set(own.map(({ task }) => task))],
    })),
    jobs: grouped(reports, 'order').map(([id, own]) => ({
      id,
      release: own[0].start - origin,
      due: largest(own.map(({ end }) => end)) - origin,
      operations: own.map(({ task, start, end }) => ({ group: task, duration: end - start })),
    })),
  };
}

export async function planProductionLog(file: string): Promise<void> {
  const shop = shopOfLog(readFileSync(file, 'utf8'));
  console.log(describeShop(shop));
  const row = startTable([
    '`--float`',
    'floaters',
    'proved fewest',
    'moves',
    'Lmax',
    'bound',
    'late orders',
    'bottleneck',
    's',
  ]);
  for (const float of ['auto', 'all'] as const) {
    const startedAt = performance.now();
    const { floaters, floating, lmax, lowerBound, lateJobs, bottleneck } = await plan(shop, { float });
    const moves = sum(floating?.workers.map((each) => each.moves) ?? []);
    const where =
      bottleneck?.jobs.length === 1
        ? `the route of ${bottleneck.jobs[0].job}`
        : (bottleneck?.machineGroups ?? [bottleneck?.machineGroup]).join(', ');
    row(
      float,
      floaters.length,
      String(floating?.fewest ?? '-'),
      moves,
      lmax,
      lowerBound,
      lateJobs,
      where,
      (performance.now() - startedAt) / 1000,
    );
  }
  const step = startTable(['cost without floaters', 'bound']);
  for (const { cost, preemptiveBound } of weighWorkforce(shop).steps) step(cost, preemptiveBound ?? '-');
}
