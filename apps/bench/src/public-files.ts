// Plans the public benchmark files through the command, and holds each result against the best known values.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '@shopcrew/core-model';
import { Random } from '@shopcrew/primitives';
import { mean } from 'simple-statistics';
import { figure, startTable } from './markdown.ts';
import { runNode, SHOPCREW } from './measure.ts';

export const PUBLIC_SETS = ['classic', 'operators', 'parallel-machines', 'unbalanced', 'large', 'due-dates'];

interface Case {
  set: string;
  file: string;
  operators?: string;
  lower?: number;
  upper?: number;
}

export interface PublicOptions {
  sets: string[];
  timeLimit: number;
  /** Draws the 30 rows with operators. */
  sampleSeed: number;
}

function casesOf(folder: string, set: string, sampleSeed: number): Case[] {
  const known = readFileSync(join(folder, 'best-known.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line): Case => {
      const [rowSet, file, , operators, lower, upper] = line.split(',');
      return { set: rowSet, file, operators: operators || undefined, lower: Number(lower), upper: Number(upper) };
    });
  if (set === 'operators') return new Random(sampleSeed).shuffle(known.filter((row) => row.operators)).slice(0, 30);
  return readdirSync(join(folder, set)).map(
    (file) => known.find((row) => row.set === set && row.file === file && !row.operators) ?? { set, file },
  );
}

export function planPublicFiles(folder: string, { sets, timeLimit, sampleSeed }: PublicOptions): void {
  for (const name of sets) {
    const row = startTable([name, 'Lmax', 'bound', 'best known', '% above', 's', 'MB']);
    const results = casesOf(folder, name, sampleSeed).map(({ set, file, operators, lower, upper }) => {
      const workers = operators ? ['--workers', operators] : [];
      const run = runNode([
        SHOPCREW,
        'plan',
        join(folder, set, file),
        '--json',
        '--time-limit',
        String(timeLimit),
        ...workers,
      ]);
      const { lmax, lowerBound, optimal } = JSON.parse(run.stdout) as Plan;
      if (lowerBound > (upper ?? Infinity) || lmax < (lower ?? -Infinity)) {
        throw new Error(`${file}: [${lowerBound}, ${lmax}] contradicts the known values`);
      }
      const reference = upper ?? lowerBound;
      const above = (100 * (lmax - reference)) / Math.abs(reference);
      row([file, ...workers].join(' '), lmax, lowerBound, upper ?? '', above, run.seconds, run.megabytes);
      return { above, optimal };
    });
    const proved = results.filter(({ optimal }) => optimal).length;
    console.log(
      `\n${name}: ${figure(mean(results.map(({ above }) => above)))}% above the best known (or else our bound) on average; ${proved} of ${results.length} proved optimal.`,
    );
  }
}
