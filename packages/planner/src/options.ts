import { field, GOALS, ROSTERS } from '@shopcrew/core-model';
import { FEASIBILITY_METHODS, type PlanOptions } from '@shopcrew/engine-core';
import { checkOptions, oneOf, type Rule, textList, wholeNumber } from '@shopcrew/primitives';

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
  roster: oneOf([...ROSTERS]),
  method: oneOf(['best', 'thesis']),
  feasibility: oneOf(Object.keys(FEASIBILITY_METHODS)),
  signal: (value) =>
    typeof value === 'object' && value !== null && 'aborted' in value ? undefined : 'Give an AbortSignal.',
};

export function checkPlanOptions(options: unknown): void {
  checkOptions(options, PLAN_RULES);
}
