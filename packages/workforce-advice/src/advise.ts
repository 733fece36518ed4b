import { allocateShop, isExact, prepareShop } from '@shopcrew/allocation';
import type { Headcount, Shop } from '@shopcrew/core-model';
import { PLAN_RULES } from '@shopcrew/planner';
import { checkOptions, inputError, type Rule } from '@shopcrew/primitives';
import type { Host, SearchOptions } from '@shopcrew/search-runner';
import { applyStep } from './apply-step.ts';
import { costRule, type Costs } from './costs.ts';
import { type AdviceStep, costCurve, isToday } from './curve.ts';
import { requireReach } from './out-of-reach.ts';
import { scheduleSteps } from './schedule-steps.ts';
import { type Absence, examineAbsences, examineExtraMachine, type ExtraMachine } from './what-if.ts';

/** One `timeLimit` covers the plans of all steps, while each plan gets all the `iterations`. */
export interface AdviceOptions extends Costs, SearchOptions {
  /** A lateness. The last step is then the cheapest whose bound reaches it. */
  target?: number;
}

/** All bounds are for plans that keep each person in one group. */
export interface Advice {
  /** From today's workforce, if it can staff the shop. Each later step costs more and has a lower bound. */
  steps: AdviceStep[];
  /** For each worker group, worst first. This and what follows are empty if the shop cannot be staffed today. */
  absences: Absence[];
  /** People who can all be away at once, with no rise in the bound. */
  spare: Headcount[];
  extraMachine: ExtraMachine | null;
}

const { timeLimit, iterations, seed, threads, signal } = PLAN_RULES;
const RULES: Record<keyof AdviceOptions, Rule> = {
  ...{ timeLimit, iterations, seed, threads, signal },
  trainCost: costRule,
  hireCost: costRule,
  target: (value) => (Number.isSafeInteger(value) ? undefined : 'Use a whole number, such as 0 for no job late.'),
};

/** The advice for a valid shop, without the plans. */
export function weighWorkforce(shop: Shop, options: AdviceOptions = {}): Advice {
  checkOptions(options, RULES);
  if (shop.jobs.length === 0) {
    throw inputError('jobs', 'The shop has no jobs.', 'Add some: advice depends on the work.');
  }
  const { target } = options;
  const prepared = prepareShop(shop);
  const steps = costCurve(prepared, options, target);
  const first = steps[0];
  const last = steps[steps.length - 1];
  const today = isToday(first) ? first.preemptiveBound : null;
  const people = today === null ? { absences: [], spare: [] } : examineAbsences(prepared, today);
  if (!isExact(prepared)) {
    throw inputError(
      'jobs',
      'The exact bound of so large a machine group needs too much memory.',
      'Ask about fewer jobs, such as the next weeks.',
    );
  }
  if (target !== undefined) {
    requireReach(
      shop,
      target,
      (last.preemptiveBound ?? target) > target ? allocateShop(applyStep(shop, last)).bottleneck : null,
    );
  }
  const bottleneck = today === null ? null : allocateShop(shop).bottleneck;
  return { steps, ...people, extraMachine: bottleneck && examineExtraMachine(prepared, bottleneck) };
}

/** A bound is not a promise, so each changed shop is planned too. */
export async function adviseShop(shop: Shop, options: AdviceOptions, host: Host): Promise<Advice> {
  const advice = weighWorkforce(shop, options);
  const search = {
    timeLimit: options.timeLimit,
    iterations: options.iterations,
    seed: options.seed,
    threads: options.threads,
    signal: options.signal,
  };
  await scheduleSteps(shop, advice.steps, search, host);
  return advice;
}
