import { REWARD } from './tuning.ts';

/** What is still open: from the bound up to, but not including, the ceiling. */
export interface BoundGap {
  lowerBound: number;
  ceiling: number;
}

/** How well it paid to raise the gap's bound to this, from 0 to 1. */
export function rewardFor(bound: number, { lowerBound, ceiling }: BoundGap): number {
  return Math.min(1, REWARD.higherBound + (bound - lowerBound) / Math.max(1, ceiling - lowerBound));
}
