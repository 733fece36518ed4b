import { validateShop } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import { TimeWindows } from '@shopcrew/engine-bounds';
import { compileProblem, isFirst, lastOf, NOBODY, noChoices, scoredOn, wishFor } from '@shopcrew/engine-core';
import { Budget, Random, range } from '@shopcrew/primitives';
import { bestRealLmax, everyPlacing, randomRealShop, randomRules } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { resolveOverloads } from '../src/model/overloads.ts';
import { knownPlan } from '../src/relaxation/known-plan.ts';
import { RelaxedModel } from '../src/relaxation/relaxed-model.ts';
import { searchRelaxation } from '../src/relaxation/search.ts';
import { Solver } from '../src/solver/solver.ts';
import { brokenBy, clausesOf, RUNS } from './support.ts';

const problemOf = (shop) => compileProblem(validateShop(shop));
const nobodyFloats = (problem) => ({ floats: new Uint8Array(problem.people.length) });

/** Any modes, in any order that the routes allow, with some runs put off. Undefined if it has work that nobody can do. */
function randomSolution(problem, { floats }, random) {
  const pick = (list) => list[random.below(list.length)];
  const allocation = Int32Array.from(problem.people, ({ skills }, p) => (floats[p] ? FLOATING : pick(skills)));
  const choices = noChoices(problem, { allocation });
  const order = problem.running.map(({ op }) => op);
  const waitsFor = (op) =>
    isFirst(problem, op) ? problem.after[problem.job[op]].map((job) => lastOf(problem, job)) : [op - 1];
  const isOpen = (op) => !order.includes(op) && waitsFor(op).every((other) => order.includes(other));
  while (order.length < problem.operationCount) order.push(pick(range(problem.operationCount).filter(isOpen)));
  for (const op of order) {
    choices.mode[op] = random.below(problem.modes[op].length);
    if (!problem.isRunning[op] && random.below(8) === 0) choices.wishes[op] = wishFor(NOBODY, NOBODY, random.below(30));
  }
  return scoredOn(problem, { ...choices, order })?.solution;
}

/** A guide need not keep to the rules. Undefined if the shop has no plan even when all float. */
function guideFor(problem) {
  const afloat = { floats: problem.people.map(() => 1) };
  return range(20).reduce((guide, seed) => guide ?? randomSolution(problem, afloat, new Random(seed)), undefined);
}

/** The least lateness that the relaxation allows, or one more than `most`. */
function boundOf(problem, allowed = nobodyFloats(problem), most = 40) {
  const guide = guideFor(problem);
  const question = { rules: allowed, lateness: most };
  const { isRefuted, target } = searchRelaxation(problem, { question, target: most, guide }, new Budget(Infinity));
  expect(isRefuted).toBe(true);
  return target + 1;
}

const machineGroups = [{ id: 'Mill', machines: ['M1', 'M2'] }];
const workerGroups = [{ id: 'Ana', size: 1, skills: ['Mill'] }];
const jobsOf = (...steps) => steps.map((step, i) => ({ id: `J${i + 1}`, due: 0, operations: [step] }));

test('one person loads two mills in turn, and the third job waits for the first mill', () => {
  const step = { group: 'Mill', duration: 10, unattended: 7 };
  expect(boundOf(problemOf({ machineGroups, workerGroups, jobs: jobsOf(step, step, step) }))).toBe(20);
});

test('the order with the shorter changeover counts', () => {
  const changeovers = [
    { from: 'red', to: 'blue', duration: 9 },
    { from: 'blue', to: 'red', duration: 4 },
  ];
  const steps = ['red', 'blue'].map((family) => ({ machine: 'M1', duration: 5, family }));
  const shop = { machineGroups: [{ ...machineGroups[0], changeovers }], workerGroups, jobs: jobsOf(...steps) };
  expect(boundOf(problemOf(shop))).toBe(14);
});

test.each([
  ['any rules', {}, 150, 0.9],
  ['locks', { locks: true }, 50, 0.9],
  ['locks and tools, which it leaves out,', { locks: true, tools: true }, 50, 0.5],
])(
  'no tiny shop with %s has a plan below the bound, and most have one at it',
  (_, rules, count, share) => {
    const results = range(count * RUNS).flatMap((seed) => {
      const random = new Random(seed);
      const shop = randomRealShop(random, rules);
      const problem = problemOf(shop);
      const allowed = randomRules(problem, random);
      if (!guideFor(problem)) return [];
      const bound = boundOf(problem, allowed);
      const best = bestRealLmax(shop, { placings: everyPlacing(shop, allowed), below: bound + 1, horizon: 40 });
      expect(best, `seed ${seed}`).toBeGreaterThanOrEqual(bound);
      return { bound, best };
    });
    const open = results.filter(({ bound }) => bound <= 40);
    expect(open.filter(({ bound, best }) => bound === best).length).toBeGreaterThan(share * open.length);
  },
  600_000,
);

const modelAtZero = (problem, allowed) =>
  new RelaxedModel(problem, allowed, new TimeWindows(problem, allowed, 0, new Budget(Infinity)), 0);

/** The plan as a solution of the relaxation, by view. */
function valuesOf(problem, allowed, solution, seed) {
  const model = modelAtZero(problem, allowed);
  const solver = new Solver(model.builder);
  const plan = knownPlan(problem, solution);
  for (const { view, valueIn } of model.builder.meanings) {
    const value = valueIn(plan);
    if (value === undefined) continue;
    solver.require(view, value);
    solver.require(view ^ 1, -value);
  }
  expect(solver.search(resolveOverloads(model.builder), new Budget(Infinity)), `seed ${seed}`).toBe('solution');
  return solver.trail.low;
}

test('in larger shops, due just when a known plan ends each job, every learnt clause holds of that plan', () => {
  let learnt = 0;
  for (const seed of range(150 * RUNS)) {
    const random = new Random(seed);
    const shop = randomRealShop(random, {
      groups: 3,
      teams: 4,
      jobs: 8,
      steps: 3,
      duration: 8,
      locks: seed % 3 === 0,
      tools: seed % 4 === 0,
    });
    const loose = problemOf(shop);
    const allowed = { floats: randomRules(loose, random).floats };
    const known = randomSolution(loose, allowed, random);
    if (!known) continue;
    const jobs = shop.jobs.map((job, j) => ({ ...job, due: known.completion[j] }));
    const problem = problemOf({ ...shop, jobs });
    const model = modelAtZero(problem, allowed);
    const solver = new Solver(model.builder);
    expect(solver.search(resolveOverloads(model.builder), new Budget(5e4)), `seed ${seed}`).not.toBe('refuted');
    const lessons = solver.lessons();
    expect(brokenBy(valuesOf(problem, allowed, known, seed), clausesOf(lessons)), `seed ${seed}`).toEqual([]);
    learnt += lessons.conflicts;
  }
  expect(learnt).toBeGreaterThan(150);
}, 600_000);
