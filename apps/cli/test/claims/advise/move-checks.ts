// Whether each sentence about the moves is true, by exhaustive search.
import { applyChanges, workerNames } from '@shopcrew/core-model';
import { checkPlan } from '@shopcrew/plan-checker';
import { bestFigures } from '@shopcrew/testing';
import { applyStep } from '@shopcrew/workforce-advice';
import { expect } from 'vitest';

/** From the jobs of a plan that the checker accepts. */
export function latenessIn(shop, plan) {
  expect(checkPlan(shop, plan).faults).toEqual([]);
  const late = plan.jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
  return { jobs: late.length, worst: Math.max(0, ...late), total: late.reduce((a, b) => a + b, 0) };
}

const GOAL_FIGURES = {
  latest: { worst: 'lmax', total: 'weightedLateness' },
  total: { total: 'weightedLateness', worst: 'lmax' },
  count: { jobs: 'weightedLateJobs', total: 'weightedLateness' },
};

/** Makes the shop from the words alone. The move's plan must be one of that shop, and beat every plan of today's. */
function readMove(facts, number, changes, float = []) {
  const { shop, goal, plans, todayPlan } = facts;
  const plan = plans[number - 1];
  facts.after = latenessIn(applyChanges(shop, changes), plan);
  facts.cost = float.length / 5 + changes.reduce((cost, { kind }) => cost + (kind === 'hire' ? 10 : 1), 0);
  const floats = workerNames(shop).map((name) => todayPlan.floaters.includes(name));
  const best = bestFigures(shop, Object.values(GOAL_FIGURES[goal]), { floats });
  const gains = Object.keys(GOAL_FIGURES[goal]).map((name, i) => Math.max(0, best[i]) - facts.after[name]);
  expect(plan.floaters.toSorted()).toEqual([...todayPlan.floaters, ...float].sort());
  return gains.find(Boolean) > 0;
}

const lesson = (name, machineGroup) => [{ kind: 'train', workers: [name], machineGroup }];
const changeOf =
  (figure, sign) =>
  ({ today, after }, from, to) =>
    from === today[figure] && to === after[figure] && Math.sign(to - from) === sign;

export const MOVES = {
  bestFound: ({ todayPlan }) => todayPlan.floaters.length === 0,
  bestFoundFloating: ({ todayPlan }, names) =>
    names.join() === todayPlan.floaters.join(),
  noneLate: ({ today }) => today.jobs === 0,
  oneLate: ({ today }, late) => today.jobs === 1 && today.worst === late,
  manyLate: ({ today }, ...said) =>
    said.join() === [today.jobs, today.worst, today.total].join(),
  noneTried: ({ moves }) =>
    moves.tried + moves.untried === 0,
  allTried: ({ moves }, tried) => tried === moves.tried && moves.untried === 0,
  someTried: ({ moves }, tried, more) =>
    tried === moves.tried && more === moves.untried,
  noneHelped: ({ plans }) =>
    plans.length === 0,
  oneHelped: ({ plans }) => plans.length === 1,
  manyHelped: ({
    shop,
    goal,
    today,
    plans,
    moves,
  }) => {
    const worth = moves.found.map((move, i) => {
      const after = latenessIn(applyStep(shop, move), plans[i]);
      const [first, second] = Object.keys(GOAL_FIGURES[goal]).map((name) => 1 - after[name] / today[name]);
      return (first + second / 2) / move.cost;
    });
    return worth.length > 1 && worth.every((value, i) => i === 0 || value <= worth[i - 1] + 1e-9);
  },
  float: (facts, number, name) => readMove(facts, number, [], [name]),
  train: (facts, number, name, group) =>
    readMove(facts, number, lesson(name, group)),
  trainAndFloat: (facts, number, name, group) =>
    readMove(facts, number, lesson(name, group), [name]),
  hire: (facts, number, machineGroup) =>
    readMove(facts, number, [{ kind: 'hire', machineGroup }]),
  sameCount: (facts, jobs) => changeOf('jobs', 0)(facts, jobs, jobs),
  countToNone: (facts, jobs) => changeOf('jobs', -1)(facts, jobs, 0),
  countChanges: ({ today, after }, from, to) =>
    from === today.jobs && to === after.jobs,
  worstFalls: changeOf('worst', -1),
  totalFalls: changeOf('total', -1),
  cost: ({ cost }, said) => said === cost,
};

/** Chance seldom draws a move that trades one figure for another. */
export const TRADES = {
  worstRises: changeOf('worst', 1),
  totalRises: changeOf('total', 1),
};

