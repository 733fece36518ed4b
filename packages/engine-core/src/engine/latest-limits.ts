// How long the search for Lmax may take, so that the other jobs get their turn.
import type { Shop } from '@shopcrew/core-model';
import { sum } from '@shopcrew/primitives';
import { hasStalled, type RunControl } from '@shopcrew/task-runner';
import { goesOn, type Stage } from './run.ts';

interface Searched {
  effort: number;
  effortAtGain: number;
  operations: number;
  lowerBound: number;
}

export interface Limits {
  control: RunControl;
  /** Ends the search, in place of its own rule for stalling. */
  isEnough?: (state: Searched) => boolean;
}

/** What a first plan shows. */
export interface Outlook {
  shop: Shop;
  /** By job. */
  completions: ArrayLike<number>;
  lowerBound: number;
  meanDuration: number;
}

/** The operations of the jobs that may set Lmax, if those are few and all late whatever one does. */
function fewContenders(
  { shop, completions, lowerBound, meanDuration }: Outlook,
  { setAside }: Stage,
): number | undefined {
  const hopeless = new Set(setAside.map(({ job }) => job));
  const near = lowerBound - CONTENDERS.margin * meanDuration;
  const contenders = shop.jobs.filter(({ due, weight }, job) => weight !== 0 && completions[job] - due >= near);
  const areFew = contenders.length <= CONTENDERS.mostShare * shop.jobs.length;
  return areFew && contenders.every(({ id }) => hopeless.has(id))
    ? sum(contenders.map(({ operations }) => operations.length))
    : undefined;
}

/** A short search, for its bound and for a plan to go on from. It goes on longer while it may yet have no job late. */
export function probeLimits({ control }: Stage, share: number): Limits {
  const part = control.forShare(share);
  const progress = part.progressMeter();
  return {
    control: part,
    isEnough: (state) =>
      hasStalled(state, state.operations) || (state.lowerBound > 0 && progress(state.effort) * share > PROBE.least),
  };
}

/** For the goal `latest`. It ends at the share `ends` of the time, or at `endsForOthers` if there are others to care for. */
export function latestLimits(outlook: Outlook, stage: Stage, ends: number, endsForOthers: number): Limits {
  const { shop, completions } = outlook;
  const someAreLate = shop.jobs.some(({ due, weight }, job) => weight !== 0 && completions[job] > due);
  if (!goesOn(stage) || !someAreLate) return { control: stage.control.until(ends) };
  const operations = fewContenders(outlook, stage);
  return {
    control: stage.control.until(endsForOthers),
    ...(operations !== undefined && { isEnough: (state) => hasStalled(state, operations) }),
  };
}

/** A job may set Lmax if the first plan has it within so many mean durations of the bound. Up to this share of the jobs are few. */
export const CONTENDERS = { margin: 2, mostShare: 0.25 };

/**
 * The share of the time that a search for Lmax gets where it only prepares another. It gets more while no job may have to be
 * late, or avoidably late.
 */
export const PROBE = { least: 0.03, most: 0.3, avoidable: 0.5 };
