// Whether each sentence about the moves is true: of plans that the checker accepts, and in a plain shop by exhaustive search.
import { applyChanges, workerNames } from '@shopcrew/core-model';
import { checkPlan } from '@shopcrew/plan-checker';
import { bestFigures, FIGURES } from '@shopcrew/testing';
import { applyStep, hasExactCurve } from '@shopcrew/workforce-advice';
import { expect } from 'vitest';
import { figuresOf, lateJobs, missedWhileClosed } from '../plan/facts.ts';
import { finishedJobs } from '../real-facts.ts';
import { wallClock, wallOf } from '../wall-clock.ts';

/** From the schedule of a plan that the checker accepts. To be early counts as 0. */
export function latenessIn(shop, plan) {
  expect(checkPlan(shop, plan).faults).toEqual([]);
  const facts = { plan: { jobs: finishedJobs(shop, plan, wallClock(shop)) } };
  const figures = figuresOf(facts);
  return {
    ...figures,
    lmax: Math.max(0, figures.lmax),
    jobs: lateJobs(facts).length,
    missed: missedWhileClosed(facts).length,
  };
}

const figuresFor = (goal) => FIGURES[goal].slice(0, 2);

/** In a plain shop a move must beat every plan of today's, and in a real one the plan that was found. */
function figuresToBeat({ shop, goal, today, todayPlan }) {
  if (!hasExactCurve(shop)) return figuresFor(goal).map((name) => today[name]);
  return bestFigures(shop, figuresFor(goal), {
    floats: workerNames(shop).map((name) => todayPlan.floaters.includes(name)),
  });
}

/** Makes the shop from the move's words alone. Its plan must be one of that shop, and a gain. */
function isGain(facts) {
  const { shop, goal, todayPlan, move } = facts;
  facts.after = latenessIn(applyChanges(shop, move.changes), move.plan);
  expect(move.plan.floaters.toSorted()).toEqual([...todayPlan.floaters, ...move.float].sort());
  const best = figuresToBeat(facts);
  return (
    figuresFor(goal)
      .map((name, i) => Math.max(0, best[i]) - facts.after[name])
      .find(Boolean) > 0
  );
}

/** Remembers one clause of a move, for `isGain`. */
function note({ move }, list, cost, ...items) {
  move[list].push(...items);
  move.cost += cost * items.length;
  return true;
}

function overtime(facts, workers, dates, from, to) {
  const minutes = (wallOf(`2027-03-01T${to}`) - wallOf(`2027-03-01T${from}`) + 1440) % 1440;
  const changes = dates.map((date) => ({ kind: 'overtime', workers, date, from, to }));
  return note(facts, 'changes', (workers.length * minutes) / 600, ...changes);
}

const isCount = (facts, from, to) => isGain(facts) && from === facts.today.jobs && to === facts.after.jobs;
const changeOf =
  (figure, sign) =>
  ({ today, after }, from, to) =>
    from === today[figure] && to === after[figure] && Math.sign(to - from) === sign;

export const MOVES = {
  bestFound: ({ todayPlan }) => todayPlan.floaters.length === 0,
  bestFoundFloating: ({ todayPlan }, names) => names.join() === todayPlan.floaters.join(),
  noneLate: ({ today }) => today.jobs === 0 && today.missed === 0,
  oneLate: ({ today }, late) => today.jobs === 1 && today.lmax === late,
  manyLate: ({ today }, ...said) => said.join() === [today.jobs, today.lmax, today.totalLateness].join(),
  noneTried: ({ moves }) => moves.tried + moves.untried === 0,
  allTried: ({ moves }, tried) => tried === moves.tried && moves.untried === 0,
  someTried: ({ moves }, tried, more) => tried === moves.tried && more === moves.untried,
  noneHelped: ({ plans }) => plans.length === 0,
  oneHelped: ({ plans }) => plans.length === 1,
  manyHelped: ({ shop, goal, today, plans, moves }) => {
    const worth = moves.found.map((move, i) => {
      const after = latenessIn(applyStep(shop, move), plans[i]);
      const [first, second] = figuresFor(goal).map((name) => 1 - after[name] / today[name]);
      return (first + second / 2) / move.cost;
    });
    return worth.length > 1 && worth.every((value, i) => i === 0 || value <= worth[i - 1] + 1e-9);
  },
  move: (facts, number) => {
    const isNext = number === (facts.move?.number ?? 0) + 1;
    facts.move = { number, plan: facts.plans[number - 1], changes: [], float: [], cost: 0 };
    return isNext;
  },
  float: (facts, names) => note(facts, 'float', 0.2, ...names),
  floatThem: (facts) => note(facts, 'float', 0.2, ...facts.move.changes.at(-1).workers),
  train: (facts, name, machineGroup) => note(facts, 'changes', 1, { kind: 'train', workers: [name], machineGroup }),
  hire: (facts, machineGroup) => note(facts, 'changes', 10, { kind: 'hire', machineGroup }),
  sameCount: (facts, jobs) => isCount(facts, jobs, jobs),
  countToNone: (facts, jobs) => isCount(facts, jobs, 0) && facts.after.missed === 0,
  countChanges: isCount,
  worstFalls: changeOf('lmax', -1),
  totalFalls: changeOf('totalLateness', -1),
  cost: ({ move }, said) => Math.abs(said - move.cost) < 0.005,
};

/** What only a shop with shifts or weights brings out. */
export const REAL_MOVES = {
  noneLateWhileOpen: ({ today, moves }) => today.jobs === 0 && moves.tried === 0,
  weighted: ({ today }, late) => late === today.weightedLateness,
  hireOnShift: (facts, machineGroup, shift) => note(facts, 'changes', 10, { kind: 'hire', machineGroup, shift }),
  changeShift: (facts, workers, shift) => note(facts, 'changes', workers.length / 2, { kind: 'shift', workers, shift }),
  overtime,
  countToNoneWhileOpen: (facts, jobs) => isCount(facts, jobs, 0),
  weightedFalls: changeOf('weightedLateness', -1),
  weightFalls: changeOf('weightedLateJobs', -1),
};

/** Chance seldom draws a move that trades one figure for another. */
export const TRADES = {
  worstRises: changeOf('lmax', 1),
  totalRises: changeOf('totalLateness', 1),
  weightedRises: changeOf('weightedLateness', 1),
};
