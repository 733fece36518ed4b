import { Random } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { Bandit } from '../src/bandit.ts';

test('the bandit comes to favour the arm that pays, but still tries the other, and never one with no prior', () => {
  const bandit = new Bandit();
  const random = new Random(1);
  const priors = [
    ['pays', 1],
    ['fails', 1],
    ['barred', 0],
  ];
  const draws = { pays: 0, fails: 0, barred: 0 };
  for (let round = 0; round < 1000; round++) {
    const arm = bandit.draw(priors, random);
    bandit.record(arm, arm === 'pays' ? 1 : 0);
    draws[arm]++;
  }
  expect(draws.pays).toBeGreaterThan(950);
  expect(draws.fails).toBeGreaterThan(5);
  expect(draws.barred).toBe(0);
});
