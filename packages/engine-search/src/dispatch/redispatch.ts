// Climbs over allocations and dispatching rules, judging each by one pass of the dispatcher. It is the coarse search: it
// settles who works where, and for a large shop it does most of the work.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import {
  type Choices,
  choicesOf,
  type CompiledProblem,
  type Posts,
  type Score,
  type Scored,
  scoredOf,
  solutionOf,
  Tally,
} from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { smoothCost } from '../anneal/energy.ts';
import { costOf, figureOf, isAhead, type Objective } from '../objective.ts';
import { DISPATCH } from '../tuning.ts';
import { Dispatcher, firstRule, type Rule } from './dispatch.ts';
import { criticalGroups, Reallocator, withAllocation } from './reallocate.ts';
import { restationed } from './restation.ts';

/** A plan of the dispatcher, with what made it. */
export interface Dispatched extends Scored {
  posts: Posts;
  rule: Rule;
  delay: Float64Array;
  bias: Float64Array;
}

/** One pass. Where it fails, the operation that could not be placed. */
export function dispatchOnce(problem: CompiledProblem, choices: Choices, objective?: Objective): Dispatched | number {
  const dispatcher = new Dispatcher(problem, objective);
  const schedule = dispatcher.run(choices, firstRule(problem));
  if (typeof schedule === 'number') return schedule;
  dispatcher.revise(schedule);
  const { allocation, stations } = choices;
  return {
    ...scoredOf(schedule),
    posts: { allocation, stations },
    rule: firstRule(problem),
    delay: dispatcher.delay,
    bias: dispatcher.bias,
  };
}

type Setting = keyof typeof DISPATCH.ranges;

function nudged(value: number, setting: Setting, random: Random): number {
  const [least, most] = DISPATCH.ranges[setting];
  return Math.min(most, Math.max(least, value * Math.exp(DISPATCH.step * (2 * random.fraction() - 1))));
}

/** Changes about half of the rule's values. */
function varied(rule: Rule, random: Random): Rule {
  const changed = { ...rule };
  for (const setting of Object.keys(DISPATCH.firstRule) as Exclude<Setting, 'thrift'>[]) {
    if (random.fraction() < 0.5) changed[setting] = nudged(rule[setting], setting, random);
  }
  return changed;
}

function variedInOneGroup(rule: Rule, random: Random): Rule {
  const group = random.below(rule.thrift.length);
  const once = nudged(rule.thrift[group], 'thrift', random);
  return { ...rule, thrift: rule.thrift.with(group, nudged(once, 'thrift', random)) };
}

function withPlan(list: Dispatched[], plan: Dispatched, leads: (a: Score, b: Score) => boolean): Dispatched[] {
  const isRival = ({ solution }: Dispatched): boolean =>
    solution.allocation.every((group, person) => group === plan.solution.allocation[person]);
  if (list.some((each) => isRival(each) && !leads(plan.score, each.score))) return list;
  const others = list.filter((each) => !isRival(each));
  const ahead = others.filter(({ score }) => !leads(plan.score, score)).length;
  return others.toSpliced(ahead, 0, plan);
}

/** What a pass changes: who works where, one station, the rule, its thrift in one group, or one job's urgency. */
type Change = keyof typeof DISPATCH.changes;

/** By job: how late it is beyond what counts. For Lmax only the jobs near the latest count. */
function excessesOf(problem: CompiledProblem, { solution, score }: Scored, isSum: boolean): number[] {
  const level = isSum ? 0 : score.lmax - DISPATCH.nearLatest * problem.meanDuration;
  return Array.from(solution.completion, (time, job) =>
    problem.weight[job] > 0 ? Math.max(0, time - problem.due[job] - level) : 0,
  );
}

/** Under a roster by shift: some people, or all, go wherever they are first wanted in each shift. */
function freed(allocation: Int32Array, random: Random): Int32Array {
  const share = 2 * random.fraction() ** 2;
  return allocation.map((group) => (group !== FLOATING && random.fraction() < share ? UNASSIGNED : group));
}

/** Brings a late job forward, or puts any job back or forward. */
function rebias(problem: CompiledProblem, bias: Float64Array, late: number, random: Random): void {
  const { least, most } = DISPATCH.bias;
  const length = problem.meanDuration * least * (most / least) ** random.fraction();
  const job = random.fraction() < 0.5 ? late : random.below(bias.length);
  bias[job] += random.fraction() < 0.5 ? -length : length;
}

/** The most promising plan, to go on from, and then the best plan of each of the best few allocations. `progress` is the share of the dispatcher's time that has passed. */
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
  const cost = smoothCost(problem, objective, from.score.lmax);
  const leads = (a: Score, b: Score): boolean => isAhead(problem, objective, a, b);
  const applies: Partial<Record<Change, boolean>> = {
    people: people.hasChoice,
    station: people.hasChoice && objective.byShift === true,
  };
  const changes = (Object.keys(DISPATCH.changes) as Change[]).filter((change) => applies[change] ?? true);
  const weights = changes.map(
    (change) => DISPATCH.changes[change][0] * (1 - progress) + DISPATCH.changes[change][1] * progress,
  );
  let best = [from];
  let current = { plan: from, cost: cost(from.solution.completion, from.score) };
  let least = current;
  dispatcher.delay.set(from.delay);

  function reallocated({ solution, posts }: Dispatched, late: number): Posts {
    const critical = random.fraction() < DISPATCH.critical ? criticalGroups(problem, solution, late) : [];
    const frees = objective.byShift && random.fraction() < DISPATCH.freeing;
    const allocation = frees ? freed(posts.allocation, random) : people.change(posts.allocation, random, critical);
    return allocation ? withAllocation(posts, allocation) : posts;
  }

  while (budget.allows(costOf(problem, objective, best[0].score))) {
    budget.spent += DISPATCH.effort * problem.operationCount;
    const change = changes[random.weighted(weights)];
    const late = Math.max(0, random.weighted(excessesOf(problem, current.plan, isSum)));
    let { posts, rule } = current.plan;
    dispatcher.bias.set(current.plan.bias);
    if (change === 'job') rebias(problem, dispatcher.bias, late, random);
    if (change === 'people') posts = reallocated(current.plan, late);
    if (change === 'station') posts = restationed(problem, current.plan.solution, posts, late, random);
    if (change === 'rule') rule = varied(rule, random);
    if (change === 'group') rule = variedInOneGroup(rule, random);
    const schedule = dispatcher.run({ ...choices, ...posts }, rule);
    if (typeof schedule === 'number') continue;
    const { score, completion } = new Tally(schedule);
    const tried = cost(completion, score);
    // One pass is a noisy judge, so a little worse is as good.
    const slack = -DISPATCH.noise * problem.meanDuration * Math.log(1 - random.fraction()) * (1 - budget.progress);
    const isKept = tried <= current.cost + slack;
    const isListed = best.length < most || leads(score, best[best.length - 1].score);
    if (!isKept && !isListed) continue;
    const solution = solutionOf(problem, schedule.placements, schedule.roster.posts);
    const plan = { solution, score, posts, rule, delay: dispatcher.delay.slice(), bias: dispatcher.bias.slice() };
    if (isListed) best = withPlan(best, plan, leads).slice(0, most);
    if (!isKept) continue;
    current = { plan, cost: tried };
    if (tried < least.cost) least = current;
    if (change === 'people' || change === 'rule') dispatcher.revise(schedule);
  }
  return [least.plan, ...best];
}
