import type { Staffing } from '@shopcrew/core-model';
import { checkOptions, oneOf, type Rule, textList, wholeNumber } from '@shopcrew/primitives';
import { FEASIBILITY_METHODS, type FeasibilityName } from './feasibility-methods.ts';

/** Workers by machine group: a list in the shop's order, or by id, where a group that is left out has none. */
export type StaffingInput = readonly number[] | Staffing;

export interface FeasibilityOptions {
  /** How to decide whether the workers can fill a staffing. Every method gives the same answer. */
  feasibility?: FeasibilityName;
}

export interface Progress {
  lmax: number;
  lowerBound: number;
  seconds: number;
}

export interface PlanOptions extends FeasibilityOptions {
  /** In seconds, from the call. Default: 10. */
  timeLimit?: number;
  /** A budget that replaces the clock, and gives the same plan on any machine and with any number of threads. */
  iterations?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: one for each core. */
  threads?: number;
  /** Fixes how many people work in each machine group. */
  staffing?: StaffingInput;
  /**
   * Who may change group. `auto`: nobody or, if the shop cannot then be staffed, as few as make it workable. `all`:
   * everyone who has several skills and is not pinned. A list names people or whole worker groups. Default: `auto`.
   */
  float?: 'auto' | 'none' | 'all' | readonly string[];
  /** `thesis` is LBSA followed by the plain Virtual Factory. Default: `best`. */
  method?: 'best' | 'thesis';
  /** Ends the search. The best plan so far is returned. */
  signal?: AbortSignal;
  /** Called several times a second while the search runs. */
  onProgress?: (progress: Progress) => void;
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
  method: oneOf(['best', 'thesis']),
  feasibility: oneOf(Object.keys(FEASIBILITY_METHODS)),
  signal: (value) =>
    typeof value === 'object' && value !== null && 'aborted' in value ? undefined : 'Give an AbortSignal.',
};

export function checkPlanOptions(options: unknown): void {
  checkOptions(options, PLAN_RULES);
}
