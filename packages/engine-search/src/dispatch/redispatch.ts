// Climbs over allocations and dispatching rules, judging each by one pass of the dispatcher. It is the coarse search: it
// settles who works where, and for a large shop it does most of the work.
import {
  type Choices,
  choicesOf,
  type CompiledProblem,
  type Score,
  type Scored,
  scoredOf,
  solutionOf,
  Tally,
} from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { costOf, figureOf, isAhead, type Objective, postsOf } from '../objective.ts';
import { DISPATCH } from '../tuning.ts';
import { Dispatcher, type Rule } from './dispatch.ts';
import { criticalGroups, Reallocator } from './reallocate.ts';

/** A plan of the dispatcher, with what made it. */
export interface Dispatched extends Scored {
  rule: Rule;
  delay: Float64Array;
  bias: Float64Array;
}

/** One pass. Where it fails, the operation that could not be placed. */
export function dispatchOnce(problem: CompiledProblem, choices: Choices, objective?: Objective): Dispatched | number {
  const dispatcher = new Dispatcher(problem, objective);
  const schedule = dispatcher.run(choices, DISPATCH.firstRule);
  if (typeof schedule === 'number') return schedule;
  dispatcher.revise(schedule);
  return { ...scoredOf(schedule), rule: DISPATCH.firstRule, delay: dispatcher.delay, bias: dispatcher.bias };
}

function varied(rule: Rule, isSum: boolean, random: Random): Rule {
  const vary = (key: keyof Rule): number => {
    const [least, most] = DISPATCH.ranges[key];
    const factor = random.fraction() < 0.5 ? 1 : Math.exp(DISPATCH.step * (2 * random.fraction() - 1));
    return Math.min(most, Math.max(least, rule[key] * factor));
  };
  return {
    ...rule,
    changeover: vary('changeover'),
    idle: vary('idle'),
    slower: vary('slower'),
    lookAhead: vary('lookAhead'),
    revision: vary('revision'),
    ...(isSum && {
      fairness: vary('fairness'),
      brevity: vary('brevity'),
      remainder: vary('remainder'),
      grace: vary('grace'),
    }),
  };
}

function withPlan(list: Dispatched[], plan: Dispatched, leads: (a: Score, b: Score) => boolean): Dispatched[] {
  const isRival = ({ solution }: Dispatched): boolean =>
    solution.allocation.every((group, person) => group === plan.solution.allocation[person]);
  if (list.some((each) => isRival(each) && !leads(plan.score, each.score))) return list;
  const others = list.filter((each) => !isRival(each));
  const ahead = others.filter(({ score }) => !leads(plan.score, score)).length;
  return others.toSpliced(ahead, 0, plan);
}

/** What a pass changes: who works where, the rule, or one job's urgency. */
type Change = keyof typeof DISPATCH.changes;

/** By job: how late it is beyond what counts. For Lmax only the jobs near the latest count. */
function excessesOf(problem: CompiledProblem, { solution, score }: Scored, isSum: boolean): number[] {
  const level = isSum ? 0 : score.lmax - DISPATCH.nearLatest * problem.meanDuration;
  return Array.from(solution.completion, (time, job) =>
    problem.weight[job] > 0 ? Math.max(0, time - problem.due[job] - level) : 0,
  );
}

/** Brings a late job forward, or puts any job back or forward. */
function rebias(problem: CompiledProblem, bias: Float64Array, late: number, random: Random): void {
  const { least, most } = DISPATCH.bias;
  const length = problem.meanDuration * least * (most / least) ** random.fraction();
  const job = random.fraction() < 0.5 ? late : random.below(bias.length);
  bias[job] += random.fraction() < 0.5 ? -length : length;
}

/** The best plan of each of the best few allocations, the best first. `progress` is the share of the dispatcher's time that has passed. */
export function redispatch(
  problem: CompiledProblem,
  from: Dispatched,
  objective: Objective,
  budget: Budget,
  random: Random,
  progress = 0,
): Dispatched[] {
  const dispatcher = new Dispatcher(problem, objective);
  const people = new Reallocator(problem, from.solution.allocation, objective);
  const choices = choicesOf(problem, from.solution);
  const most = Math.ceil(Math.min(DISPATCH.listed.most, DISPATCH.listed.operations / problem.operationCount));
  const isSum = figureOf(objective) !== 'latest';
  const cost = (score: Score): number => costOf(problem, objective, score);
  const leads = (a: Score, b: Score): boolean => isAhead(problem, objective, a, b);
  const changes = (Object.keys(DISPATCH.changes) as Change[]).filter(
    (change) => change !== 'people' || people.hasChoice,
  );
  const weights = changes.map(
    (change) => DISPATCH.changes[change][0] * (1 - progress) + DISPATCH.changes[change][1] * progress,
  );
  let best = [from];
  let current = from;
  dispatcher.delay.set(from.delay);

  while (budget.allows(cost(best[0].score))) {
    budget.spent += DISPATCH.effort * problem.operationCount;
    const change = changes[random.weighted(weights)];
    const late = Math.max(0, random.weighted(excessesOf(problem, current, isSum)));
    let { allocation } = current.solution;
    dispatcher.bias.set(current.bias);
    if (change === 'job') rebias(problem, dispatcher.bias, late, random);
    if (change === 'people') {
      const critical = random.fraction() < DISPATCH.critical ? criticalGroups(problem, current.solution, late) : [];
      allocation = people.change(allocation, random, critical) ?? allocation;
    }
    const rule = change === 'rule' ? varied(current.rule, isSum, random) : current.rule;
    const schedule = dispatcher.run({ ...choices, ...postsOf(problem, allocation, objective) }, rule);
    if (typeof schedule === 'number') continue;
    const { score } = new Tally(schedule);
    // One pass is a noisy judge, so a little worse is as good.
    const slack = -DISPATCH.noise * problem.meanDuration * Math.log(1 - random.fraction()) * (1 - budget.progress);
    const isKept = cost(score) <= cost(current.score) + (objective.goal === 'count' ? 0 : slack);
    const isListed = best.length < most || leads(score, best[best.length - 1].score);
    if (!isKept && !isListed) continue;
    const solution = solutionOf(problem, schedule.placements, schedule.roster.posts);
    const plan = { solution, score, rule, delay: dispatcher.delay.slice(), bias: dispatcher.bias.slice() };
    if (isListed) best = withPlan(best, plan, leads).slice(0, most);
    if (!isKept) continue;
    current = plan;
    if (change !== 'job') dispatcher.revise(schedule);
  }
  return best;
}
