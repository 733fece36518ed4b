import { type Shop, validateShop } from '@shopcrew/core-model';
import {
  type CompiledProblem,
  compileProblem,
  noChoices,
  scheduleOf,
  type Scored,
  scoredOf,
  scoredOn,
} from '@shopcrew/engine-core';
import { orderBy, Random, range } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { expect } from 'vitest';
import { planOf } from '../src/start/first-plan.ts';
import { tabuFits } from '../src/tabu/tabu-search.ts';

export interface Case {
  problem: CompiledProblem;
  from: Scored;
  random: Random;
}

export function withoutKeys(shop: unknown, keys: string[]): Shop {
  const text = JSON.stringify(shop, (key, value: unknown) => (keys.includes(key) ? undefined : value));
  return validateShop(JSON.parse(text));
}

export function firstSkills(problem: CompiledProblem): Int32Array {
  return Int32Array.from(problem.people, ({ skills }) => skills[0]);
}

/** The operations in that order, each in its first mode. */
export function inOrder(problem: CompiledProblem, order: number[]): Scored {
  const choices = noChoices(problem, { allocation: firstSkills(problem) });
  return scoredOn(problem, { ...choices, mode: choices.mode.fill(0), order }) ?? expect.unreachable();
}

export function orderOf({ solution }: Scored): number[] {
  return [...orderBy(solution.start)];
}

/** Nothing is booked twice or begun too soon, and the score is that of the times. */
export function expectTrueScore(problem: CompiledProblem, { solution, score }: Scored): void {
  const schedule = scheduleOf(problem, solution);
  const isTooSoon = (start: number, op: number): boolean => start < schedule.readyAt(op);
  const overlaps = ({ from, to, count }): boolean => range(count).some((at) => at > 0 && from[at] < to[at - 1]);
  expect([solution.start.some(isTooSoon), [...schedule.machines, ...schedule.people].some(overlaps)]).toEqual([
    false,
    false,
  ]);
  expect(scoredOf(schedule).score).toEqual(score);
}

/** Random shops in which all are always there, each with a random allocation that can do its work. */
export function* cases(count: number, size: object, without: string[] = []): Generator<Case> {
  for (let seed = 0, found = 0; found < count; seed++) {
    const random = new Random(seed);
    const problem = compileProblem(
      withoutKeys(randomRealShop(random, size), ['calendar', 'shift', 'away', ...without]),
    );
    const allocation = Int32Array.from(problem.people, ({ skills }) => skills[random.below(skills.length)]);
    const from = planOf(problem, allocation);
    if (typeof from === 'number' || !tabuFits(problem, { allocation })) continue;
    found++;
    yield { problem, from, random };
  }
}
