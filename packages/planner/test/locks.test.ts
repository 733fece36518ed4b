// Locks and tools. Every plan has passed the checker, which sees that `locksMissed` lists just what is missed.
import { validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { bestRealLmax, countedClock, randomRealShop, runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { search, unlessUnstaffable } from './support.ts';

const person = (id, more) => ({ id, size: 1, skills: ['Mill'], ...more });
const on = (machine, duration, more) => ({ machine, duration, ...more });
const job = (id, operations, more) => ({ id, due: 100, operations, ...more });
const at = (start) => ({ lock: { start } });
const millShop = (jobs, more) =>
  validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    workerGroups: [person('Ana'), person('Bo')],
    jobs,
    ...more,
  });
const plan = (shop, options) => search.plan(shop, { iterations: 1, ...options });
const FOR_GOOD = [{ from: '2027-03-01T06:00', to: '9999-12-31T00:00' }];
const calendar = { start: '2027-03-01T06:00', shifts: [{ day: 'Mon', from: '06:00', to: '14:00' }] };

test('a lock comes before a due date, and its earlier step is hurried for it', async () => {
  const shop = millShop([job('Rush', [on('M1', 10)], { due: 10 }), job('A', [on('M1', 10), on('M2', 5, at(10))])]);
  const { schedule, locksMissed } = await search.plan(shop);
  expect([schedule.map(({ start }) => start), locksMissed]).toEqual([[10, 0, 10], undefined]);
});

test('other work goes into the gap before a lock, if it fits', async () => {
  const shop = millShop([job('A', [on('M1', 10, at(20))]), job('B', [on('M1', 21)]), job('C', [on('M1', 20)])]);
  expect((await plan(shop)).schedule.map(({ start }) => start)).toEqual([20, 30, 0]);
});

test('a lock takes its machine and its person, though others are quicker', async () => {
  const options = [on('M1', 5), on('M2', 50)];
  const shop = millShop([job('A', [{ options, duration: 5, lock: { machine: 'M2', worker: 'Bo' } }])]);
  expect((await plan(shop)).schedule).toMatchObject([{ machine: 'M2', worker: 'Bo' }]);
});

test('a lock on a person takes the option that needs one', async () => {
  const options = [on('M1', 5, { unattended: 5 }), on('M2', 50)];
  const shop = millShop([job('A', [{ options, duration: 5, lock: { worker: 'Bo' } }])]);
  expect((await plan(shop)).schedule).toMatchObject([{ machine: 'M2', worker: 'Bo' }]);
});

test.each([
  ['Its time is before the plan starts.', 0, [job('A', [on('M1', 10, at(-5))])]],
  ['Its job is not released by then.', 30, [job('A', [on('M1', 10, at(5))], { release: 30 })]],
  [
    'It waits for step 1 of its job, which is not through in time.',
    20,
    [job('A', [on('M2', 20), on('M1', 10, at(5))])],
  ],
  [
    'It waits for step 2 of its job, which is not through in time.',
    20,
    [job('A', [on('M2', 9, { status: 'done' }), on('M2', 2, { wait: 18 }), on('M1', 10, at(5))])],
  ],
  [
    'It waits for step 1 of "Part", which is not through in time.',
    20,
    [job('Part', [on('M2', 20)]), job('A', [on('M1', 10, at(5))], { after: ['Part'] })],
  ],
  [
    'It waits for step 1 of "B", which is running.',
    20,
    [job('B', [on('M1', 20, { status: 'running' })]), job('A', [on('M1', 10, at(5))])],
  ],
  [
    'It waits for step 1 of "B", which is locked too.',
    6,
    [job('B', [on('M1', 6, at(0))]), job('A', [on('M1', 10, at(5))])],
  ],
  [
    'It waits for step 1 of "B", which is locked too.',
    6,
    [job('B', [on('M2', 6, { ...at(0), tools: ['Jig'] })]), job('A', [on('M1', 10, { ...at(5), tools: ['Jig'] })])],
    { tools: [{ id: 'Jig' }] },
  ],
  ['It waits for step 1 of "B".', 6, [job('B', [on('M1', 6), on('M2', 6, at(6))]), job('A', [on('M1', 10, at(5))])]],
  [
    'Its machine, or the people for it, are not there and set up in time.',
    40,
    [job('A', [on('M1', 10, at(5))])],
    { machines: [{ id: 'M1', away: [{ from: 0, to: 40 }] }] },
  ],
  [
    'Its machine, or the people for it, are not there and set up in time.',
    15,
    [job('A', [on('M1', 10, { ...at(5), family: 'red' })])],
    { machineGroups: [{ id: 'Mill', machines: ['M1'], changeovers: [{ duration: 15 }] }] },
  ],
  [
    'Its machine, or the people for it, are not there and set up in time.',
    40,
    [job('A', [on('M1', 10, at(5))])],
    { workerGroups: [person('Ana', { away: [{ from: 0, to: 40 }] })] },
  ],
])('missed start %$: %s', async (cause, start, jobs, more) => {
  const { locksMissed, schedule } = await plan(millShop(jobs, more));
  expect(locksMissed).toMatchObject([{ job: 'A', missed: ['start'], cause }]);
  expect(schedule.at(-1).start).toBe(start);
});

