// Climbs over allocations and dispatching rules, judging each by one pass of the dispatcher. It is the coarse search: it
// settles who works where, and for a large shop it does most of the work.
import {
  type CompiledProblem,
  copySolution,
  lastOf,
  NO_MACHINE,
  NOBODY,
  NOTHING,
  Schedule,
  type Score,
  scoreOf,
  type Solution,
} from '@shopcrew/engine-core';
import { type Budget, type Random, range } from '@shopcrew/primitives';
import { costOf, figureOf, isAhead, type Objective } from '../objective.ts';
import { DISPATCH } from '../tuning.ts';
import { Dispatcher, type Rule } from './dispatch.ts';
import { Reallocator } from './reallocate.ts';

/** A plan of the dispatcher, with what made it. */
export interface Dispatched {
  solution: Solution;
  score: Score;
  rule: Rule;
  delay: Float64Array;
  bias: Float64Array;
}

function withoutPreferences(problem: CompiledProblem, solution: Solution): Solution {
  const plain = copySolution(solution);
  plain.notBefore.fill(0);
  plain.setter.fill(NOBODY);
  plain.relief.fill(NOBODY);
  plain.runner = plain.runner.map((person, op) => (problem.isRunning[op] ? person : NOBODY));
  return plain;
}

/** One pass. Where it fails, the operation that could not be placed. */
export function dispatchOnce(problem: CompiledProblem, start: Solution): Dispatched | number {
  const schedule = new Schedule(problem, start.allocation);
  const dispatcher = new Dispatcher(schedule);
  const solution = withoutPreferences(problem, start);
  const failed = dispatcher.run(solution, DISPATCH.firstRule);
  if (failed !== undefined) return failed;
  dispatcher.revise();
  return {
    solution,
    score: scoreOf(problem, schedule.times),
    rule: DISPATCH.firstRule,
    delay: dispatcher.delay,
    bias: dispatcher.bias,
  };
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

/** The latest job or, for a sum, any late one. */
function jobToHelp({ problem, times }: Schedule, isSum: boolean, random: Random): number {
  let worst = 0;
  const lateness = (job: number): number =>
    problem.weight[job] > 0 ? times.nextReady[lastOf(problem, job)] - problem.due[job] : -Infinity;
  for (let job = 1; job < problem.jobCount; job++) if (lateness(job) > lateness(worst)) worst = job;
  const late = isSum ? problem.jobOrder.filter((job) => lateness(job) > 0) : [];
  return late.length > 0 ? late[random.below(late.length)] : worst;
}

/** Brings a late job forward, or puts any job back or forward. */
function rebias(problem: CompiledProblem, bias: Float64Array, late: number, random: Random): void {
  const { least, most } = DISPATCH.bias;
  const length = problem.meanDuration * least * (most / least) ** random.fraction();
  const job = random.fraction() < 0.5 ? late : random.below(bias.length);
  bias[job] += random.fraction() < 0.5 ? -length : length;
}

/** The groups of the operations that the job waited for, each as often as it comes up. */
function criticalGroups({ problem, times }: Schedule, solution: Solution, job: number): number[] {
  const groups: number[] = [];
  for (let op = lastOf(problem, job); op !== NOTHING; op = times.blocker[op]) {
    const { machine } = problem.modes[op][solution.mode[op]];
    if (machine !== NO_MACHINE) groups.push(problem.machines[machine].group);
  }
  return groups;
}

/** Several changes at once, to leave an allocation that no single one improves. */
function kicked(people: Reallocator, allocation: Int32Array, random: Random): Int32Array {
  return range(DISPATCH.kick.changes).reduce((now: Int32Array) => people.change(now, random) ?? now, allocation);
}

function withPlan(list: Dispatched[], plan: Dispatched, leads: (a: Score, b: Score) => boolean): Dispatched[] {
  const isRival = ({ solution }: Dispatched): boolean =>
    solution.allocation.every((group, person) => group === plan.solution.allocation[person]);
  if (list.some((each) => isRival(each) && !leads(plan.score, each.score))) return list;
  const others = list.filter((each) => !isRival(each));
  const ahead = others.filter(({ score }) => !leads(plan.score, score)).length;
  return others.toSpliced(ahead, 0, plan);
}

/** The best plan of each of the best few allocations, the best first. */
export function redispatch(
  problem: CompiledProblem,
  from: Dispatched,
  objective: Objective,
  budget: Budget,
  random: Random,
): Dispatched[] {
  const schedule = new Schedule(problem, from.solution.allocation);
  const dispatcher = new Dispatcher(schedule, objective);
  const people = new Reallocator(problem, from.solution.allocation, objective);
  const trial = withoutPreferences(problem, from.solution);
  const most = Math.ceil(Math.min(DISPATCH.listed.most, DISPATCH.listed.operations / problem.operationCount));
  const isSum = figureOf(objective) !== 'latest';
  const cost = (score: Score): number => costOf(problem, objective, score);
  const leads = (a: Score, b: Score): boolean => isAhead(problem, objective, a, b);
  let best = [from];
  let current = from;
  let late = 0;
  let critical: number[] = [];
  /** The least that the cost has been since the last kick, and the passes since then. */
  let least = cost(from.score);
  let stale = 0;
  dispatcher.delay.set(from.delay);
  while (budget.allows(cost(best[0].score))) {
    budget.spent += DISPATCH.effort * problem.operationCount;
    const isOfJob = isSum && random.fraction() < DISPATCH.bias.share * budget.progress;
    const isOfPeople = !isOfJob && people.hasChoice && random.fraction() < DISPATCH.reallocations;
    const wanted = random.fraction() < DISPATCH.critical ? critical.at(random.below(critical.length)) : undefined;
    const isKick = people.hasChoice && ++stale > DISPATCH.kick.afterPerPerson * problem.people.length;
    const changed = isOfPeople ? people.change(current.solution.allocation, random, wanted) : undefined;
    const allocation = isKick ? kicked(people, best[0].solution.allocation, random) : changed;
    const rule = allocation || isOfJob ? current.rule : varied(current.rule, isSum, random);
    trial.allocation = allocation ?? current.solution.allocation;
    dispatcher.bias.set(current.bias);
    if (isOfJob) rebias(problem, dispatcher.bias, late, random);
    if (dispatcher.run(trial, rule) !== undefined) continue;
    const score = scoreOf(problem, schedule.times);
    const passed = (): Dispatched => ({
      solution: copySolution(trial),
      score,
      rule,
      delay: dispatcher.delay.slice(),
      bias: dispatcher.bias.slice(),
    });
    // One pass is a noisy judge, so a little worse is as good.
    const slack = -DISPATCH.noise * problem.meanDuration * Math.log(1 - random.fraction()) * (1 - budget.progress);
    const isKept = isKick || cost(score) <= cost(current.score) + (objective.goal === 'count' ? 0 : slack);
    if (best.length < most || leads(score, best[best.length - 1].score)) {
      best = withPlan(best, passed(), leads).slice(0, most);
    }
    if (!isKept) continue;
    if (isKick || cost(score) < least) {
      least = cost(score);
      stale = 0;
    }
    current = passed();
    if (!isOfJob) dispatcher.revise();
    late = jobToHelp(schedule, isSum, random);
    critical = criticalGroups(schedule, trial, late);
  }
  return best;
}
