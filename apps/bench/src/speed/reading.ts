import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateShop } from '@shopcrew/shop-generator';
import { formatJson, loadWriters } from '@shopcrew/shop-io';
import { startTable } from '../markdown.ts';
import { medianRun, SHOPCREW } from '../measure.ts';

/** `feasible` with nobody to place does next to nothing but read. The baseline is the same shop as a shop file. */
export async function readingSpeed(folder: string): Promise<void> {
  const { shopSheets, writeCsv, writeWorkbook } = await loadWriters();
  const row = startTable(['reading, whole command', 'rows', 's', '÷ shop file', 'peak MB']);
  mkdirSync(join(folder, 'csv'));
  for (const rows of [25_000, 100_000]) {
    const jobs = { jobs: rows / 8, minOperations: 8, maxOperations: 8, dueRange: rows / 4 };
    const shop = { ...generateShop(jobs), calendar: { start: '2027-03-01T06:00' } };
    const sheets = shopSheets(shop);
    writeFileSync(join(folder, 'shop.json'), formatJson(shop));
    writeFileSync(join(folder, 'shop.xlsx'), await writeWorkbook(sheets));
    for (const sheet of sheets) writeFileSync(join(folder, 'csv', `${sheet.name}.csv`), writeCsv(sheet));
    let baseline: number | undefined;
    for (const name of ['shop.json', 'csv', 'shop.xlsx']) {
      const { seconds, megabytes } = medianRun(3, [
        SHOPCREW,
        'feasible',
        join(folder, name),
        '--staffing',
        'G1=0',
        '--json',
      ]);
      baseline ??= seconds;
      row(name, rows, seconds, seconds / baseline, megabytes);
    }
  }
}