test('a machine that is down for good is given up', async () => {
  const jobs = [job('A', [{ group: 'Mill', duration: 10, lock: { start: 5, machine: 'M1' } }])];
  expect(await plan(millShop(jobs, { calendar, machines: [{ id: 'M1', away: FOR_GOOD }] }))).toMatchObject({
    schedule: [{ machine: 'M2', start: 5 }],
    locksMissed: [{ missed: ['machine'], cause: 'No plan was found that runs it on "M1".' }],
  });
});

test('a person who is absent is given up', async () => {
  const jobs = [job('A', [on('M1', 10, { lock: { start: 5, worker: 'Ana' } })])];
  expect(await plan(millShop(jobs, { workerGroups: [person('Ana', { absent: true }), person('Bo')] }))).toMatchObject({
    schedule: [{ worker: 'Bo', start: 5 }],
    locksMissed: [{ missed: ['worker'], cause: 'No plan was found in which "Ana" can begin it.' }],
  });
});

const withoutLocks = (shop) => JSON.parse(JSON.stringify(shop, (key, value) => (key === 'lock' ? undefined : value)));

/** A step that is said to be waited for is in the way after the lock's time, and holds something that the locked step could use. */
function expectTrueCause(shop, { schedule, jobs }, { job: id, operation, cause }, about) {
  const [, step, other = id] = /waits for step (\d+) of (?:its job|"(\w+)")/.exec(cause) ?? [];
  if (!step) return;
  const rowOf = (job, number) => schedule.find((row) => row.job === job && row.operation === number);
  const stepOf = (row) => shop.jobs.find((job) => job.id === row.job).operations[row.operation - 1];
  const [locked, blocker] = [rowOf(id, operation), rowOf(other, Number(step))];
  const clock = countedClock(shop, Math.max(...jobs.map(({ completion }) => completion)) + 30);
  const isEarlier = other === id ? step < operation : shop.jobs.find((job) => job.id === id).after?.includes(other);
  if (cause.includes('not through in time')) expect(isEarlier, about).toBe(true);
  else expect(blocker.machine, about).not.toBe('');
  if (!isEarlier || !stepOf(blocker).wait) expect(blocker.end, about).toBeGreaterThan(clock.lockedAt(stepOf(locked)));
}

test('locks that clash never stop a plan, and what is said to be in the way is', async () => {
  let missed = 0;
  for (const seed of range(runCount({ quick: 25, slow: 400 }))) {
    const shop = validateShop(randomRealShop(new Random(seed), { jobs: 5, steps: 3, locks: true, tools: seed % 2 }));
    const options = { roster: seed % 3 === 0 ? 'shift' : 'plan', float: seed % 5 === 0 ? 'all' : 'auto' };
    const result = await plan(shop, options).catch(unlessUnstaffable);
    if (!result) await expect(plan(withoutLocks(shop), options), `seed ${seed}`).rejects.toThrow();
    for (const entry of result?.locksMissed ?? []) {
      expectTrueCause(shop, result, entry, `seed ${seed}: ${entry.cause}`);
      missed++;
    }
  }
  expect(missed).toBeGreaterThan(10);
});

test('with tools and locks the optimum of a tiny shop is never below the bound, and without a lock is nearly always reached', async () => {
  const gaps = [];
  for (const seed of range(runCount({ quick: 20, slow: 200 }))) {
    const locks = seed % 2 === 0;
    const shop = validateShop(randomRealShop(new Random(seed), { locks, tools: true }));
    const result = await plan(shop, { float: 'none', iterations: 3 }).catch(unlessUnstaffable);
    const horizon = Math.max(30, ...(result?.jobs.map(({ completion }) => completion) ?? []));
    if (!result || horizon > 60) continue;
    const best = bestRealLmax(shop, { below: result.lmax + 1, horizon });
    expect(best, `seed ${seed}`).toBeGreaterThanOrEqual(result.lowerBound);
    expect(best, `seed ${seed}`).toBeLessThanOrEqual(result.lmax);
    if (!locks) gaps.push(result.lmax - best);
  }
  expect(gaps.filter((gap) => gap > 0).length).toBeLessThan(1 + gaps.length / 20);
});

test.each([
  [{ start: 10, worker: 'Cy' }, 500],
  [{ worker: 'Cy' }, '9999-12-31T00:00'],
])('someone who is away gives up the lock %j to a colleague', async (lock, to) => {
  const shop = validateShop({
    calendar: { start: '2027-03-01T08:00' },
    machineGroups: [{ id: 'Mill', machines: ['M1'] }],
    workerGroups: [
      { id: 'Cy', size: 1, skills: ['Mill'], away: [{ from: 0, to }] },
      { id: 'Di', size: 1, skills: ['Mill'] },
    ],
    jobs: [{ id: 'A', due: 100, operations: [{ machine: 'M1', duration: 60, lock }] }],
  });
  const { schedule, locksMissed } = await search.plan(shop);
  expect(schedule[0]).toMatchObject({ worker: 'Di', start: lock.start ?? 0 });
  expect(locksMissed).toMatchObject([{ missed: ['worker'] }]);
});
