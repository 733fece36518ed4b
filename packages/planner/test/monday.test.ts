import { validateShop } from '@shopcrew/core-model';
import { runningSteps } from '@shopcrew/core-model/indexed';
import {
  checkProperty,
  fixture,
  optimumOf,
  randomCalendars,
  randomMondays,
  randomMornings,
  runCount,
  smallShop,
} from '@shopcrew/testing';
import fc from 'fast-check';
import { expect } from 'vitest';
import { allocateShop } from '../src/questions/allocate.ts';
import { expectMondayKept } from './monday.ts';
import { testEachEngine } from './support.ts';

/** The same shop with each running step as a mere delay, and without the people and skills that may not be used. */
function relaxed(shop) {
  const workerGroups = shop.workerGroups.map((team) => ({
    id: team.id,
    size: team.size - (team.absent ?? 0),
    skills: team.pinnedTo ? [team.pinnedTo] : team.skills,
  }));
  const jobs = shop.jobs.map((job) => {
    const [{ status, machine, group, duration }, ...rest] = job.operations;
    return status ? { ...job, release: duration, operations: [{ machine, group, duration: 0 }, ...rest] } : job;
  });
  return { ...shop, workerGroups, jobs };
}

testEachEngine('plans respect running steps, absences, pins and the calendar', ({ plan, name, methods }) =>
  checkProperty(
    { quick: 30, slow: 75 },
    randomMondays({ machines: 4, jobs: 10 }),
    randomCalendars(),
    fc.constantFrom(...methods),
    async (drawn, calendar, method) => {
      const shop = validateShop({ ...drawn, calendar });
      const result = await plan(shop, { method, iterations: 8 });
      expectMondayKept(shop, result);
      expect(result.schedule.every((row) => row.startsAt <= row.endsAt)).toBe(true);
      // Only the classic engine has a preemptive bound.
      if (name === 'classic') expect(result.preemptiveBound).toBe(allocateShop(relaxed(shop)).preemptiveBound);
    },
  ),
);

testEachEngine(
  'a group is left short of a person, so that the urgent job need not wait for someone on a running step',
  async ({ plan }) => {
    // With two people in G1, G3 would be left to W3, who is busy until 7.
    const result = await plan(validateShop(fixture('running-missed-tiny')), { iterations: undefined });
    expect(result).toMatchObject({ lmax: -15, optimal: true });
  },
);

testEachEngine(
  'with running steps, the search finds the allocation in which the right people are the busy ones',
  async ({ planLatest }) => {
    const result = await planLatest(validateShop(fixture('running-missed')), { iterations: 400 });
    expect(result).toMatchObject({ lmax: 277, optimal: true });
  },
);

testEachEngine(
  'a plan is proved although the bound of the groups does not see who is on a running step',
  async ({ planLatest }) => {
    const result = await planLatest(validateShop(fixture('running-unproved')), { iterations: 400 });
    expect(result).toMatchObject({ lmax: 10, optimal: true });
  },
);

testEachEngine(
  'with running steps, the bound is at most the optimum of exhaustive search, and the search reaches it',
  async ({ planLatest }) => {
    const runs = { quick: 40, slow: 100 };
    let running = 0;
    await checkProperty(
      runs,
      randomMornings({ groups: 4, machines: 2, jobs: 5, steps: 2, teams: 1 }),
      async (drawn) => {
        const shop = validateShop(drawn);
        const best = optimumOf(shop);
        if (best === Infinity || runningSteps(shop).length === 0) return;
        const { lowerBound, lmax } = await planLatest(shop, { iterations: 400 });
        expect(lowerBound).toBeLessThanOrEqual(best);
        expect(lmax).toBe(best);
        running++;
      },
    );
    expect(running).toBeGreaterThan(runCount(runs) / 2);
  },
);

testEachEngine(
  'someone finishes a running step in one group, and then joins another without being a floater',
  async ({ plan }) => {
    const shop = smallShop();
    Object.assign(shop.jobs[0].operations[0], { status: 'running', worker: 'Ana', duration: 7 });
    const result = await plan(validateShop(shop));
    expect(result.schedule[0]).toMatchObject({ worker: 'Ana', machine: 'L1', start: 0, end: 7 });
    expect(result).toMatchObject({ floaters: [], lmax: 4, staffing: { Milling: 1 } });
  },
);
