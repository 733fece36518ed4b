import { Budget, Random, range } from '@shopcrew/primitives';
import {
  bestFigures,
  bestRealFigures,
  bestRealLmax,
  checkProperty,
  everyPlacing,
  FIGURES,
  optimumOf,
  randomMornings,
  randomRealShop,
  randomRules,
} from '@shopcrew/testing';
import { describe, expect, it } from 'vitest';
import { goalBound, soonestCompletions } from '../src/index.ts';
import { lmaxBound } from '../src/lmax-bound.ts';
import { problemOf, nobodyFloats, RUNS } from './support.ts';

const GOALS = ['total', 'count'];
const job = (due, duration, more = {}) => ({ due, operations: [{ group: 'Mill', duration }], ...more });
const millShop = (jobs, more = {}) => ({
  machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
  workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'] }],
  jobs: jobs.map((each, i) => ({ id: `J${i + 1}`, ...each })),
  ...more,
});
function boundsOf(shop, lowerBound = -Infinity, budget = 1e6) {
  const problem = problemOf(shop);
  return GOALS.map((goal) => goalBound(problem, nobodyFloats(problem), goal, lowerBound, new Budget(budget)));
}

describe('worked examples', () => {
  it('counts what the routes force, without any budget', () => {
    const shop = millShop([job(-5, 10, { weight: 3 }), job(0, 10, { weight: 0 }), job(50, 10)]);
    expect(boundsOf(shop, 15, 0)).toEqual([45, 3]);
  });

  it('lays the bound on Lmax on the job for which it costs least', () => {
    // For 20 late, the first job loses 5 more at a weight of 3, and the second 20 at a weight of 2.
    const shop = millShop([job(-5, 10, { weight: 3 }), job(50, 10, { weight: 2 })]);
    expect(boundsOf(shop, 20, 0)).toEqual([60, 3]);
  });

  it('knows that one person finishes one job at a time', () => {
    // They end at 10, 20 and 30.
    expect(boundsOf(millShop([job(10, 10), job(10, 10), job(10, 10)]))).toEqual([30, 2]);
  });

  it('lets the light job be the late one', () => {
    expect(boundsOf(millShop([job(10, 10, { weight: 5 }), job(10, 10, { weight: 2 })]))).toEqual([20, 2]);
  });

  it('adds an overload to an overdue job, and gives it no room from before its release', () => {
    const rush = job(110, 10, { release: 100 });
    expect(boundsOf(millShop([job(-1000, 1), rush, rush, rush]))).toEqual([1031, 3]);
  });
});

describe('on random shops', () => {
  it.each([
    ['any shop', {}, 0.6],
    ['a shop with locks and tools', { locks: true, tools: true }, 0.4],
  ])(
    'is never above the optimum of %s, and often at it',
    (_, rules, share) => {
      const reached = range(50 * RUNS).flatMap((seed) => {
        const random = new Random(seed, 3);
        const shop = randomRealShop(random, rules);
        const problem = problemOf(shop);
        const allowed = randomRules(problem, random);
        const lowerBound = lmaxBound(problem, allowed, Infinity, new Budget(1e6)).bound;
        if (lowerBound === Infinity) return [];
        return GOALS.map((goal) => {
          const bound = goalBound(problem, allowed, goal, lowerBound, new Budget(1e6));
          const within = { placings: everyPlacing(shop, allowed), below: [bound + 1], horizon: 30 };
          const [best] = bestRealFigures(shop, [FIGURES[goal][0]], within);
          expect(best, `seed ${seed}, ${goal}`).toBeGreaterThanOrEqual(bound);
          return best === bound;
        });
      });
      expect(reached.filter(Boolean).length).toBeGreaterThan(share * reached.length);
    },
    600_000,
  );

  it(
    'is never above the optimum of a classic shop, with its running steps and floaters',
    () =>
      checkProperty(80, randomMornings({ groups: 2, machines: 2, jobs: 5, steps: 2, teams: 1 }), (shop) => {
        const problem = problemOf(shop);
        const floats = Uint8Array.from(problem.people, (_, person) => Number(person === shop.jobs.length - 3));
        const lmax = optimumOf(shop, { floats });
        if (lmax === Infinity) return;
        for (const goal of GOALS) {
          const [best] = bestFigures(shop, [FIGURES[goal][0]], { floats });
          expect(goalBound(problem, { floats }, goal, lmax, new Budget(1e6))).toBeLessThanOrEqual(best);
        }
      }),
    600_000,
  );

  it('has no job complete before its soonest completion, even if all float and only that job counts', () => {
    for (const seed of range(30 * RUNS)) {
      const shop = randomRealShop(new Random(seed, 4), { locks: seed % 2 === 0 });
      const problem = problemOf(shop);
      const placings = everyPlacing(shop, { floats: problem.people.map(() => 1) });
      soonestCompletions(problem).forEach((soonest, only) => {
        const jobs = shop.jobs.map((each, j) => ({ ...each, due: 0, weight: Number(j === only) }));
        if (soonest < 30) {
          expect(bestRealLmax({ ...shop, jobs }, { placings, below: soonest, horizon: 30 })).toBe(soonest);
        }
      });
    }
  }, 600_000);
});
