import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '@shopcrew/node-api';
import { toCsv } from '../csv.ts';
import { drawFigures } from './figures.ts';
import { findingsPage } from './findings.ts';
import { loadRuns } from './store.ts';

/** Merges results folders into the tables, figures and findings. */
export async function writeResults(folders: string[], out: string): Promise<void> {
  const runs = loadRuns(folders);
  const table = (rearranged: boolean): string =>
    toCsv(
      runs.filter((run) => run.rearranged === rearranged),
      ['routing', 'dueRange', 'shop', 'seed', 'staffingLevel', 'skills', 'bound', 'loss'],
    );
  mkdirSync(out, { recursive: true });
  const files = [
    ['runs.csv', table(false)],
    ['rearranged.csv', table(true)],
    ['findings.md', findingsPage(runs)],
    ...drawFigures(runs),
  ];
  for (const [name, content] of files) await writeAtomically(join(out, name), content);
  console.log(`Wrote runs.csv, rearranged.csv, findings.md and Figures 2 to 11 in ${out}.`);
}
