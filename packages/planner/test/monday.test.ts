import { allocateShop } from '@shopcrew/allocation';
import { validateShop } from '@shopcrew/core-model';
import { checkPlan } from '@shopcrew/plan-checker';
import {
  bestLmax,
  checkProperty,
  feasibleStaffings,
  peopleOf,
  randomCalendars,
  randomMondays,
  smallShop,
} from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plan } from './support.ts';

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

test('plans respect running steps, absences, pins and the calendar', () =>
  checkProperty(
    150,
    randomMondays({ machines: 4, jobs: 10 }),
    randomCalendars(),
    fc.constantFrom('best', 'thesis'),
    async (drawn, calendar, method) => {
      const shop = validateShop({ ...drawn, calendar });
      const result = await plan(shop, { method, iterations: 60 });
      expect(checkPlan(shop, result).faults).toEqual([]);
      expect(result.schedule.every((row) => row.startsAt <= row.endsAt)).toBe(true);
      expect(result.preemptiveBound).toBe(allocateShop(relaxed(shop)).preemptiveBound);
    },
  ));

test('with running steps, the bound is no higher than an exhaustive search in which they hold only their machines', () =>
  checkProperty(200, randomMondays({ jobs: 4, steps: 2, teams: 0 }), async (shop) => {
    const { lowerBound, lmax } = await plan(validateShop(shop), { iterations: 200 });
    const plain = relaxed(shop);
    const onlyMachine = (group) =>
      shop.machineGroups.find(({ id, machines }) => id === group && machines.length === 1)?.machines[0];
    const holds = shop.jobs
      .map(({ operations: [first] }) => ({ ...first, machine: first.machine ?? onlyMachine(first.group) }))
      .filter(({ status, machine }) => status && machine);
    const best = Math.min(
      ...feasibleStaffings(plain).map((staffing) => bestLmax(plain, peopleOf(plain, staffing), Infinity, holds)),
    );
    expect(lowerBound).toBeLessThanOrEqual(best);
    expect(lmax).toBeGreaterThanOrEqual(best);
  }));

test('someone finishes a running step in one group, and then joins another without being a floater', async () => {
  const shop = smallShop();
  Object.assign(shop.jobs[0].operations[0], { status: 'running', worker: 'Ana', duration: 7 });
  const result = await plan(validateShop(shop));
  expect(result.schedule[0]).toMatchObject({ worker: 'Ana', machine: 'L1', start: 0, end: 7 });
  expect(result).toMatchObject({ floaters: [], lmax: 4, staffing: { Milling: 1 } });
});
