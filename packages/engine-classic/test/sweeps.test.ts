import { indexAllocation, indexShop } from '@shopcrew/core-model/indexed';
import { Budget, Random, range } from '@shopcrew/primitives';
import { bestLmax, checkProperty, peopleOf, randomShops } from '@shopcrew/testing';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chains } from '../src/schedule/chains.ts';
import { improve } from '../src/schedule/improve.ts';
import { staffedShop } from '../src/schedule/staffed-shop.ts';
import { NEXT, RECORD, Records } from '../src/schedule/sweeps/records.ts';
import { Sweeper, TOLERANCES } from '../src/schedule/sweeps/sweeper.ts';
import { expectSound } from './support.ts';

/** With one machine and one worker in each group, and every time multiplied by `scale`. */
function classic(file, scale = 1) {
  const groupOf = (machine) => file.machineGroups.find(({ machines }) => machines.includes(machine)).id;
  const single = {
    ...file,
    machineGroups: file.machineGroups.map(({ id, machines }) => ({ id, machines: [machines[0]] })),
    jobs: file.jobs.map(({ id, due, release = 0, operations }) => ({
      id,
      due: scale * due,
      release: scale * release,
      operations: operations.map(({ group, machine, duration }) => ({
        group: group ?? groupOf(machine),
        duration: scale * duration,
      })),
    })),
  };
  const shop = indexShop(single);
  const staffing = single.machineGroups.map(() => 1);
  const team = { groupCount: shop.groupCount, size: [shop.groupCount], skills: [range(shop.groupCount)] };
  const allocation = indexAllocation(team, [staffing]);
  return {
    staffed: staffedShop(shop, allocation),
    first: new VirtualFactory(shop, allocation).best,
    optimum: () => bestLmax(single, peopleOf(single, staffing)),
  };
}

/** Lmax of the orders that the records hold, by relaxing every arc until nothing moves. A cycle never settles. */
function lmaxFromScratch(shop, { fields, nodeOf, firstUnit }) {
  const ops = range(shop.operationCount);
  const arcs = ops.flatMap((op) => [
    ...(shop.job[op + 1] === shop.job[op] ? [[op, op + 1]] : []),
    ...(fields[nodeOf[op] + NEXT] < firstUnit ? [[op, nodeOf.indexOf(fields[nodeOf[op] + NEXT])]] : []),
  ]);
  const start = ops.map((op) => shop.release[shop.job[op]]);
  const end = (op) => start[op] + shop.duration[op];
  for (let round = 0; round < ops.length; round++) for (const [a, b] of arcs) start[b] = Math.max(start[b], end(a));
  expect(arcs.filter(([a, b]) => start[b] < end(a))).toEqual([]);
  return Math.max(...ops.map((op) => end(op) - shop.due[shop.job[op]]));
}

test('however hot, a sweep makes no cycle, loses no operation and knows its Lmax', () =>
  checkProperty(150, randomShops({ jobs: 8, steps: 5 }), fc.nat(30), (file, temperature) => {
    const { staffed, first } = classic(file);
    const chains = new Chains(staffed, first);
    const records = new Records(staffed, chains);
    const sweeper = new Sweeper(records, chains.order);
    const tolerances = Int32Array.from(range(TOLERANCES), (i) => i % (temperature + 1));
    for (let sweep = 0; sweep < 6; sweep++) {
      sweeper.sweep(tolerances, sweep);
      expect(records.latenessOf(sweeper.longest)).toBe(lmaxFromScratch(staffed.shop, records));
    }
    const { fields, firstUnit } = records;
    let chained = 0;
    for (let unit = firstUnit; unit < fields.length; unit += RECORD) {
      for (let node = fields[unit + NEXT]; node < firstUnit; node = fields[node + NEXT]) chained++;
    }
    expect(chained).toBe(staffed.shop.duration.filter((duration) => duration > 0).length);
  }));

test('sweeps reach the optimum of exhaustive search on nearly all tiny shops', async () => {
  const misses = [];
  await checkProperty(200, randomShops({ jobs: 4, steps: 3 }), fc.nat(), (file, seed) => {
    const { staffed, first, optimum } = classic(file);
    const least = optimum();
    const { lmax } = improve(staffed, first, { method: 'sweeps' }, new Budget(2e4, least), new Random(seed));
    expect(lmax).toBeGreaterThanOrEqual(least);
    misses.push(lmax > least);
  });
  expect(misses.filter(Boolean).length).toBeLessThan(0.02 * misses.length);
});

test('times too long for 32 bits still give a sound schedule, also from an even pace', () =>
  checkProperty(80, randomShops({ jobs: 8, steps: 5 }), fc.boolean(), (file, isPaced) => {
    const { staffed, first } = classic(file, 1e9 + 7);
    const stretch = { from: 0.2, to: 0.7, isPaced };
    expectSound(staffed, improve(staffed, first, { method: 'sweeps', stretch }, new Budget(2000), new Random(1)));
  }));
