import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sum } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import type { Page } from 'playwright-core';
import { startTable } from '../markdown.ts';
import { runNode, SHOPCREW } from '../measure.ts';

const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((each) => `--disable-${each}`);
/** Classic shops of about 10,000 and 100,000 operations, and one of 10,000 on two shifts. */
const SHOPS = [
  { jobs: 1200, dueRange: 1800 },
  { jobs: 12_500, dueRange: 18_750 },
  { jobs: 2220, twoShifts: true },
];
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
  const reports = SHOPS.map((design) => {
    const shop = generateShop(design);
    const out = join(folder, String(design.jobs));
    writeFileSync(`${out}.json`, JSON.stringify(shop));
    const { seconds } = runNode([SHOPCREW, 'plan', `${out}.json`, '--out', out]);
    const operations = sum(shop.jobs.map((job) => job.operations.length));
    const kind = design.twoShifts ? 'two shifts' : "the thesis's";
    return { kind, operations, seconds, job: shop.jobs[776].id, file: join(out, 'report.html') };
  });
  const empty = join(folder, 'empty.html');
  writeFileSync(empty, '<p>Empty</p>');

  const browser = await (
    await import('playwright-core')
  ).chromium.launch({ executablePath, args: [...QUIET, '--no-first-run'] });
  const row = startTable([
    'shop',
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
    row('empty page', '', '', '', opensEmpty, baseline, 1, '');
    for (const { kind, operations, seconds, job, file } of reports) {
      const opens = await open(file);
      for (const key of ['0', '+']) await secondsTo(page, () => page.locator('.gantt').press(key));
      const frames = await page.evaluate<number>(FRAMES_A_SECOND);
      const search = page.getByRole('searchbox');
      const finds = await secondsTo(page, () => search.fill(job).then(() => search.press('Enter')));
      row(kind, operations, seconds, statSync(file).size / 1e6, opens, frames, frames / baseline, finds);
    }
  } finally {
    await browser.close();
  }
}
