import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { Random } from '@shopcrew/primitives';
import {
  checkProperty,
  countedClock,
  randomMondays,
  randomRealShop,
  realPlan,
  realShop,
  runCount,
} from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mainWaitIn, waitsIn } from '../src/waits/job-waits.ts';
import { stepWaitsIn } from '../src/waits/step-waits.ts';
import { counted } from './counted-waits.ts';

const HOST = { elapsed: () => 0, pause: async () => undefined };
const byName = (waits) =>
  Object.fromEntries(
    waits.map(({ kind, place, length, who }) => [
      `${kind} ${place}`.trim(),
      who ? [length, ...who.toSorted()] : length,
    ]),
  );

/** Returns the kinds that came up. */
function expectCounted(shop, plan) {
  const clock = countedClock(shop, Math.max(...plan.jobs.map(({ completion }) => completion)) + 1);
  const waitsOf = waitsIn(shop, plan);
  for (const job of shop.jobs) expect(byName(waitsOf(job.id))).toEqual(counted(shop, plan, job, clock));
  return shop.jobs.flatMap(({ id }) => waitsOf(id).map(({ kind }) => kind));
}

test("a job's time is laid to its causes", () => {
  const waitsOf = waitsIn(realShop(), realPlan());
  // Ana is busy until 29, and then idle. The oven is down for 10, and the shop closes 30 into the wait.
  expect(byName(waitsOf('Part'))).toEqual({
    'people Cut': 29,
    'turn Cut': 21,
    route: 110,
    'down Oven': [10, 'O1'],
    drying: 30,
  });
  // Its changeover is done while it waits for the part.
  expect(byName(waitsOf('Whole'))).toEqual({ 'part Part': 200, route: 30, drying: 15, outside: 40 });
});

test('a release, a route or a past due date is the cause only of a job that would be late without waiting', () => {
  const mainOf = (release, due) => {
    const step = (duration) => [{ machine: 'M', duration }];
    const jobs = [
      { id: 'First', due: 999, operations: step(release + 5) },
      { id: 'Late', release, due, operations: step(20) },
    ];
    const shop = { machineGroups: [{ id: 'Mill', machines: ['M'] }], workerGroups: [{ id: 'Ana' }], jobs };
    const ends = [0, release + 5, release + 25];
    const plan = {
      workers: [{ id: 'Ana', workerGroup: 'Ana', machineGroup: 'Mill' }],
      jobs: jobs.map((job, i) => ({ id: job.id, completion: ends[i + 1], lateness: ends[i + 1] - job.due })),
      schedule: jobs.map(({ id }, i) => ({
        job: id,
        operation: 1,
        machine: 'M',
        worker: 'Ana',
        start: ends[i],
        end: ends[i + 1],
      })),
    };
    const wait = mainWaitIn(shop, plan)(plan.jobs[1]);
    return wait && `${wait.kind} ${wait.place}`.trim();
  };
  expect([mainOf(100, 125), mainOf(100, 120), mainOf(100, 119), mainOf(0, 19), mainOf(0, -50)]).toEqual([
    undefined,
    'machines Mill',
    'release',
    'route',
    'overdue',
  ]);
});

test("a plain plan's waits are those of a count, unit by unit", () =>
  checkProperty(25, randomMondays({ jobs: 8 }), fc.constantFrom('auto', 'all'), async (drawn, float) => {
    const shop = validateShop({ ...drawn, calendar: undefined });
    expectCounted(shop, await planShop(shop, { iterations: 1, float }, HOST));
  }));

test("a real plan's waits are those of a count, unit by unit", async () => {
  const kinds = new Set(expectCounted(realShop(), realPlan()));
  for (let seed = 1; seed <= runCount({ quick: 80, slow: 400 }); seed++) {
    const shop = validateShop(randomRealShop(new Random(seed), { jobs: 6, steps: 3, teams: 4 }));
    const plan = await planShop(shop, { iterations: 1 }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    for (const kind of plan ? expectCounted(shop, plan) : []) kinds.add(kind);
  }
  expect(kinds.size).toBe(14);
});

test('with locks, tools and a roster by shift, the waits are those of a count too', async () => {
  const kinds = new Set();
  let changes = 0;
  for (let seed = 1; seed <= runCount({ quick: 80, slow: 600 }); seed++) {
    const rules = { locks: seed % 2 === 0, tools: seed % 3 > 0 };
    const drawn = randomRealShop(new Random(seed), { jobs: 8, steps: 3, teams: 4, ...rules });
    const isFresh = ({ operations }) => !(operations[0].status && operations[0].tools?.length);
    if (!drawn.jobs.every(isFresh)) continue;
    const shop = validateShop(drawn);
    const plan = await planShop(shop, { iterations: 1, roster: 'shift' }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    for (const kind of plan ? expectCounted(shop, plan) : []) kinds.add(kind);
    changes += plan?.stations.filter(({ from }) => from > 0).length ?? 0;
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['lock', 'tool']));
  expect(changes).toBeGreaterThan(0);
});

test('with the lights out, a night in a queue is laid to the queue unless the job is first in the morning', async () => {
  const shifts = ['Mon', 'Tue', 'Wed'].map((day) => ({ day, from: '06:00', to: '07:00' }));
  const shop = validateShop({
    calendar: { start: '2027-03-01T06:00', shifts, lightsOut: true },
    machineGroups: [{ id: 'Saw', machines: ['S'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Saw'] }],
    jobs: [60, 30, 30].map((duration, i) => ({ id: `J${i}`, due: 100 * i, operations: [{ machine: 'S', duration }] })),
  });
  const waitsOf = waitsIn(shop, await planShop(shop, { iterations: 1 }, HOST));
  expect(byName(waitsOf('J1'))).toEqual({ 'machines Saw': 60, 'hours Saw': 1380, route: 30 });
  expect(byName(waitsOf('J2'))).toEqual({ 'machines Saw': 60 + 1380 + 30, route: 30 });
});

test('with the lights out, the waits are those of a count too', async () => {
  const shops = Array.from({ length: runCount({ quick: 150, slow: 1500 }) }, (_, seed) =>
    randomRealShop(new Random(seed), { jobs: 9, teams: 4 }),
  );
  for (const drawn of shops.filter(({ calendar }) => calendar?.lightsOut)) {
    const shop = validateShop(drawn);
    const plan = await planShop(shop, { iterations: 1 }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    if (plan) expectCounted(shop, plan);
  }
  expect.hasAssertions();
});

test('where everyone is always there, every step that waits follows a job on its machine or its person', () =>
  checkProperty(
    { quick: 75, slow: 150 },
    randomMondays({ jobs: 12 }),
    fc.constantFrom('auto', 'all'),
    async (drawn, float) => {
      const shop = validateShop(drawn);
      const waitsOf = stepWaitsIn(shop, await planShop(shop, { iterations: 2, float }, HOST));
      const steps = shop.jobs.flatMap(({ id }) => waitsOf(id));
      expect(
        steps.filter(({ waits, machineFrom, personFrom }) => waits.length > 0 && !machineFrom && !personFrom),
      ).toEqual([]);
    },
  ));
