import { range, sum } from '@shopcrew/primitives';
import { checkProperty, EXAMPLE_1, feasibilitySuite } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outOfKilter } from '../src/index.ts';
import { Circulation } from '../src/out-of-kilter.ts';

feasibilitySuite(outOfKilter);

test('one reassignment is one labelling of the flow that is already there', () => {
  const allocator = outOfKilter(EXAMPLE_1);
  allocator.fill([4, 6, 5, 6, 4]);
  const before = allocator.iterations;
  expect(allocator.move(0, 2)).toBe(true);
  expect(allocator.iterations - before).toBe(1);
});

const arc = fc.record({ tail: fc.nat(4), step: fc.nat(3), lower: fc.nat(2), room: fc.nat(5) });

test("on any network, a circulation is found exactly when Hoffman's condition holds", () =>
  checkProperty(2000, fc.array(arc, { maxLength: 14, size: 'max' }), (drawn) => {
    const arcs = drawn.map(({ tail, step, lower, room }) => ({
      tail,
      head: (tail + 1 + step) % 5,
      lower,
      upper: lower + room,
    }));
    const circulation = new Circulation(5, Int32Array.from(arcs.flatMap(({ tail, head }) => [tail, head])));
    circulation.lower.set(arcs.map(({ lower }) => lower));
    circulation.upper.set(arcs.map(({ upper }) => upper));
    const found = arcs.every((_, a) => !circulation.repair(a));
    const across = (set, { tail, head }) => ((set >> head) & 1) - ((set >> tail) & 1);
    expect(found).toBe(
      range(32).every((set) => sum(arcs.map((a) => across(set, a) * (across(set, a) > 0 ? a.lower : a.upper))) <= 0),
    );
    expect(range(5).every((node) => sum(arcs.map((a, i) => across(1 << node, a) * circulation.flow[i])) === 0)).toBe(
      true,
    );
    if (found)
      expect(arcs.every(({ lower, upper }, a) => lower <= circulation.flow[a] && circulation.flow[a] <= upper)).toBe(
        true,
      );
  }));
