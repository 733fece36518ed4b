import type { Goal, HopelessJob } from '@shopcrew/core-model';
import type { RunControl } from '@shopcrew/search-runner';
import type { PlanOptions } from './options.ts';

/** `first-figure` is for a caller that wants only Lmax: no job is set aside, and the others get only a quick pass. */
export type Extent = 'whole' | 'first-figure';

/** What every stage of one run is told. */
export interface Run {
  options: PlanOptions;
  control: RunControl;
  goal: Goal;
  extent: Extent;
}

/** The same, once the jobs that are late whatever one does are known. */
export interface Stage extends Run {
  setAside: HopelessJob[];
}

/** Whether anything is searched for beyond Lmax. */
export function goesOn({ extent, options }: Run): boolean {
  return extent === 'whole' && options.method !== 'thesis';
}
