// A shop for each method that can be worked out on paper. Jobs are written as [id, due, release, ...steps].
import { emptySchedule, indexAllocation, indexShop } from '@shopcrew/core-model/indexed';
import { Budget, Random } from '@shopcrew/primitives';
import { Simulation } from '@shopcrew/virtual-factory';
import { expect, test } from 'vitest';
import { settleFloaters } from '../src/schedule/floaters/settle.ts';
import { blend, improve } from '../src/schedule/improve.ts';
import { Justifier } from '../src/schedule/justify/justifier.ts';
import { careForOtherJobs } from '../src/schedule/other-jobs/other-jobs.ts';
import { cutPeriod } from '../src/schedule/period/period.ts';
import { staffedShop } from '../src/schedule/staffed-shop.ts';
import { pacedSchedule } from '../src/schedule/sweeps/paced.ts';

/** `people` lists each person's groups, and someone with several floats. The first schedule takes the jobs in order. */
function example(groups, people, jobs) {
  const ids = Object.keys(groups);
  const machines = Object.values(groups).flat();
  const shop = indexShop({
    machineGroups: ids.map((id) => ({ id, machines: groups[id] })),
    jobs: jobs.map(([id, due, release, ...steps]) => ({
      id,
      due,
      release,
      operations: steps.map(([place, duration]) => ({
        [machines.includes(place) ? 'machine' : 'group']: place,
        duration,
      })),
    })),
  });
  const skills = people.map((own) => own.map((id) => ids.indexOf(id)));
  const floats = skills.map((own) => own.length > 1);
  const matrix = skills.map((own, person) => own.map(() => (floats[person] ? 0 : 1)));
  const allocation = indexAllocation({ groupCount: ids.length, size: people.map(() => 1), skills }, matrix, floats);
  if (floats.includes(true)) allocation.floatsIn = skills.map((own, person) => (floats[person] ? own : []));
  return {
    staffed: staffedShop(shop, allocation),
    first: new Simulation(shop, allocation).run(Float64Array.from(shop.job), emptySchedule(shop)),
    /** By job: when each of its steps starts. */
    starts: ({ start }) =>
      Object.fromEntries(
        jobs.map(([id], j) => [id, [...start.subarray(shop.firstOperation[j], shop.firstOperation[j + 1])]]),
      ),
  };
}

const run = (staffed, from, approach) => improve(staffed, from, approach, new Budget(5000), new Random(1));

/** Sawing the job that is quick to saw first keeps the press fed: all is done at 7, not 11. */
const sawAndPress = () =>
  example(
    { S: ['Saw'], P: ['Press'] },
    [['S'], ['P']],
    [
      ['Bar', 0, 0, ['Saw', 5], ['Press', 1]],
      ['Disc', 0, 0, ['Saw', 1], ['Press', 5]],
    ],
  );

test('backward-forward passes learn the queue that lies ahead of an operation', () => {
  const { staffed, first, starts } = sawAndPress();
  const result = run(staffed, first, { method: 'passes' });
  expect([first.lmax, result.lmax]).toEqual([11, 7]);
  expect(starts(result)).toEqual({ Bar: [1, 6], Disc: [0, 1] });
});

test('justifying holds a machine idle for an urgent job that is on its way', () => {
  const { staffed, first, starts } = example(
    { T: ['Lathe'] },
    [['T']],
    [
      ['Stock', 30, 0, ['Lathe', 10]],
      ['Rush', 3, 1, ['Lathe', 2]],
    ],
  );
  const justifier = new Justifier(staffed, first, new Budget(1000));
  expect([first.lmax, justifier.justify()]).toEqual([9, 0]);
  expect(starts(justifier.schedule())).toEqual({ Stock: [3], Rush: [1] });
});

test('shaking changes an order that justifying keeps', () => {
  const { staffed, first, starts } = example(
    { T: ['Lathe'] },
    [['T']],
    [
      ['Stock', 14, 0, ['Lathe', 10]],
      ['Rush', 5, 1, ['Lathe', 2]],
    ],
  );
  const result = run(staffed, first, { method: 'shake' });
  expect(new Justifier(staffed, first, new Budget(1000)).justify()).toBe(7);
  expect(result.lmax).toBe(-1);
  expect(starts(result)).toEqual({ Stock: [3], Rush: [1] });
});

test('the tabu search swaps two neighbours on the longest path', () => {
  const { staffed, first, starts } = sawAndPress();
  expect(starts(run(staffed, first, { method: 'tabu' }))).toEqual({ Bar: [1, 6], Disc: [0, 1] });
});

