import type { Goal, Roster } from '@shopcrew/core-model';
import { PLAN_RULES } from '@shopcrew/planner';
import { checkOptions, inputError, optionName, type Rule } from '@shopcrew/primitives';
import type { SearchOptions } from '@shopcrew/task-runner';
import { costRule, type MoveCosts, singleCostRule } from './costs.ts';

export interface MoveOptions extends MoveCosts, SearchOptions {
  /** What the moves are to make small. Default: `latest`. */
  goal?: Goal;
  /** Of every plan that is tried. With `shift` the advice has moves, and no steps. Default: `plan`. */
  roster?: Roster;
}

/** One `timeLimit` covers the plans of all steps, while each plan gets all the `iterations`. */
export interface AdviceOptions extends MoveOptions {
  /** A lateness under the shop's own due dates. The last step is then the cheapest whose bound reaches it. */
  target?: number;
  /** In place of `target`: the same for the steps of `avoidable`. Where no job is set aside, the two are alike. */
  avoidableTarget?: number;
}

const targetRule: Rule = (value) =>
  Number.isSafeInteger(value) ? undefined : 'Use a whole number, such as 0 for no job late.';

const { timeLimit, iterations, seed, threads, signal, goal, roster } = PLAN_RULES;
const RULES: Record<keyof AdviceOptions, Rule> = {
  ...{ timeLimit, iterations, seed, threads, signal, goal, roster },
  trainCost: costRule,
  hireCost: costRule,
  overtimeCost: singleCostRule,
  shiftCost: singleCostRule,
  floatCost: singleCostRule,
  target: targetRule,
  avoidableTarget: targetRule,
};

export function checkAdviceOptions(options: AdviceOptions): void {
  checkOptions(options, RULES);
  if (options.target !== undefined && options.avoidableTarget !== undefined) {
    throw inputError(
      optionName('avoidableTarget'),
      `It takes the place of ${optionName('target')}.`,
      'Give only one of them.',
    );
  }
}
