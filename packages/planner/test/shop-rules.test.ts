import { validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { bestRealLmax, randomRealShop, runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { enginesOf, plan, pretendThreads } from './support.ts';

const person = (id, skills, more = {}) => ({ id, size: 1, skills, ...more });
const job = (id, due, ...operations) => ({ id, due, operations });
const shopOf = (workerGroups, jobs, more = {}) =>
  validateShop({
    version: 1,
    machineGroups: [
      { id: 'Mill', machines: ['M1', 'M2'] },
      { id: 'Saw', machines: ['S'] },
    ],
    workerGroups,
    jobs,
    ...more,
  });
const calendar = {
  start: '2027-03-01T06:00',
  shifts: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].flatMap((day) => [
    { name: 'Early', day, from: '06:00', to: '14:00' },
    { name: 'Late', day, from: '14:00', to: '22:00' },
  ]),
};
const milling = { group: 'Mill', duration: 100, unattended: 90 };

test('one person keeps two machines running', async () => {
  const shop = shopOf([person('Ana', ['Mill'])], [job('A', 100, milling), job('B', 110, milling)]);
  expect(await plan(shop)).toMatchObject({ lmax: 0, optimal: true, preemptiveBound: null, weightedLateness: 0 });
});

test('the early shift hands over to the late one', async () => {
  const people = [person('Ana', ['Mill'], { shift: 'Early' }), person('Bo', ['Mill'], { shift: 'Late' })];
  const { schedule } = await plan(shopOf(people, [job('A', 0, { machine: 'M1', duration: 600 })], { calendar }));
  expect(schedule[0]).toMatchObject({
    endsAt: '2027-03-01T16:00',
    work: [
      { worker: 'Ana', start: 0, end: 480 },
      { worker: 'Bo', start: 480, end: 600 },
    ],
  });
});

test('a last wait that ends in the night gives that hour as the job’s date', async () => {
  const shop = shopOf([person('Ana', ['Saw'])], [job('A', 0, { machine: 'S', duration: 900, wait: 240 })], {
    calendar,
  });
  expect((await plan(shop)).jobs[0]).toMatchObject({ completion: 960, completesAt: '2027-03-02T01:00' });
});

test('a fast person is not taken for too slow to meet the latest job’s date', async () => {
  const step = { machine: 'S', duration: 40 };
  const shop = shopOf(
    [person('Ana', ['Saw'], { speeds: { Saw: 200 } })],
    [job('A', 0, step, step), job('B', 90, step)],
  );
  expect((await plan(shop)).jobs.map(({ completion }) => completion)).toEqual([40, 60]);
});

test('on random tiny shops the optimum lies between bound and plan, and is nearly always reached and proved', async () => {
  const runs = runCount({ quick: 30, slow: 120 });
  let planned = 0;
  let reached = 0;
  let proved = 0;
  for (const seed of range(runs)) {
    const shop = randomRealShop(new Random(seed));
    const best = bestRealLmax(shop);
    for (const { plan } of enginesOf(shop)) {
      const result = await plan(shop, { iterations: 6, float: 'none' }).catch((error) => {
        expect([error.code, best], `seed ${seed}`).toEqual(['unstaffable', Infinity]);
      });
      if (!result) continue;
      expect(result.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(best);
      expect(result.lmax, `seed ${seed}`).toBeGreaterThanOrEqual(best);
      planned++;
      if (result.lmax === best) reached++;
      if (result.optimal) proved++;
    }
  }
  expect(planned / runs).toBeGreaterThan(5 / 6);
  expect(reached / planned).toBeGreaterThan(0.92);
  expect(proved / planned).toBeGreaterThan(0.9);
});

test('someone floats only where the shop cannot do without', async () => {
  const shop = shopOf([person('Ana', ['Mill', 'Saw'])], [job('A', 0, milling, { machine: 'S', duration: 5 })]);
  expect(await plan(shop)).toMatchObject({
    lmax: 105,
    floating: { reason: 'needed', fewest: true, workers: [{ worker: 'Ana', moves: 1 }] },
  });
  await expect(plan(shop, { float: 'none' })).rejects.toThrow('need 2 people, but only 1');
});

test('a fixed staffing is kept', async () => {
  const shop = shopOf([{ id: 'All', size: 3, skills: ['Mill', 'Saw'] }], [job('A', 0, milling), job('B', 0, milling)]);
  expect(await plan(shop, { staffing: [1, 1] })).toMatchObject({ lmax: 110, staffing: { Mill: 1, Saw: 1 } });
});

test.each([
  [{ except: ['M1'] }, {}, '"except" keeps everyone who is trained off M1'],
  [{ shift: 'Late' }, { calendar, machines: [{ id: 'M1', shift: 'Early' }] }, 'share no hours with it'],
  [{ skills: ['Saw'], speeds: { Saw: 90 } }, {}, 'Nobody who is there may work on M1'],
])('a step that can never be done is refused with the reason: %j', async (ana, more, reason) => {
  const shop = shopOf([person('Ana', ['Mill'], ana)], [job('A', 0, { machine: 'M1', duration: 5 })], more);
  await expect(plan(shop)).rejects.toThrow(reason);
});

test('the thesis’s method names the keys that it cannot honour', async () => {
  const shop = shopOf([person('Ana', ['Mill'])], [job('A', 0, milling)]);
  await expect(plan(shop, { method: 'thesis' })).rejects.toThrow('"unattended"');
});

const busy = shopOf(
  [person('Ana', ['Mill', 'Saw']), person('Bo', ['Mill', 'Saw'], { speeds: { Mill: 70 } })],
  range(30).map((j) =>
    job(
      `J${j}`,
      (j * 137) % 400,
      { machine: 'S', duration: 5 + ((j * 31) % 47), wait: 20 },
      { machine: `M${1 + (j % 2)}`, duration: 20 + ((j * 17) % 53), unattended: (j * 7) % 20 },
      { machine: 'S', duration: 1 + (j % 9) },
    ),
  ),
);

test('a budget of iterations gives the same plan on any number of threads, even if they die', async () => {
  const alone = await plan(busy, { iterations: 90 });
  expect(alone.stopped).toBe('iterations');
  expect(await plan(busy, { iterations: 90, threads: 2 }, { startThread: pretendThreads([2]) })).toEqual(alone);
});

test('an abort returns the best plan so far', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ lmax }) => seen.push(lmax) && controller.abort();
  const result = await plan(busy, { iterations: undefined, signal: controller.signal, onProgress });
  expect(result.stopped).toBe('interrupted');
  expect(result.lmax).toBeLessThanOrEqual(seen[0]);
});

test('a running step whose person is away at the start may wait for more urgent work', async () => {
  const running = { machine: 'M1', duration: 50, status: 'running', worker: 'Ana' };
  const shop = shopOf(
    [person('Ana', ['Mill'], { away: [{ from: 0, to: 10 }] })],
    [job('Slow', 100, running), job('Rush', 15, { machine: 'M2', duration: 5 })],
  );
  expect(await plan(shop)).toMatchObject({ lmax: 0, optimal: true });
});

test("the early shift takes up a step that the late shift's person left running", async () => {
  const running = { machine: 'M1', duration: 50, status: 'running', worker: 'Bo' };
  const people = [person('Ana', ['Mill'], { shift: 'Early' }), person('Bo', ['Mill'], { shift: 'Late' })];
  const { schedule } = await plan(shopOf(people, [job('Left', 100, running)], { calendar }));
  expect(schedule[0]).toMatchObject({ worker: 'Ana', start: 0, end: 50 });
});
