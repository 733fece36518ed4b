import type { Goal, HopelessJob, Plan } from '@shopcrew/core-model';
import type { RunControl } from '@shopcrew/task-runner';
import type { PlanOptions } from './options.ts';

/**
 * `first-figure` is for a caller that wants only Lmax: no job is set aside, and the others get only a quick pass. `trial` is for
 * one that compares many shops: it sets nothing aside, proves little, and only refines the plan that it goes on from, on one thread.
 * `kept` does not search at all: that plan stays as it is, with any new work in its gaps.
 */
export type Extent = 'whole' | 'first-figure' | 'trial' | 'kept';

/** What every stage of one run is told. */
export interface Run {
  options: PlanOptions;
  control: RunControl;
  goal: Goal;
  extent: Extent;
  /** A plan of a shop like this one, to go on from. */
  from?: Plan;
}

/** The same, once the jobs that are late whatever one does are known. */
export interface Stage extends Run {
  setAside: HopelessJob[];
}

export function setsAside({ extent }: Run): boolean {
  return extent === 'whole' || extent === 'kept';
}

export function onlyRefines({ extent }: Run): boolean {
  return extent === 'trial' || extent === 'kept';
}

/** Whether anything is searched for beyond Lmax. */
export function goesOn({ extent, options }: Run): boolean {
  return extent === 'whole' && options.method !== 'thesis';
}
