import { field, type Goal, GOALS } from '@shopcrew/core-model';
import type { WhoFloats } from '@shopcrew/engine-classic';
import { FEASIBILITY_METHODS, type FeasibilityOptions, type StaffingInput } from '@shopcrew/engine-core';
import { checkOptions, oneOf, type Problem, type Rule, textList, wholeNumber } from '@shopcrew/primitives';
import type { SearchOptions } from '@shopcrew/task-runner';

export interface Progress {
  lmax: number;
  lowerBound: number;
  seconds: number;
  /** What the search is improving just now, if that is not `lmax`, and the best plan's figures. */
  improving?: 'weightedLateness' | 'weightedLateJobs';
  lateJobs?: number;
  weightedLateness?: number;
  weightedLateJobs?: number;
}

export interface PlanOptions extends FeasibilityOptions, SearchOptions {
  /** What to make small. Default: `latest`. */
  goal?: Goal;
  /** Fixes how many people work in each machine group. */
  staffing?: StaffingInput;
  /**
   * Who may change group. `auto`: nobody or, if the shop cannot then be staffed, as few as make it workable. `all`:
   * everyone who has several skills and is not pinned. A list names people or whole worker groups. Default: `auto`.
   */
  float?: WhoFloats;
  /** `thesis` is LBSA followed by the plain Virtual Factory. Default: `best`. */
  method?: 'best' | 'thesis';
  /** From reading the shop. The plan carries them to whoever reads it. */
  warnings?: readonly Problem[];
  /** Called several times a second while the search runs. */
  onProgress?: (progress: Progress) => void;
}

function isProblem(value: unknown): boolean {
  return ['place', 'message', 'suggestion'].every((key) => typeof field(value, key) === 'string');
}

export const PLAN_RULES: Record<keyof PlanOptions, Rule> = {
  timeLimit: (value) => (typeof value === 'number' && value > 0 ? undefined : 'Use a number of seconds above 0.'),
  iterations: wholeNumber(1),
  seed: wholeNumber(0),
  threads: wholeNumber(1, 256),
  staffing: (value) =>
    typeof value === 'object' && value !== null ? undefined : 'Give a list of numbers, or numbers by machine group.',
  onProgress: (value) => (typeof value === 'function' ? undefined : 'Give a function.'),
  float: (value) => (typeof value === 'string' ? oneOf(['auto', 'none', 'all'])(value) : textList(value)),
  warnings: (value) =>
    Array.isArray(value) && value.every(isProblem) ? undefined : 'Give the warnings as `readShop` returns them.',
  goal: oneOf([...GOALS]),
  method: oneOf(['best', 'thesis']),
  feasibility: oneOf(Object.keys(FEASIBILITY_METHODS)),
  signal: (value) =>
    typeof value === 'object' && value !== null && 'aborted' in value ? undefined : 'Give an AbortSignal.',
};

export function checkPlanOptions(options: unknown): void {
  checkOptions(options, PLAN_RULES);
}
