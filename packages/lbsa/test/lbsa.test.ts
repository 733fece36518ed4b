import { staffingOf } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { checkProperty, everyStaffing, randomWorkforces, satisfiesHall } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lbsa } from '../src/index.ts';

/** A bound read from a list, with guides that mislead, so that the search has work to do. */
const fromList = (values) => ({
  machines: values.length,
  pressure: (workers) => -workers,
  estimate: (workers) => values[workers - 1],
  atMost: (workers, lateness) => values[workers - 1] <= lateness,
  exact: (workers) => values[workers - 1],
});
const everyoneEverywhere = (workers, groups) => ({
  groupCount: groups,
  size: [workers],
  skills: [Array.from({ length: groups }, (_, g) => g)],
});
const falling = fc
  .array(fc.integer({ min: -2, max: 8 }), { maxLength: 4 })
  .map((values) => values.sort((a, b) => b - a));

test('the search finds the least bound of all feasible allocations, from any start, and leaves nobody who fits', () =>
  checkProperty(
    3000,
    randomWorkforces({ groups: 5 }),
    fc.array(falling, { minLength: 5, maxLength: 5 }),
    fc.nat(),
    (workforce, all, pick) => {
      const lists = all.slice(0, workforce.groupCount);
      const every = everyStaffing(lists.map((list) => list.length));
      const feasible = every.filter((staffing) => satisfiesHall(workforce, staffing));
      const boundOf = (staffing) => Math.max(...lists.map((list, group) => list[staffing[group] - 1] ?? -Infinity));
      const result = lbsa(
        lists.map((list) => (list.length > 0 ? fromList(list) : null)),
        psp(workforce),
        { initial: every[pick % every.length] },
      );
      expect(result.feasible).toBe(feasible.length > 0);
      if (!result.feasible) return;
      const staffing = staffingOf(workforce, result.matrix);
      expect(result.bound).toBe(Math.min(...feasible.map(boundOf)));
      expect(boundOf(staffing)).toBe(result.bound);
      expect(feasible.filter((other) => other.every((workers, group) => workers >= staffing[group]))).toEqual([
        staffing,
      ]);
    },
  ));

test('a donor is judged by its bound after the loss', () => {
  const result = lbsa([fromList([9, 5, 1]), fromList([20, 2, 2])], psp(everyoneEverywhere(3, 2)), { initial: [1, 2] });
  expect(result).toMatchObject({ bound: 9, moves: [], termination: 'no-donor' });
});

test('the search ends when the constraining group has a worker at each machine, and lists its moves', () => {
  const result = lbsa([fromList([9, 7, 6]), fromList([4, 3, 2])], psp(everyoneEverywhere(4, 2)), { initial: [1, 3] });
  expect(result).toMatchObject({ initialBound: 9, bound: 6, termination: 'fully-staffed' });
  expect(result.moves).toEqual([
    { from: 1, to: 0, bound: 7 },
    { from: 1, to: 0, bound: 6 },
  ]);
});

test('many like groups do not pass workers round for ever', () => {
  const result = lbsa(
    Array.from({ length: 60 }, () => fromList([9, 5])),
    psp(everyoneEverywhere(90, 60)),
  );
  expect(result.bound).toBe(9);
  expect(result.moves.length).toBeLessThan(60);
});
