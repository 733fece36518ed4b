import { expect, test } from 'vitest';
import { applyChanges, validateShop, workerNames } from '../src/index.ts';

const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].flatMap((day) => [
  { name: 'Early', day, from: '06:00', to: '14:00' },
  { name: 'Late', day, from: '14:00', to: '22:00' },
]);
const shopWith = (calendar = {}) =>
  validateShop({
    calendar: { start: '2027-03-01T06:00', shifts, closed: ['2027-03-03'], ...calendar },
    machineGroups: [
      { id: 'Mill', machines: ['M1', 'M2'] },
      { id: 'Saw', machines: ['S'] },
    ],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Mill'], shift: 'Early', away: [{ from: 4000, to: 4100 }] },
      { id: 'Crew', size: 3, absent: 1, skills: ['Mill', 'Saw'], shift: 'Late' },
      { id: 'Dag', size: 1, skills: ['Saw'] },
    ],
    jobs: [
      { id: 'A', due: 3840, operations: [{ machine: 'S', duration: 5, status: 'running', worker: 'Crew' }] },
      {
        id: 'B',
        due: 4000,
        release: 3840,
        operations: [{ duration: 5, options: [{ machine: 'M1', workerGroup: 'Crew' }] }],
      },
    ],
  });
const shop = shopWith();
const saturday = { kind: 'overtime', workers: ['Ana'], date: '2027-03-06', from: '06:00', to: '12:00' };

test('a change to one of a team makes single people of it, who keep their names and their work', () => {
  const changed = applyChanges(shop, [{ kind: 'shift', workers: ['Crew 2'], shift: 'Early' }]);
  expect(workerNames(changed)).toEqual(workerNames(shop));
  expect(changed.workerGroups.slice(1, 4)).toMatchObject([
    { id: 'Crew 1', shift: 'Late' },
    { id: 'Crew 2', shift: 'Early' },
    { id: 'Crew', size: 1, absent: true },
  ]);
  expect(changed.jobs[0].operations[0].worker).toBe('Crew 1');
  expect(changed.jobs[1].operations[0].options.map(({ workerGroup }) => workerGroup)).toEqual(['Crew 1', 'Crew 2']);
});

test('training, hiring, leave, downtime, a date and an order each change their own key', () => {
  const away = { from: '2027-03-02T00:00', to: '2027-03-03T00:00' };
  const changed = applyChanges(shop, [
    { kind: 'train', workers: ['Dag'], machineGroup: 'Mill' },
    { kind: 'hire', machineGroup: 'Saw', shift: 'Late' },
    { kind: 'leave', workers: ['Dag'], ...away },
    { kind: 'down', machines: ['M2'], ...away },
    { kind: 'job', job: 'A', due: '2027-03-02T07:00', weight: 3 },
    { kind: 'order', job: { id: 'C', due: 9, operations: [{ group: 'Saw', duration: 1 }] } },
  ]);
  expect(changed.workerGroups.slice(2)).toEqual([
    { id: 'Dag', size: 1, skills: ['Saw', 'Mill'], away: [away] },
    { id: 'New for Saw', size: 1, skills: ['Saw'], shift: 'Late' },
  ]);
  expect(changed.machines).toEqual([{ id: 'M2', away: [away] }]);
  expect(changed.jobs).toMatchObject([{ due: 1020, weight: 3 }, { id: 'B' }, { id: 'C', due: 9 }]);
});

test('overtime on Saturday leaves a Friday date before it, and moves a Monday one behind it', () => {
  const { jobs, workerGroups, calendar } = applyChanges(shop, [saturday]);
  expect(jobs).toMatchObject([{ due: 3840 }, { due: 4360, release: 4200 }]);
  expect(workerGroups[0].away).toEqual([{ from: 4360, to: 4460 }]);
  expect(workerGroups[0].extra).toEqual([{ from: '2027-03-06T06:00', to: '2027-03-06T12:00' }]);
  expect(workerGroups.slice(1)).toEqual(shop.workerGroups.slice(1));
  expect(calendar).toEqual(shop.calendar);
});

test('overtime on the due day comes before a due date that was written as that day', () => {
  const dated = applyChanges(shop, [{ kind: 'job', job: 'B', due: '2027-03-06' }]);
  expect(dated.jobs[1]).toMatchObject({ due: 3840, dueAt: '2027-03-06' });
  expect(applyChanges(dated, [saturday]).jobs[1]).toMatchObject({ due: 4200, dueAt: '2027-03-06' });
});

test('a due time that a program has edited wins over the date that was written', () => {
  const jobs = shop.jobs.map((job) => ({ ...job, due: 100, dueAt: '2027-03-06' }));
  const [job] = applyChanges({ ...shop, jobs }, [saturday]).jobs;
  expect([job.due, job.dueAt]).toEqual([100, undefined]);
});

test('overtime that was stored as leave for the others does not keep them from their own', () => {
  const away = [{ from: '2027-03-06T06:00', to: '2027-03-06T12:00' }];
  const stored = shopWith({ shifts: [...shifts, { day: '2027-03-06', from: '06:00', to: '12:00' }] });
  stored.workerGroups[2].away = away;
  const changed = applyChanges(stored, [{ ...saturday, workers: ['Dag'], to: '10:00' }]);
  expect(changed.workerGroups[2].away).toEqual([{ from: '2027-03-06T10:00', to: '2027-03-06T12:00' }]);
});

test.each([
  [{ ...saturday, workers: ['Anna'] }, /Did you mean "Ana"/],
  [{ ...saturday, date: '2027-02-27' }, /begins before the plan/],
  [{ ...saturday, from: '6' }, /cannot be read/],
  [{ kind: 'down', machines: ['M3'], from: 0, to: 1 }, /no machine "M3"/],
  [{ kind: 'job', job: 'A', due: 'Friday' }, /cannot be read/],
  [{ kind: 'fire', workers: ['Ana'] }, /kind/],
  [{ kind: 'train', machineGroup: 'Saw' }, /workers/],
])('a change that does not fit is refused: %#', (change, message) => {
  expect(() => applyChanges(shop, [change])).toThrow(message);
});
