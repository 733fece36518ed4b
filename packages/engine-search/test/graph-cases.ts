import { type Shop, validateShop } from '@shopcrew/core-model';
import { compileFloor, emptySolution, type Floor, NOBODY, type Scored } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { dispatchOnce } from '../src/dispatch/redispatch.ts';
import { tabuFits } from '../src/index.ts';

export interface Case {
  floor: Floor;
  from: Scored;
  random: Random;
}

export function withoutKeys(shop: unknown, keys: string[]): Shop {
  const text = JSON.stringify(shop, (key, value: unknown) => (keys.includes(key) ? undefined : value));
  return validateShop(JSON.parse(text));
}

export function firstSkills(floor: Floor): Int32Array {
  return Int32Array.from(floor.people, ({ skills }) => skills[0]);
}

function dispatched(floor: Floor, allocation: Int32Array): Scored | undefined {
  const start = emptySolution(floor.operationCount, allocation);
  for (const { op, team } of floor.running) {
    const { hands } = floor.machines[floor.ways[op][0].machine];
    start.runner[op] = hands.find((hand) => team === NOBODY || hand.team === team)?.person ?? NOBODY;
  }
  const plan = dispatchOnce(floor, start);
  return typeof plan === 'number' ? undefined : plan;
}

/** Random shops in which all are always there, each with a random allocation that can do its work. */
export function* cases(count: number, size: object, without: string[] = []): Generator<Case> {
  for (let seed = 0, found = 0; found < count; seed++) {
    const random = new Random(seed);
    const floor = compileFloor(withoutKeys(randomRealShop(random, size), ['calendar', 'shift', 'away', ...without]));
    const allocation = Int32Array.from(floor.people, ({ skills }) => skills[random.below(skills.length)]);
    const from = dispatched(floor, allocation);
    if (!from || !tabuFits(floor, allocation)) continue;
    found++;
    yield { floor, from, random };
  }
}
