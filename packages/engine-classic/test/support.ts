import { indexAllocation, indexShop } from '@shopcrew/core-model/indexed';
import { Random, range } from '@shopcrew/primitives';
import { randomShops } from '@shopcrew/testing';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { staffedShop } from '../src/schedule/staffed-shop.ts';

/** Call the drawn function for a staffed shop, a first schedule and a random stream. */
export const situations = (options = { machines: 4, jobs: 12, steps: 5 }) =>
  fc.tuple(randomShops(options), fc.nat()).map(([file, seed]) => () => {
    const random = new Random(seed);
    const shop = indexShop(file);
    const staffing = file.machineGroups.map(({ machines }) => random.between(1, machines.length));
    const allocation = indexAllocation({ groupCount: shop.groupCount, size: [12], skills: [range(shop.groupCount)] }, [
      staffing,
    ]);
    return {
      file,
      staffing,
      random,
      staffed: staffedShop(shop, allocation),
      schedule: new VirtualFactory(shop, allocation).best,
    };
  });

/** Checks every rule pair by pair, and the stated Lmax. */
export function expectSound({ shop, allocation }, { start, machine, worker, lmax }) {
  const ops = range(shop.operationCount);
  const end = (op) => start[op] + shop.duration[op];
  const busy = ops.filter((op) => shop.duration[op] > 0);
  const inGroup = (op) =>
    machine[op] >= shop.firstMachine[shop.group[op]] && machine[op] < shop.firstMachine[shop.group[op] + 1];
  expect({
    routes: ops.every(
      (op) => start[op] >= (shop.job[op - 1] === shop.job[op] ? end(op - 1) : shop.release[shop.job[op]]),
    ),
    machines: ops.every((op) => inGroup(op) && [-1, machine[op]].includes(shop.machine[op])),
    workers: busy.every((op) => allocation.group[worker[op]] === shop.group[op]),
    apart: busy.every((a) =>
      busy.every(
        (b) =>
          a >= b || (machine[a] !== machine[b] && worker[a] !== worker[b]) || end(a) <= start[b] || end(b) <= start[a],
      ),
    ),
    lmax: lmax + 0,
  }).toEqual({
    routes: true,
    machines: true,
    workers: true,
    apart: true,
    lmax: Math.max(...ops.map((op) => end(op) - shop.due[shop.job[op]])),
  });
}
