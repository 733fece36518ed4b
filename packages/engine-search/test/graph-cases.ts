import { type Shop, validateShop } from '@shopcrew/core-model';
import { type CompiledProblem, compileProblem, emptySolution, NOBODY, type Scored } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { dispatchOnce } from '../src/dispatch/redispatch.ts';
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

function dispatched(problem: CompiledProblem, allocation: Int32Array): Scored | undefined {
  const start = emptySolution(problem.operationCount, allocation);
  for (const { op, team } of problem.running) {
    const { operators } = problem.machines[problem.modes[op][0].machine];
    start.runner[op] = operators.find((operator) => team === NOBODY || operator.team === team)?.person ?? NOBODY;
  }
  const plan = dispatchOnce(problem, start);
  return typeof plan === 'number' ? undefined : plan;
}

/** Random shops in which all are always there, each with a random allocation that can do its work. */
export function* cases(count: number, size: object, without: string[] = []): Generator<Case> {
  for (let seed = 0, found = 0; found < count; seed++) {
    const random = new Random(seed);
    const problem = compileProblem(
      withoutKeys(randomRealShop(random, size), ['calendar', 'shift', 'away', ...without]),
    );
    const allocation = Int32Array.from(problem.people, ({ skills }) => skills[random.below(skills.length)]);
    const from = dispatched(problem, allocation);
    if (!from || !tabuFits(problem, allocation)) continue;
    found++;
    yield { problem, from, random };
  }
}
