// Measures the goals: the jobs beside one that is set aside, and weighted tardiness against known values and another solver.
import { checkOptions, inputError, wholeNumber } from '@shopcrew/primitives';
import { chooseParts, type PartOptions, seconds } from '../any-shop/parts.ts';
import type { FileRun } from '../any-shop/plan-file.ts';
import { planWithOverdueJob } from './set-aside.ts';
import { compareTotalWithPeer } from './peer.ts';
import { planTardinessSet } from './tardiness.ts';
import { planTinyGoals } from './tiny.ts';

const FACTORS = new Map(['1.3', '1.5', '1.6'].map((factor) => [`tardiness-${factor}`, factor]));

export const GOAL_PARTS = ['set-aside', ...FACTORS.keys(), 'tiny', 'peer'];

export interface GoalOptions extends Omit<FileRun, 'scratch'>, PartOptions {
  seed: number;
  /** Our seconds beside the peer. */
  short: number;
  peerLimit: number;
  peerCache?: string;
}

function folderFlag(part: string): 'cases' | 'public' | undefined {
  if (FACTORS.has(part)) return 'public';
  return part === 'tiny' ? 'cases' : undefined;
}

export async function measureGoals(scratch: string, command: string[], options: GoalOptions): Promise<void> {
  const { timeLimit, short, peerLimit, every, threads, seed } = options;
  checkOptions(
    { timeLimit, short, peerLimit, every, threads, seed },
    {
      timeLimit: seconds,
      short: seconds,
      peerLimit: seconds,
      every: wholeNumber(1),
      threads: wholeNumber(1),
      seed: wholeNumber(0),
    },
  );
  if (command.length === 0 && options.parts?.includes('peer')) {
    throw inputError('--parts', 'peer needs its command.', 'Give it last, after --.');
  }
  const possible = GOAL_PARTS.filter((part) => part !== 'peer' || command.length > 0);
  const peer = { command, limit: peerLimit, cache: options.peerCache ?? scratch };
  const run = { ...options, scratch };
  for (const { part, folder } of chooseParts(possible, folderFlag, options, scratch)) {
    const factor = FACTORS.get(part);
    if (factor) await planTardinessSet(folder, factor, run);
    else if (part === 'tiny') planTinyGoals(folder, run);
    else if (part === 'peer') compareTotalWithPeer(peer, run, seed);
    else planWithOverdueJob(run, seed);
  }
}
