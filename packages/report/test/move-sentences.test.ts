import { expect, test } from 'vitest';
import { describeMove, describeMoves, describeShopChange } from '../src/advice/move-sentences.ts';
import { timeFormat } from '../src/time/time-format.ts';

const time = timeFormat({ calendar: { start: '2027-03-01T06:00' } });
const overtime = (date, workers = ['Chen', 'Goran']) => ({
  kind: 'overtime',
  workers,
  date,
  from: '06:00',
  to: '12:00',
});
const figures = (lateJobs, lmax, totalLateness, weight = 1) => ({
  lmax,
  lateJobs,
  totalLateness,
  weightedLateness: weight * totalLateness,
  weightedLateJobs: weight * lateJobs,
});

test.each([
  [{ kind: 'hire', machineGroup: 'Mill', shift: 'Late' }, 'Hire 1 person for Mill on shift Late'],
  [{ kind: 'shift', workers: ['Ana'], shift: 'Late' }, 'Move Ana to shift Late'],
  [{ kind: 'shift', workers: ['Ana'], shift: null }, 'Put Ana on every shift'],
  [
    { kind: 'leave', workers: ['Ana'], from: 0, to: '2027-03-04T12:00' },
    'Leave for Ana from Mon 1 Mar 06:00 to Thu 4 Mar 12:00',
  ],
  [
    { kind: 'down', machines: ['m1\u001b'], from: 60, to: 120 },
    'm1\\u001b down from Mon 1 Mar 07:00 to Mon 1 Mar 08:00',
  ],
  [{ kind: 'job', job: 'J1', due: 60, weight: 3 }, 'J1 is due Mon 1 Mar 07:00 and has a weight of 3'],
  [{ kind: 'order', job: { id: 'J2', due: '2027-03-02T10:00' } }, 'A new order, J2, due Tue 2 Mar 10:00'],
])('%j is put in words', (change, words) => {
  expect(describeShopChange(change, time)).toBe(words);
});

test('a move names the people and days, and says what gets worse as well as what gets better', () => {
  const changes = [overtime('2027-03-06'), overtime('2027-03-13'), overtime('2027-03-20', ['Chen'])];
  const moves = { goal: 'total', today: figures(5, 60, 200) };
  expect(describeMove({ changes, after: figures(1, 90, 90) }, moves, time)).toBe(
    'Overtime for Chen and Goran on Saturday 6 Mar and Saturday 13 Mar, 06:00 to 12:00, and overtime for Chen on Saturday 20 Mar, ' +
      '06:00 to 12:00: 5 late jobs become 1. The total lateness falls from 3 h 20 min to 1 h 30 min, and the worst lateness rises ' +
      'from 1 h to 1 h 30 min.',
  );
});

test('where jobs have weights, the figures that count them are said', () => {
  const moves = { goal: 'count', today: figures(2, 60, 90, 2), floaters: [], tried: 0, untried: 4, found: [] };
  expect(describeMoves(moves, time)).toMatch(
    /1 h 30 min in all. With weights that is 3 h. The search was too short to try any move.$/,
  );
  expect(describeMove({ changes: [], float: ['Ana'], after: figures(2, 60, 90) }, moves, time)).toBe(
    'Let Ana float: still 2 late jobs. The weight of the late jobs falls from 4 to 2, and the weighted lateness falls from 3 h to 1 h 30 min.',
  );
});

test('a move that changes only the number of late jobs says no more', () => {
  const moves = { goal: 'count', today: figures(2, 60, 90) };
  expect(describeMove({ changes: [], float: ['Ana'], after: figures(1, 90, 90) }, moves, time)).toBe(
    'Let Ana float: 2 late jobs become 1.',
  );
});
