import { Random, range, sum } from '@shopcrew/primitives';
import { runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { heaviestPacking } from '../src/evidence/packing.ts';

const setOf = (machines, weight) => ({ machines: [...machines], weight });
const randomSets = (random, count, machines) =>
  range(count).map(() =>
    setOf(new Set(range(random.between(1, 3)).map(() => `M${random.below(machines)}`)), random.between(1, 9)),
  );

test('two sets at the ends beat the heavier one between them', () => {
  expect(heaviestPacking([setOf('ab', 4), setOf('bc', 6), setOf('cd', 4)], Infinity)).toEqual({ least: 8, most: 8 });
});

test('the heaviest packing is that of trying every choice', () => {
  for (const seed of range(runCount(200))) {
    const sets = randomSets(new Random(seed), 8, 6);
    const weights = range(2 ** sets.length).map((bits) => {
      const chosen = sets.filter((_, i) => bits & (1 << i));
      const machines = chosen.flatMap((each) => each.machines);
      return new Set(machines).size === machines.length ? sum(chosen.map(({ weight }) => weight)) : 0;
    });
    expect(heaviestPacking(sets, Infinity)).toEqual({ least: Math.max(...weights), most: Math.max(...weights) });
  }
});

test('a search that is cut short gives a range', () => {
  const { least, most } = heaviestPacking(randomSets(new Random(1), 600, 300), 10_000);
  expect(least).toBeGreaterThan(0);
  expect(most).toBeGreaterThan(least);
});
