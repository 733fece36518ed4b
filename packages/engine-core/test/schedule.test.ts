import { expect, test } from 'vitest';
import { bookingsOf, built, IN_FULL, listed, millOf, person, step } from './support.ts';

const withChangeovers = (...changeovers) => ({ machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'], changeovers }] });
const startsOf = ({ schedule }) => schedule.placements.map(({ start }) => start);

test('Ana changes over and begins, Bo does the last 60 in 75, and the machine runs on alone', () => {
  const workerGroups = [
    person('Ana', { away: [{ from: 30, to: 1000 }] }),
    person('Bo', { away: [{ from: 0, to: 40 }], speeds: { Mill: 80 } }),
  ];
  const operations = [step(100, { unattended: 20, family: 'a', wait: 5 })];
  const { schedule } = built(millOf(operations, { ...withChangeovers({ duration: 10 }), workerGroups }));
  const { changeover, run, start, end, nextReady } = schedule.at(0);
  expect([...listed(changeover), ...listed(run)]).toEqual([
    [0, 0, 10],
    [0, 10, 30],
    [1, 40, 115],
  ]);
  expect([start, end, nextReady]).toEqual([10, 135, 140]);
  schedule.set(0, undefined);
  expect([...schedule.machines, ...schedule.people].flatMap(bookingsOf)).toEqual([]);
});

test('work goes into the first gap that is long enough', () => {
  expect(startsOf(built(millOf([step(10, { release: 20 }), step(21), step(20)])))).toEqual([20, 30, 0]);
});

test('Ana works at another mill while the first runs alone', () => {
  const operations = [step(30, { unattended: 20 }), step(10), step(20, { machine: 'M2' })];
  expect(startsOf(built(millOf(operations)))).toEqual([0, 30, 10]);
});

test('what follows a gap is changed over from the work that goes into it, and its run stays', () => {
  const changeovers = withChangeovers({ from: 'red', to: 'blue', duration: 15 }, { duration: 5 });
  const { schedule } = built(
    millOf([step(10, { release: 40, family: 'blue' }), step(20, { family: 'red' })], changeovers),
  );
  expect(bookingsOf(schedule.people[0])).toEqual([
    [0, 5, 1],
    [5, 25, 1],
    [25, 40, 0],
    [40, 50, 0],
  ]);
});

test('a gap does not serve if what follows could then not be changed over in time', () => {
  const changeovers = withChangeovers({ from: 'red', to: 'blue', duration: 16 }, { duration: 5 });
  const operations = [step(10, { release: 40, family: 'blue' }), step(20, { family: 'red' })];
  expect(startsOf(built(millOf(operations, changeovers)))).toEqual([40, 55]);
});

test('a tool is held from the changeover to the end of the unattended run', () => {
  const operations = [
    step(20, { unattended: 15, family: 'red', tools: ['Jig'] }),
    step(10, { machine: 'M2', family: 'red', tools: ['Jig'] }),
  ];
  const { schedule } = built(millOf(operations, { ...withChangeovers({ duration: 5 }), tools: [{ id: 'Jig' }] }));
  expect(bookingsOf(schedule.units[0])).toEqual([
    [0, 25, 0],
    [25, 40, 1],
  ]);
});

test('a move pushes what is in its way and pulls what stood behind, and can be taken back', () => {
  const repair = built(millOf([step(10), step(20), step(30), step(40)]));
  repair.move(2, -1);
  expect([repair.settle(IN_FULL), startsOf(repair)]).toEqual([true, [30, 40, 0, 60]]);
  repair.takeBack();
  expect(startsOf(repair)).toEqual([0, 10, 30, 60]);
  repair.move(0, 1000);
  expect([repair.settle(IN_FULL), startsOf(repair)]).toEqual([true, [90, 0, 20, 50]]);
});

test.each([
  ['a running step', { status: 'running' }],
  ['a locked start', { lock: { start: 0 } }],
])('%s is a fixed booking, which no move pushes', (_, fixed) => {
  const repair = built(millOf([step(10, fixed), step(20), step(30)]));
  repair.move(2, -1000);
  expect([repair.settle(IN_FULL), startsOf(repair)]).toEqual([true, [0, 40, 10]]);
});

test('a running step holds its machine from the start, though nobody is there yet', () => {
  const workerGroups = [person('Ana', { away: [{ from: 0, to: 50 }] })];
  const { schedule } = built(millOf([step(5, { unattended: 5 }), step(10, { status: 'running' })], { workerGroups }));
  expect(bookingsOf(schedule.machines[0])).toEqual([
    [0, 60, 1],
    [60, 65, 0],
  ]);
});

test('a changeover is put off if its run finds no gap in that shift', () => {
  const operations = [step(1000, { machine: 'M2', release: 30 }), step(100, { family: 'red' })];
  const { schedule } = built(millOf(operations, withChangeovers({ duration: 20 })));
  expect(schedule.at(1)).toMatchObject({ hold: 1030, start: 1050, blocker: 0 });
});

test('but not for a time in which nobody is there', () => {
  const workerGroups = [person('Ana', { away: [{ from: 20, to: 1030 }] })];
  const { schedule } = built(
    millOf([step(100, { family: 'red' })], { ...withChangeovers({ duration: 20 }), workerGroups }),
  );
  expect(schedule.at(0)).toMatchObject({ hold: 0, start: 1030 });
});
