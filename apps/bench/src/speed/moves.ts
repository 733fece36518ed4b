import type { Advice } from '@shopcrew/workforce-advice';
import { startTable } from '../markdown.ts';
import { runNode, SHOPCREW } from '../measure.ts';

/** The whole `advise` command at its usual limit, beside the time that the same shop takes to read. */
export function movesInTime(path: string, seeds: number): void {
  const reading = runNode([SHOPCREW, 'convert', path, '--json']).seconds;
  const row = startTable([
    'seed',
    's',
    '÷ reading',
    'moves tried',
    'that help',
    'late today',
    'after the first',
    'after the best',
  ]);
  for (let seed = 1; seed <= seeds; seed++) {
    const { stdout, seconds } = runNode([SHOPCREW, 'advise', path, '--json', '--seed', String(seed)]);
    const { moves } = JSON.parse(stdout) as Advice;
    if (!moves) throw new Error('The advice has no moves');
    const late = moves.found.map(({ after }) => after.lateJobs);
    const { lateJobs } = moves.today;
    row(
      seed,
      seconds,
      seconds / reading,
      moves.tried,
      late.length,
      lateJobs,
      late.at(0) ?? lateJobs,
      Math.min(lateJobs, ...late),
    );
  }
}
