import { expect, test } from 'vitest';
import { Cooling } from '../src/strategy/cooling/cooling.ts';

const plan = (lmax) => ({ schedule: { lmax } });

test('a cooling is handed on from task to task, from the better of the last two', () => {
  // It begins at an effort of 100, and so ends at 500.
  const cooling = new Cooling(plan(10), 100, 1, true);
  const [first, second] = [cooling.step(200, Infinity), cooling.step(300, Infinity)];
  expect([first.stretch, second.stretch]).toEqual([
    { from: 0, to: 0.25, isPaced: true },
    { from: 0, to: 0.5, isPaced: true },
  ]);
  first.reach(plan(14));
  second.reach(plan(15));
  const third = cooling.step(400, Infinity);
  expect([third.from, third.stretch, cooling.isOver]).toEqual([
    plan(14),
    { from: 0.25, to: 0.75, isPaced: false },
    false,
  ]);
  expect([cooling.step(520, Infinity).stretch.to, cooling.isOver]).toEqual([1, true]);
});

test('a cooling that leaves no room for another is fitted to the run', () => {
  const reached = (horizon) => new Cooling(plan(10), 100, 1, false).step(300, horizon).stretch.to;
  expect([5000, 1100, 350, 250].map(reached)).toEqual([0.5, 0.2, 0.8, 1]);
});
