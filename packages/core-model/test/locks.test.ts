import { expect, test } from 'vitest';
import { applyChanges, extendedKeys, lockStartOf, recounted, routeEnds, validateShop } from '../src/index.ts';
import { clockOf } from '../src/time/index.ts';

const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ day, from: '08:00', to: '16:00' }));
const shopOf = (...operations) => ({
  calendar: { start: '2027-03-01T08:00', shifts },
  machineGroups: [
    { id: 'Cut', machines: ['C1', 'C2'] },
    { id: 'Paint', machines: ['P1'] },
  ],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['Cut'] },
    { id: 'Crew', size: 3, skills: ['Cut', 'Paint'] },
  ],
  jobs: [{ id: 'A', due: 100, operations }],
});
const cut = (lock, more?) => ({ group: 'Cut', duration: 60, lock, ...more });
const locksOf = ({ jobs }) => jobs[0].operations.map(({ lock }) => lock);

function problemsOf(shop) {
  try {
    validateShop(shop);
    return [];
  } catch (error) {
    return error.problems.map(({ place, message }) => `${place.replace(/^.*\.lock|\s.*/g, '')}: ${message}`);
  }
}

const options = [
  { machine: 'C1', workerGroup: 'Crew' },
  { machine: 'C2', workerGroup: 'Ana' },
];
test.each([
  [cut({ machine: 'C9' }), '.machine: There is no machine "C9".'],
  [cut({ worker: 'Anna' }), '.worker: There is no worker group "Anna".'],
  [cut({ start: 'noon' }), '.start: "noon" cannot be read.'],
  [cut({ begin: 5 }), ': Unknown key "begin".'],
  [cut({ machine: 'P1' }), '.machine: The step is locked to "P1", but cannot run there.'],
  [cut({ machine: 'C2' }, { machine: 'C1' }), '.machine: The step is locked to "C2", but cannot run there.'],
  [
    { outside: true, duration: 5, lock: { machine: 'C1' } },
    '.machine: The step is locked to "C1", but cannot run there.',
  ],
  [cut({ worker: 'Ana' }, { group: 'Paint' }), '.worker: The step is locked to "Ana", who cannot run it.'],
  [cut({ worker: 'Ana' }, { unattended: 60 }), '.worker: The step is locked to "Ana", who cannot run it.'],
  [
    { options, duration: 5, lock: { machine: 'C1', worker: 'Ana' } },
    '.worker: The step is locked to "Ana", who cannot run it on "C1".',
  ],
])('%j is refused', (step, problem) => expect(problemsOf(shopOf(step))).toEqual([problem]));

test('a lock may not name someone who is barred from its machine, but may name someone absent or pinned elsewhere', () => {
  const problemsWith = (more) => {
    const shop = shopOf(cut({ machine: 'C1', worker: 'Crew' }));
    Object.assign(shop.workerGroups[1], more);
    return problemsOf(shop).length;
  };
  const cases = [{ except: ['C1'] }, { except: ['C2'] }, { absent: true }, { pinnedTo: 'Paint' }];
  expect(cases.map(problemsWith)).toEqual([1, 0, 0, 0]);
});

test('a start that is a moment needs a calendar', () => {
  const shop = { ...shopOf(cut({ start: '2027-03-01T09:00' })), calendar: undefined };
  expect(problemsOf(shop)).toEqual(['.start: "2027-03-01T09:00" cannot be read.']);
});

test('a lock on a done or running step is ignored', () => {
  const lock = { start: 500, machine: 'P1' };
  expect(routeEnds(validateShop(shopOf(cut(lock, { status: 'done' }), cut(lock, { status: 'running' }))))).toEqual([
    60,
  ]);
});

test('a lock is a further rule', () => expect(extendedKeys(validateShop(shopOf(cut({ start: 5 }))))).toEqual(['lock']));

test('a start in closed hours is the next opening, and one that is past is negative', () => {
  const starts = [undefined, 7, '2027-03-01T20:00', '2027-02-26T15:00'];
  expect(starts.map((start) => lockStartOf({ start }, clockOf(shopOf())))).toEqual([undefined, 7, 480, -60]);
});

test('a route waits for the start of a lock', () => {
  const endWith = (start) => routeEnds(validateShop(shopOf(cut(undefined), cut({ start }))))[0];
  expect([-5, 60, 61, '2027-03-02T08:00'].map(endWith)).toEqual([120, 120, 121, 540]);
});

test('the wait after a locked step of no length begins at the opening, not on the evening before', () => {
  const step = { outside: true, duration: 0, wait: 120, lock: { start: '2027-03-02T08:00' } };
  expect(routeEnds(validateShop(shopOf(step)))).toEqual([600]);
});

test('a lock keeps its date under another start, and under overtime', () => {
  const shop = validateShop(shopOf(cut({ start: 30 }), cut({ start: 480 }), cut({ start: '2027-03-03T09:00' })));
  const later = recounted(shop, { ...shop, calendar: { shifts, start: '2027-03-01T09:00' } });
  const longer = applyChanges(shop, [
    { kind: 'overtime', workers: ['Ana'], date: '2027-03-01', from: '16:00', to: '18:00' },
  ]);
  expect(locksOf(later).map(({ start }) => start)).toEqual([-30, 420, '2027-03-03T09:00']);
  expect(locksOf(longer).map(({ start }) => start)).toEqual([30, 600, '2027-03-03T09:00']);
});

test("when one of a team goes on leave, the team's locks go to the others in turn", () => {
  const shop = validateShop(shopOf(...['Crew', 'Ana', 'Crew', 'Crew'].map((worker) => cut({ worker, machine: 'C1' }))));
  const changed = applyChanges(shop, [{ kind: 'leave', workers: ['Crew 1'], from: 0, to: 480 }]);
  expect(locksOf(changed)).toEqual(['Crew 2', 'Ana', 'Crew 3', 'Crew 2'].map((worker) => ({ worker, machine: 'C1' })));
});
