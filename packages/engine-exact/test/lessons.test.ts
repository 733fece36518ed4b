// Shops too large for exhaustive search. A good plan is found, and checked by the tests' own rules. A second search then seeks the
// same lateness from a poor plan, and whatever it learns on the way must hold of the good one.
import { Budget, Random, range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { searchExactly } from '../src/index.ts';
import { resolveOverloads } from '../src/model/overloads.ts';
import { ShopModel } from '../src/model/shop-model.ts';
import { Solver } from '../src/solver/solver.ts';
import { brokenBy, clausesOf, dispatchedPlan, expectSound, questionOf, RUNS } from './support.ts';

/** Each job visits every group, and all are due at once. The first `running` jobs have begun, in different groups. */
function crowdedShop(random, { jobs, groups, machines, people, floaters = 0, running = 0 }) {
  const ids = range(groups).map((group) => `G${group}`);
  const stepIn = (group) => ({
    ...(random.below(4) > 0 ? { group } : { machine: `${group}.${random.below(machines)}` }),
    duration: 1 + random.below(30),
  });
  const routeOf = (job) => {
    const keys = ids.map((_, group) => (job < running && group === job ? -1 : random.fraction()));
    const [first, ...rest] = range(groups)
      .sort((a, b) => keys[a] - keys[b])
      .map((group) => stepIn(ids[group]));
    return [{ ...first, ...(job < running && { status: 'running' }) }, ...rest];
  };
  return {
    machineGroups: ids.map((id) => ({ id, machines: range(machines).map((i) => `${id}.${i}`) })),
    workerGroups: range(people).map((p) => ({
      id: `W${p}`,
      size: 1,
      skills: p < floaters || p >= groups ? ids : [ids[p]],
    })),
    jobs: range(jobs).map((job) => ({ id: `J${job}`, due: 0, operations: routeOf(job) })),
  };
}

/** The plan as a solution of the model, by view. */
function valuesOf(shop, people, plan) {
  const shopModel = new ShopModel(shop, people, plan.schedule.lmax);
  const solver = new Solver(shopModel.model);
  const { trail } = solver;
  const known = solver.branching.guide.map((_, variable) =>
    trail.isFixed(2 * variable) ? trail.low[2 * variable] : NaN,
  );
  shopModel.prefer(plan, known);
  known.forEach((value, variable) => {
    if (Number.isNaN(value)) return;
    solver.require(2 * variable, value);
    solver.require(2 * variable + 1, -value);
  });
  expect(solver.search(resolveOverloads(shopModel.model), new Budget(Infinity))).toBe('solution');
  return trail.low;
}

test('a clause is broken only if each of its literals fails', () => {
  // The one variable is 5, and its opposite -5.
  const [atLeastSix, atMostFive] = [
    { view: 0, value: 6 },
    { view: 1, value: -5 },
  ];
  expect(brokenBy([5, -5], [[atLeastSix, atMostFive], [atLeastSix]])).toEqual([[atLeastSix]]);
});

test.each([
  ['single machines', { jobs: 9, groups: 7, machines: 1, people: 7 }],
  ['pools', { jobs: 11, groups: 4, machines: 2, people: 9 }],
  ['floaters and running steps', { jobs: 6, groups: 3, machines: 2, people: 4, floaters: 1, running: 2 }],
])(
  'with %s, every learnt clause holds of a known plan',
  (_, size) => {
    let conflicts = 0;
    for (const seed of range(12 * RUNS)) {
      const random = new Random(seed);
      const floats = range(size.people).map((person) => person < size.floaters);
      const { shop, people } = questionOf(crowdedShop(random, size), floats);
      const [first, second] = [1, 2].map(() => dispatchedPlan(shop, people, random));
      if (!first || !second) continue;
      const { lmax } = first.schedule;
      const attempt = { question: { rules: people, lateness: lmax }, target: lmax, guide: first };
      const known = searchExactly(shop, attempt, new Budget(3e5)).plans.at(0);
      expectSound(shop, people, known);

      const shopModel = new ShopModel(shop, people, known.schedule.lmax);
      const solver = new Solver(shopModel.model);
      shopModel.prefer(second, solver.branching.guide);
      expect(solver.search(resolveOverloads(shopModel.model), new Budget(1e5)), `seed ${seed}`).not.toBe('refuted');
      const lessons = solver.lessons();
      expect(brokenBy(valuesOf(shop, people, known), clausesOf(lessons)), `seed ${seed}`).toEqual([]);
      conflicts += lessons.conflicts;
    }
    expect(conflicts).toBeGreaterThan(60);
  },
  600_000,
);
