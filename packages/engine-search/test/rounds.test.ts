import { expect, test } from 'vitest';
import { Rounds } from '../src/strategy/rounds.ts';
import { ROUNDS } from '../src/strategy/tuning.ts';

const first = ROUNDS.first.perOperation + ROUNDS.first.perSquaredOperation;

test('each round is several times as long as the last', () => {
  const rounds = new Rounds(1, (effort) => effort / (1000 * first));
  expect(rounds.progressAt(first / 2)).toBe(0.5);
  expect(rounds.progressAt(first)).toBe(0);
  expect(rounds.progressAt(first + (ROUNDS.growth * first) / 4)).toBe(0.25);
  expect(rounds).toMatchObject({ number: 1, finished: first, beganAt: first });
});

test('a round that would leave too little takes all the rest of the run', () => {
  const rounds = new Rounds(1, (effort) => effort / (7 * first));
  rounds.progressAt(first);
  expect(rounds.progressAt(4 * first)).toBeCloseTo(0.5);
  expect(rounds.progressAt(7 * first)).toBeCloseTo(1);
  expect(rounds.number).toBe(1);
});

test('a run that is shorter than the first round still cools to its end', () => {
  expect(new Rounds(1, (effort) => effort / (first / 10)).progressAt(first / 10)).toBe(1);
});
