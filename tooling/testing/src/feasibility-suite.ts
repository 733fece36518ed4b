import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProperty, randomWorkforces } from './arbitraries.ts';
import { EXAMPLE_1 } from './fixtures.ts';
import { satisfiesHall } from './staffings.ts';

const total = (values) => values.reduce((a, b) => a + b, 0);

function expectFilled(workforce, allocator, staffing) {
  const columns = staffing.map(() => 0);
  allocator.matrix().forEach((row, team) => {
    expect(
      row.length === workforce.skills[team].length && row.every((workers) => Number.isInteger(workers) && workers >= 0),
    ).toBe(true);
    expect(total(row)).toBeLessThanOrEqual(workforce.size[team]);
    row.forEach((workers, k) => (columns[workforce.skills[team][k]] += workers));
  });
  expect(columns).toEqual(staffing);
}

/** The smallest of the sets of groups that lack most people, by trying every set. */
function mostShort({ groupCount, size, skills }, staffing) {
  const sets = Array.from({ length: 2 ** groupCount }, (_, bits) =>
    staffing.map((_, g) => g).filter((g) => (bits >> g) & 1),
  );
  const lack = (set) =>
    total(set.map((g) => staffing[g])) - total(size.filter((_, team) => skills[team].some((g) => set.includes(g))));
  return sets.sort((a, b) => lack(b) - lack(a) || a.length - b.length)[0];
}

const staffings = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 6, maxLength: 6 });

/** The tests that every feasibility method must pass. */
export function feasibilitySuite(method) {
  test('Example 1 of the thesis can be staffed 3, 6, 7, 4, 5', () => {
    const allocator = method(EXAMPLE_1);
    expect(allocator.fill([3, 6, 7, 4, 5])).toEqual({ feasible: true });
    expectFilled(EXAMPLE_1, allocator, [3, 6, 7, 4, 5]);
    expect(allocator.iterations).toBeGreaterThan(0);
  });

  test('in Example 1, ten people cannot fill thirteen places in groups 1 and 5', () => {
    expect(method(EXAMPLE_1).fill([8, 4, 4, 4, 5])).toEqual({ feasible: false, short: [0, 4] });
  });

  test("one fill after another agrees with Hall's condition, and a no names the groups that lack most", () =>
    checkProperty(
      500,
      randomWorkforces(),
      fc.array(staffings, { minLength: 1, maxLength: 4 }),
      (workforce, questions) => {
        const allocator = method(workforce);
        for (const question of questions) {
          const staffing = question.slice(0, workforce.groupCount);
          const result = allocator.fill(staffing);
          expect(result.feasible).toBe(satisfiesHall(workforce, staffing));
          if (result.feasible) expectFilled(workforce, allocator, staffing);
          else expect(result.short).toEqual(mostShort(workforce, staffing));
        }
      },
    ));

  test('an add or a move succeeds exactly when the new staffing is feasible, and a failure changes nothing', () =>
    checkProperty(
      500,
      randomWorkforces(),
      fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 40, size: 'max' }),
      (workforce, requests) => {
        const allocator = method(workforce);
        let staffing = new Array(workforce.groupCount).fill(0);
        for (const [from, to] of requests.map((pair) => pair.map((group) => group % workforce.groupCount))) {
          const added = staffing.with(to, staffing[to] + 1);
          const moved = added.with(from, added[from] - 1);
          const before = allocator.matrix();
          if (allocator.add(to)) staffing = added;
          else {
            expect(satisfiesHall(workforce, added)).toBe(false);
            if (from !== to && allocator.move(from, to)) staffing = moved;
            else {
              expect(from !== to && moved[from] >= 0 && satisfiesHall(workforce, moved)).toBe(false);
              expect(allocator.matrix()).toEqual(before);
            }
          }
          expectFilled(workforce, allocator, staffing);
        }
      },
    ));

  test('a move along a chain of 10,000 groups does not overflow the stack', () => {
    const length = 10_000;
    const workforce = {
      groupCount: length + 1,
      size: new Array(length).fill(1),
      skills: Array.from({ length }, (_, t) => [t, t + 1]),
    };
    const allocator = method(workforce);
    expect(allocator.fill([...workforce.size, 0]).feasible).toBe(true);
    expect(allocator.move(0, length)).toBe(true);
    expect(allocator.matrix().every(([left, right]) => left === 0 && right === 1)).toBe(true);
  });
}
