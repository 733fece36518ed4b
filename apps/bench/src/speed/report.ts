import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sum } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import type { Page } from 'playwright-core';
import { startTable } from '../markdown.ts';
import { runNode, SHOPCREW } from '../measure.ts';

const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((each) => `--disable-${each}`);
const PAINTED = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))';

/** Pans the chart a little in each of 120 frames. A page without a chart shows the most that the browser gives. */
const FRAMES_A_SECOND = `(async () => {
  const canvas = document.querySelector('canvas');
  const before = canvas?.toDataURL();
  const start = performance.now();
  for (let frame = 0; frame < 120; frame++) {
    canvas?.dispatchEvent(new WheelEvent('wheel', { deltaX: frame % 40 < 21 ? 5 : -5, cancelable: true }));
    await new Promise(requestAnimationFrame);
  }
  const rate = 120000 / (performance.now() - start);
  if (canvas && canvas.toDataURL() === before) throw new Error('The chart did not move');
  return rate;
})()`;

async function secondsTo(page: Page, action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  await page.evaluate(PAINTED);
  return (performance.now() - start) / 1000;
}

export async function reportSpeed(folder: string, executablePath: string): Promise<void> {
  const reports = [1200, 12_500].map((jobs) => {
    const shop = generateShop({ jobs, dueRange: 1.5 * jobs });
    const out = join(folder, String(jobs));
    writeFileSync(`${out}.json`, JSON.stringify(shop));
    const { seconds } = runNode([SHOPCREW, 'plan', `${out}.json`, '--out', out]);
    return { operations: sum(shop.jobs.map((job) => job.operations.length)), seconds, file: join(out, 'report.html') };
  });
  const empty = join(folder, 'empty.html');
  writeFileSync(empty, '<p>Empty</p>');

  const browser = await (
    await import('playwright-core')
  ).chromium.launch({ executablePath, args: [...QUIET, '--no-first-run'] });
  const row = startTable([
    'operations',
    '`plan --out`, s',
    'MB',
    'opens, s',
    'frames a second, most in view',
    '÷ empty page',
    'finds a job, s',
  ]);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const open = (file: string): Promise<number> => secondsTo(page, () => page.goto(pathToFileURL(file).href));
    const opensEmpty = await open(empty);
    const baseline = await page.evaluate<number>(FRAMES_A_SECOND);
    row('empty page', '', '', opensEmpty, baseline, 1, '');
    for (const { operations, seconds, file } of reports) {
      const opens = await open(file);
      await secondsTo(page, () => page.locator('.gantt').press('+'));
      const frames = await page.evaluate<number>(FRAMES_A_SECOND);
      const search = page.getByRole('searchbox');
      const finds = await secondsTo(page, () => search.fill('777').then(() => search.press('Enter')));
      row(operations, seconds, statSync(file).size / 1e6, opens, frames, frames / baseline, finds);
    }
  } finally {
    await browser.close();
  }
}
