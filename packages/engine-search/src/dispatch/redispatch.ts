// Climbs over allocations and dispatching rules, judging each by one pass of the dispatcher. It is the coarse search: it
// settles who works where, and for a large shop it does most of the work.
import {
  Board,
  copySolution,
  type Floor,
  lastOf,
  NO_MACHINE,
  NOBODY,
  NOTHING,
  type Score,
  scoreOf,
  type Solution,
} from '@shopcrew/engine-core';
import { type Budget, type Random, range } from '@shopcrew/primitives';
import { type Aim, costOf, figureOf, isAhead } from '../objective.ts';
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

function withoutPreferences(floor: Floor, solution: Solution): Solution {
  const plain = copySolution(solution);
  plain.notBefore.fill(0);
  plain.setter.fill(NOBODY);
  plain.relief.fill(NOBODY);
  plain.runner = plain.runner.map((person, op) => (floor.isRunning[op] ? person : NOBODY));
  return plain;
}

/** One pass. Where it fails, the operation that could not be placed. */
export function dispatchOnce(floor: Floor, start: Solution): Dispatched | number {
  const board = new Board(floor, start.allocation);
  const dispatcher = new Dispatcher(board);
  const solution = withoutPreferences(floor, start);
  const failed = dispatcher.run(solution, DISPATCH.firstRule);
  if (failed !== undefined) return failed;
  dispatcher.revise();
  return {
    solution,
    score: scoreOf(floor, board.placed),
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
function jobToHelp({ floor, placed }: Board, isSum: boolean, random: Random): number {
  let worst = 0;
  const lateness = (job: number): number =>
    floor.weight[job] > 0 ? placed.onward[lastOf(floor, job)] - floor.due[job] : -Infinity;
  for (let job = 1; job < floor.jobCount; job++) if (lateness(job) > lateness(worst)) worst = job;
  const late = isSum ? floor.jobOrder.filter((job) => lateness(job) > 0) : [];
  return late.length > 0 ? late[random.below(late.length)] : worst;
}

/** Brings a late job forward, or puts any job back or forward. */
function rebias(floor: Floor, bias: Float64Array, late: number, random: Random): void {
  const { least, most } = DISPATCH.bias;
  const length = floor.meanDuration * least * (most / least) ** random.fraction();
  const job = random.fraction() < 0.5 ? late : random.below(bias.length);
  bias[job] += random.fraction() < 0.5 ? -length : length;
}

/** The groups of the operations that the job waited for, each as often as it comes up. */
function criticalGroups({ floor, placed }: Board, solution: Solution, job: number): number[] {
  const groups: number[] = [];
  for (let op = lastOf(floor, job); op !== NOTHING; op = placed.blocker[op]) {
    const { machine } = floor.ways[op][solution.way[op]];
    if (machine !== NO_MACHINE) groups.push(floor.machines[machine].group);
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
export function redispatch(floor: Floor, from: Dispatched, aim: Aim, budget: Budget, random: Random): Dispatched[] {
  const board = new Board(floor, from.solution.allocation);
  const dispatcher = new Dispatcher(board, aim);
  const people = new Reallocator(floor, from.solution.allocation, aim);
  const trial = withoutPreferences(floor, from.solution);
  const most = Math.ceil(Math.min(DISPATCH.listed.most, DISPATCH.listed.operations / floor.operationCount));
  const isSum = figureOf(aim) !== 'latest';
  const cost = (score: Score): number => costOf(floor, aim, score);
  const leads = (a: Score, b: Score): boolean => isAhead(floor, aim, a, b);
  let best = [from];
  let current = from;
  let late = 0;
  let critical: number[] = [];
  /** The least that the cost has been since the last kick, and the passes since then. */
  let least = cost(from.score);
  let stale = 0;
  dispatcher.delay.set(from.delay);
  while (budget.allows(cost(best[0].score))) {
    budget.spent += DISPATCH.effort * floor.operationCount;
    const isOfJob = isSum && random.fraction() < DISPATCH.bias.share * budget.progress;
    const isOfPeople = !isOfJob && people.hasChoice && random.fraction() < DISPATCH.reallocations;
    const wanted = random.fraction() < DISPATCH.critical ? critical.at(random.below(critical.length)) : undefined;
    const isKick = people.hasChoice && ++stale > DISPATCH.kick.afterPerPerson * floor.people.length;
    const changed = isOfPeople ? people.change(current.solution.allocation, random, wanted) : undefined;
    const allocation = isKick ? kicked(people, best[0].solution.allocation, random) : changed;
    const rule = allocation || isOfJob ? current.rule : varied(current.rule, isSum, random);
    trial.allocation = allocation ?? current.solution.allocation;
    dispatcher.bias.set(current.bias);
    if (isOfJob) rebias(floor, dispatcher.bias, late, random);
    if (dispatcher.run(trial, rule) !== undefined) continue;
    const score = scoreOf(floor, board.placed);
    const passed = (): Dispatched => ({
      solution: copySolution(trial),
      score,
      rule,
      delay: dispatcher.delay.slice(),
      bias: dispatcher.bias.slice(),
    });
    // One pass is a noisy judge, so a little worse is as good.
    const slack = -DISPATCH.noise * floor.meanDuration * Math.log(1 - random.fraction()) * (1 - budget.progress);
    const isKept = isKick || cost(score) <= cost(current.score) + (aim.goal === 'count' ? 0 : slack);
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
    late = jobToHelp(board, isSum, random);
    critical = criticalGroups(board, trial, late);
  }
  return best;
}
