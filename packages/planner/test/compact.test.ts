import { validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { checkProperty, randomMondays, randomRealShop, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { soonerRow } from './sooner.ts';
import { classic, enginesOf, plan, testEachEngine, unlessUnstaffable } from './support.ts';

const person = (id, ...skills) => ({ id, size: 1, skills });
const job = (id, release, due, ...operations) => ({ id, release, due, operations });

const turnery = validateShop({
  machineGroups: [
    { id: 'Turning', machines: ['Lathe A', 'Lathe B'] },
    { id: 'Milling', machines: ['Mill A', 'Mill B'] },
  ],
  workerGroups: [
    person('Orla', 'Turning'),
    person('Pim', 'Milling'),
    person('Quin', 'Turning'),
    person('Rui', 'Turning', 'Milling'),
  ],
  jobs: [
    job('Axle', 1, 24, { machine: 'Lathe A', duration: 6 }, { group: 'Turning', duration: 6 }),
    job('Bush', 0, 18, { machine: 'Lathe A', duration: 11 }, { machine: 'Mill B', duration: 9 }),
    job('Cam', 0, 29, { group: 'Turning', duration: 10 }, { group: 'Milling', duration: 4 }),
    job('Drum', 5, 28, { group: 'Milling', duration: 7 }, { group: 'Milling', duration: 1 }),
  ],
});

testEachEngine('no job is late for having waited beside a free machine and person', async ({ plan }) => {
  const result = await plan(turnery);
  expect(result).toMatchObject({ lmax: 2, lateJobs: 1 });
  expect(result.schedule[4]).toMatchObject({ job: 'Cam', machine: 'Lathe B', start: 0 });
  expect(soonerRow(turnery, result)).toBeUndefined();
});

test('the search for a sooner start finds a step that was held back', async () => {
  const result = await classic.plan(turnery);
  const last = result.schedule.reduce((latest, row) => (row.end > latest.end ? row : latest));
  Object.assign(last, { start: last.start + 50, end: last.end + 50 });
  expect(soonerRow(turnery, result)).toMatchObject({ job: last.job, operation: 2, start: expect.any(Number) });
});

test('a changeover comes just before its run, by the same person', async () => {
  const shop = validateShop({
    machineGroups: [{ id: 'Paint', machines: ['Booth 1', 'Booth 2'], changeovers: [{ duration: 20 }] }],
    workerGroups: [person('Ana', 'Paint'), person('Bo', 'Paint')],
    jobs: [job('A', 600, 0, { machine: 'Booth 1', duration: 30, family: 'white' })],
  });
  const [{ worker, work }] = (await plan(shop)).schedule;
  expect(work).toMatchObject([
    { kind: 'changeover', worker, start: 580, end: 600 },
    { kind: 'run', worker, start: 600, end: 630 },
  ]);
});

testEachEngine(
  'where everyone is always there, nothing could start sooner without moving another',
  ({ plan, asGiven }) => {
    const size = { jobs: 10, teams: 3 };
    const shops = fc.oneof(randomShops(size), randomMondays(size), randomShops({ ...size, staffable: false }));
    return checkProperty({ quick: 25, slow: 50 }, shops, fc.constantFrom('auto', 'all'), async (drawn, float) => {
      const shop = validateShop(drawn);
      const result = await plan(shop, { float, iterations: 2 }).catch(unlessUnstaffable);
      // The plan may be the one that was made without the floaters who were asked for, who must then not move.
      const floatersStay = result?.floating?.startedFrom !== undefined;
      if (result) expect(soonerRow(asGiven(shop), result, floatersStay)).toBeUndefined();
    });
  },
);

test('with shifts, speeds and changeovers, nothing could start sooner without moving another', async () => {
  let planned = 0;
  for (const seed of range(36)) {
    const shop = randomRealShop(new Random(seed), { jobs: 8, steps: 3, teams: 4 });
    for (const { plan, asGiven } of enginesOf(shop)) {
      const result = await plan(shop, { iterations: 1, float: seed % 4 === 0 ? 'all' : 'auto' }).catch(
        unlessUnstaffable,
      );
      if (!result) continue;
      planned++;
      expect(soonerRow(asGiven(shop), result), `seed ${seed}`).toBeUndefined();
    }
  }
  expect(planned).toBeGreaterThan(25);
});