test('the tabu search moves a step to another machine of its group', () => {
  // A takes L1, which B must have. On L2 it lets both end at 4.
  const { staffed, first } = example(
    { T: ['L1', 'L2'] },
    [['T'], ['T']],
    [
      ['A', 4, 0, ['T', 4]],
      ['B', 5, 1, ['L1', 3]],
    ],
  );
  const result = run(staffed, first, { method: 'tabu' });
  expect([first.lmax, [...first.machine]]).toEqual([2, [0, 0]]);
  expect([result.lmax, [...result.machine]]).toEqual([0, [1, 0]]);
});

test.each(['anneal', 'quench'])('%s reorders steps that share only their workers', (method) => {
  // Two people for three machines. The long job must start at once, while the other person does both short ones.
  const { staffed, first, starts } = example(
    { T: ['L1', 'L2', 'L3'] },
    [['T'], ['T']],
    [
      ['A', 3, 0, ['L1', 3]],
      ['B', 6, 0, ['L2', 3]],
      ['Long', 6, 0, ['L3', 6]],
    ],
  );
  const result = run(staffed, first, { method });
  expect([first.lmax, result.lmax]).toEqual([3, 0]);
  expect(starts(result)).toEqual({ A: [0], B: [3], Long: [0] });
});

test('a period is a small shop, whose machine is free when the work before it ends and needed for the work after it', () => {
  const { staffed, first, starts } = example(
    { T: ['Lathe'] },
    [['T']],
    [
      ['Before', 2, 0, ['Lathe', 2]],
      ['A', 9, 0, ['Lathe', 3]],
      ['B', 6, 0, ['Lathe', 4]],
      ['After', 10, 0, ['Lathe', 1]],
    ],
  );
  const period = cutPeriod(staffed, first, 1, 2);
  expect([...period.staffed.shop.due]).toEqual([9, 6]);
  expect([period.staffed.freeAt.machines[0], period.staffed.tails.machines[0]]).toEqual([2, -9]);
  const whole = period.rejoin(run(period.staffed, period.schedule, { method: 'tabu' }));
  expect([first.lmax, whole.lmax]).toEqual([3, 0]);
  expect(starts(whole)).toEqual({ Before: [0], A: [6], B: [2], After: [9] });
});

test('a blend of two schedules keeps the orders on which they agree', () => {
  const { staffed, first, starts } = example(
    { T: ['Lathe'] },
    [['T']],
    ['A', 'B', 'C'].map((id) => [id, 0, 0, ['Lathe', 2]]),
  );
  // From A B C toward C A B: A stays before B, and halfway C comes between them.
  const other = { ...first, start: Float64Array.of(2, 4, 0) };
  expect(starts(blend(staffed, first, other, 0.5))).toEqual({ A: [0], C: [2], B: [4] });
});

test('caring for the other jobs saves one that is late for nothing', () => {
  const { staffed, first, starts } = example(
    { S: ['Saw'], P: ['Press'] },
    [['S'], ['P']],
    [
      ['Overdue', -50, 0, ['Saw', 1]],
      ['Stock', 30, 0, ['Press', 5]],
      ['Rush', 2, 0, ['Press', 2]],
    ],
  );
  const result = careForOtherJobs(staffed, first, new Budget(5000), new Random(1));
  expect([starts(first).Rush, starts(result).Rush, result.lmax]).toEqual([[5], [0], 51]);
});

test('settling has a floater do all of one group before the other', () => {
  // The overdue job sets Lmax, so the others may run in any order.
  const jobs = ['Saw', 'Press', 'Saw', 'Press'].map((machine, j) => [`J${j}`, j === 0 ? -50 : 30, 0, [machine, 2]]);
  const { staffed, first, starts } = example({ S: ['Saw'], P: ['Press'] }, [['S', 'P']], jobs);
  expect(starts(first)).toEqual({ J0: [0], J1: [2], J2: [4], J3: [6] });
  expect(starts(settleFloaters(staffed, first, new Budget(5000), new Random(1)))).toEqual({
    J0: [0],
    J2: [2],
    J1: [4],
    J3: [6],
  });
});

test('a sweep lets an operation go ahead where that shortens the path through both', () => {
  const { staffed, first, starts } = sawAndPress();
  const result = run(staffed, first, { method: 'sweeps' });
  expect([first.lmax, result.lmax]).toEqual([11, 7]);
  expect(starts(result)).toEqual({ Bar: [1, 6], Disc: [0, 1] });
});

test('at an even pace, a job with slack leaves the press idle for one that has none', () => {
  // Slow's step lies around time 10 of its 20, and Rush's second around time 2.
  const { staffed, first, starts } = example(
    { S: ['Saw'], P: ['Press'] },
    [['S'], ['P']],
    [
      ['Slow', 20, 0, ['Press', 6]],
      ['Rush', 3, 0, ['Saw', 1], ['Press', 2]],
    ],
  );
  expect(starts(first)).toEqual({ Slow: [0], Rush: [0, 6] });
  expect(starts(pacedSchedule(staffed, first, 0))).toEqual({ Slow: [3], Rush: [0, 1] });
});
