import { indexAllocation, emptySchedule, indexShop, routeWindows } from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';
import { checkProperty, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Simulation, VirtualFactory } from '../src/index.ts';
import { reviseSlack } from '../src/revised-slack.ts';

const staffings = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 3 });
const crewFor = (shop, staffing) =>
  indexAllocation({ groupCount: shop.groupCount, size: [12], skills: [range(shop.groupCount)] }, [
    staffing.slice(0, shop.groupCount),
  ]);

/** The rule stated plainly, one time unit at a time, for operations that name their machine. */
function plainStarts(shop, staffing, priority) {
  const ops = range(shop.operationCount);
  const start = ops.map(() => Infinity);
  const readyAt = (op) =>
    op === shop.firstOperation[shop.job[op]] ? shop.release[shop.job[op]] : start[op - 1] + shop.duration[op - 1];
  for (let now = 0; start.includes(Infinity); now++) {
    for (const op of ops) if (shop.duration[op] === 0 && readyAt(op) === now) start[op] = now;
    for (const op of ops.toSorted((a, b) => priority[a] - priority[b])) {
      const running = ops.filter(
        (other) =>
          shop.group[other] === shop.group[op] && start[other] <= now && now < start[other] + shop.duration[other],
      );
      const free =
        running.length < staffing[shop.group[op]] && running.every((other) => shop.machine[other] !== shop.machine[op]);
      if (start[op] === Infinity && readyAt(op) <= now && free) start[op] = now;
    }
  }
  return start;
}

test('the simulation gives the starts of a plain one that steps through time, run after run', () =>
  checkProperty(300, randomShops({ machines: 5, jobs: 9 }), staffings, (file, staffing) => {
    const shop = indexShop(file);
    shop.machine = shop.machine.map((machine, op) => (machine < 0 ? shop.firstMachine[shop.group[op]] : machine));
    const simulation = new Simulation(shop, crewFor(shop, staffing));
    for (const values of [101, 7]) {
      const priority = shop.duration.map((_, op) => (op * 37) % values);
      expect([...simulation.run(priority, emptySchedule(shop)).start]).toEqual(plainStarts(shop, staffing, priority));
    }
  }));

test('an operation that any machine may take leaves the machine that another is waiting for', () => {
  const shop = indexShop({
    machineGroups: [{ id: 'G', machines: ['A', 'B'] }],
    jobs: [
      { due: 1, operations: [{ group: 'G', duration: 5 }] },
      { due: 2, operations: [{ machine: 'A', duration: 5 }] },
    ],
  });
  expect([...new VirtualFactory(shop, crewFor(shop, [2])).best.start]).toEqual([0, 0]);
});

test('revised slack counts the queuing at every later operation but the next', () => {
  const shop = indexShop({
    machineGroups: [{ id: 'G', machines: ['M'] }],
    jobs: [{ due: 100, operations: [1, 2, 3, 4].map((duration) => ({ machine: 'M', duration })) }],
  });
  const slack = routeWindows(shop).latestFinish;
  expect([...slack]).toEqual([91, 93, 96, 100]);
  // The job queues for 10, 20 and 30 before its last three operations.
  expect(reviseSlack(shop, { start: [0, 11, 33, 66] }, slack)).toBe(true);
  expect([...slack]).toEqual([41, 63, 96, 100]);
  expect(reviseSlack(shop, { start: [0, 11, 33, 66] }, slack)).toBe(false);
});

test('the iteration keeps its best schedule, and settles', () =>
  checkProperty(100, randomShops({ jobs: 20, steps: 6 }), staffings, (file, staffing) => {
    const shop = indexShop(file);
    const factory = new VirtualFactory(shop, crewFor(shop, staffing));
    const lmax = [factory.best.lmax];
    while (!factory.hasSettled && lmax.length < 1000) {
      factory.step();
      lmax.push(factory.best.lmax);
    }
    expect(factory.hasSettled).toBe(true);
    expect(lmax).toEqual(lmax.toSorted((a, b) => b - a));
  }));
