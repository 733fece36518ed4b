import type { Plan } from '@shopcrew/core-model';
import { runNode, SHOPCREW } from '../measure.ts';

export interface FileRun {
  scratch: string;
  /** In seconds. */
  timeLimit: number;
  /** Of each list of files, one in this many is planned, starting with the first. */
  every: number;
  threads: number;
}

export function sampleOf<T>(items: T[], { every }: FileRun): T[] {
  return items.filter((_, i) => i % every === 0);
}

/** Through the command, which checks each plan before it prints it. */
export function planFile(
  path: string,
  limit: number,
  { threads }: FileRun,
  ...flags: string[]
): Plan & { seconds: number } {
  const search = ['--time-limit', String(limit), '--threads', String(threads)];
  const { stdout, seconds } = runNode([SHOPCREW, 'plan', path, '--json', ...search, ...flags]);
  return { ...(JSON.parse(stdout) as Plan), seconds };
}

/** Says so if the bound is above an Lmax that was reached, or Lmax below a proved bound. The run goes on, but fails. */
export function checkAgainstKnown(name: string, { lmax, lowerBound }: Plan, lower: number, upper: number): void {
  if (lowerBound <= upper && lmax >= lower) return;
  console.error(`${name}: [${lowerBound}, ${lmax}] contradicts the known [${lower}, ${upper}]`);
  process.exitCode = 1;
}
