import { validatePlan, validateShop } from '@shopcrew/core-model';
import { realPlan, realShop, row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan, verifyPlan } from '../src/index.ts';

const faultsOf = (shop, plan) => checkPlan(validateShop(shop), validatePlan(plan)).faults;
const entry = (...missed) => ({ job: 'Quick', operation: 2, missed, cause: 'It is taken.' });

/** Ana begins step 2 of Quick at 9, on C2. */
function messagesWith(lock, ...locksMissed) {
  const shop = realShop();
  shop.jobs[2].operations[1].lock = lock;
  return faultsOf(shop, { ...realPlan(), locksMissed }).map(({ message }) =>
    message.replace('Step 2 of job "Quick" ', ''),
  );
}

test.each([
  ['a lock that is kept', { start: 9, machine: 'C2', worker: 'Ana' }, []],
  ['a start that is a moment', { start: '2027-03-01T06:09' }, []],
  ['a start that is past, and listed', { start: -5, machine: 'C2' }, [entry('start')]],
  [
    'a lock that is missed whole, and listed',
    { start: 8, machine: 'C1', worker: 'Cy' },
    [entry('worker', 'start', 'machine')],
  ],
])('%s is sound', (_, lock, listed) => expect(messagesWith(lock, ...listed)).toEqual([]));

test.each([
  [{ start: 10 }, [entry('start')], 'starts at 9, before its lock at 10.'],
  [{ start: '2027-03-01T23:00' }, [], 'starts at 9, before its lock at 200.'],
  [{ start: 8 }, [], 'misses "start" of its lock, but "locksMissed" has nothing.'],
  [{ machine: 'C1' }, [], 'misses "machine" of its lock, but "locksMissed" has nothing.'],
  [{ worker: 'Cy' }, [entry('machine')], 'misses "worker" of its lock, but "locksMissed" has "machine".'],
  [{ start: 9 }, [entry('start')], 'misses nothing of its lock, but "locksMissed" has "start".'],
  [undefined, [entry('start')], 'misses nothing of its lock, but "locksMissed" has "start".'],
  [{ start: 9 }, [entry()], 'is in "locksMissed", with nothing missed.'],
  [{ start: 8 }, [entry('start'), entry('start')], 'is listed twice in "locksMissed".'],
  [{}, [{ ...entry('start'), job: 'Slow' }], 'Step 2 of job "Slow" is in "locksMissed", but not in the schedule.'],
])('the lock %j with the list %j is a fault', (lock, listed, message) =>
  expect(messagesWith(lock, ...listed)).toEqual([message]),
);

test('a changeover may come before the start of a lock, and the lock of a running step is ignored', () => {
  const shop = realShop();
  shop.jobs[1].operations[0].lock = { start: '2027-03-01T23:00' };
  shop.jobs[2].operations[0].lock = { start: 50, worker: 'Cy' };
  expect(faultsOf(shop, realPlan())).toEqual([]);
});

/** One outside step, locked to Tuesday morning, which is the time 200. */
function locked(step, end, completion) {
  const shop = {
    ...realShop(),
    jobs: [{ id: 'A', due: 0, operations: [{ outside: true, lock: { start: 200 }, ...step }] }],
  };
  const plan = {
    lmax: completion,
    lowerBound: completion,
    staffing: { Cut: 0, Paint: 0, Oven: 0 },
    assignments: [],
    jobs: [{ id: 'A', completion, lateness: completion }],
    schedule: [row('A', 1, '', null, [200, end])],
    avoidable: { setAside: [{ job: 'A', completion, lateness: completion }], lmax: 0, lowerBound: 0 },
  };
  return verifyPlan(validateShop(shop), plan);
}

test("a lock's start counts in a job's soonest completion, and in the bound", () =>
  expect(locked({ duration: 30 }, 230, 230)).toMatchObject({ faults: [], compared: [] }));

test('the wait after a locked step of no length begins at the opening', () =>
  expect([200, 260].map((completion) => locked({ duration: 0, wait: 60 }, 200, completion).valid)).toEqual([
    false,
    true,
  ]));
