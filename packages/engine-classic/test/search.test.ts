import { completionOf } from '@shopcrew/core-model/indexed';
import { Budget, range, sum } from '@shopcrew/primitives';
import { bestLmax, checkProperty, peopleOf } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blend, improve } from '../src/schedule/improve.ts';
import { careForOtherJobs } from '../src/schedule/other-jobs/other-jobs.ts';
import { expectSound, situations } from './support.ts';

test.each(['passes', 'shake', 'tabu', 'anneal', 'quench', 'sweeps'])(
  '%s gives a sound schedule, of the shop or of a period',
  (method) =>
    checkProperty(
      150,
      situations(),
      fc.option(fc.integer({ min: 1, max: 20 }), { nil: undefined, freq: 2 }),
      (draw, period) => {
        const { staffed, schedule, random } = draw();
        const result = improve(staffed, schedule, { method, period }, new Budget(4000), random);
        expectSound(staffed, result);
        if (period < staffed.shop.operationCount || !['passes', 'tabu', 'sweeps'].includes(method)) {
          expect(result.lmax).toBeLessThanOrEqual(schedule.lmax);
        }
        expectSound(staffed, blend(staffed, schedule, result, 0.4));
      },
    ),
);

test('annealing reaches the optimum of exhaustive search on tiny shops', () =>
  checkProperty(200, situations({ jobs: 4, steps: 3 }), (draw) => {
    const { file, staffing, staffed, schedule, random } = draw();
    const optimum = bestLmax(file, peopleOf(file, staffing));
    const best = range(8).reduce(
      (from) => improve(staffed, from, { method: 'anneal' }, new Budget(2e4, optimum), random),
      schedule,
    );
    expect(best.lmax + 0).toBe(optimum);
  }));

test('caring for the other jobs keeps Lmax, adds no lateness, and leaves nothing waiting without cause', () =>
  checkProperty(150, situations(), (draw) => {
    const { staffed, schedule, random } = draw();
    const { shop } = staffed;
    const result = careForOtherJobs(staffed, schedule, new Budget(2e4), random);
    expectSound(staffed, result);
    expect(result.lmax).toBeLessThanOrEqual(schedule.lmax);
    const [after, before] = [result, schedule].map((each) =>
      shop.due.map((due, job) => completionOf(shop, each, job) - due).filter((late) => late > 0),
    );
    expect(sum(after) * 1e3 + after.length).toBeLessThanOrEqual(sum(before) * 1e3 + before.length);

    const { start, machine, worker } = result;
    const ops = range(shop.operationCount);
    const holdsUp = (a, b) =>
      start[a] + shop.duration[a] === start[b] &&
      a !== b &&
      (shop.job[a] === shop.job[b] || machine[a] === machine[b] || worker[a] === worker[b]);
    expect(
      ops.filter((op) => start[op] > shop.release[shop.job[op]] && !ops.some((other) => holdsUp(other, op))),
    ).toEqual([]);
  }));
