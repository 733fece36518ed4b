import { readFileSync } from 'node:fs';
import { validateShop } from '@shopcrew/core-model';
import { indexShop } from '@shopcrew/core-model/indexed';
import { measureOverload } from '@shopcrew/plan-checker';
import { range } from '@shopcrew/primitives';
import { checkProperty, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constructSchedule, groupBounds, groupWorkloads } from '../src/index.ts';
import { maximiseFlow } from '../src/max-flow.ts';
import { buildNetwork } from '../src/network.ts';
import { fitsByLinearProgram } from './linear-program.ts';

const crowded = randomShops({ groups: 1, machines: 5, jobs: 10, steps: 3, duration: 7 });
const larger = randomShops({ groups: 2, machines: 6, jobs: 40, steps: 5, duration: 30 });
const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const table = (shop) =>
  groupBounds(indexShop(shop)).map((bound) => bound && range(bound.machines).map((w) => bound.exact(w + 1)));

/** Calls `visit` for each working group and number of workers. */
function eachBound(shop, visit) {
  groupBounds(indexShop(shop)).forEach((bound, group) =>
    range(bound?.machines ?? 0).forEach((w) => visit(bound, group, w + 1)),
  );
}

test.each(Object.entries(fixture('group-bounds')))('%s has its known bounds', (name, known) => {
  expect(table(validateShop(fixture(name)))).toEqual(Object.values(known));
});

test('the bound is the least lateness at which a time-indexed linear program is feasible', () =>
  checkProperty(100, crowded, (shop) =>
    eachBound(shop, (bound, group, workers) => {
      const lateness = bound.exact(workers);
      expect([lateness - 1, lateness].map((trial) => fitsByLinearProgram(shop, group, workers, trial))).toEqual([
        false,
        true,
      ]);
    }),
  ));

test('the flow alone, from nothing, fits at the bound and not below it', () =>
  checkProperty(150, larger, (shop) =>
    eachBound(shop, (bound, group, workers) => {
      const workload = groupWorkloads(indexShop(shop))[group];
      const outcome = (lateness) =>
        maximiseFlow(buildNetwork({ workload, pieces: [] }, workers, lateness), () => false).outcome;
      const lateness = bound.exact(workers);
      expect(outcome(lateness)).toBe('fits');
      if (lateness > bound.floor(bound.machines)) expect(outcome(lateness - 1)).toBe('overloaded');
    }),
  ));

test("every bound's evidence holds when it is checked from the shop file", () =>
  checkProperty(200, larger, (shop) => {
    const { job, firstOperation } = indexShop(shop);
    eachBound(shop, (bound, group, workers) => {
      const claim = { bound: bound.exact(workers), machineGroup: shop.machineGroups[group].id, workers };
      const operations = [...bound.evidence(workers)];
      const jobs = shop.jobs.map(({ id }, j) => ({
        job: id,
        operations: operations.filter((op) => job[op] === j).map((op) => op - firstOperation[j] + 1),
      }));
      const { work, capacity } = measureOverload(shop, { ...claim, jobs });
      expect(work).toBeGreaterThan(capacity);
    });
  }));

test('answers do not depend on the questions that came before', () =>
  checkProperty(
    150,
    larger,
    fc.array(fc.tuple(fc.nat(5), fc.integer({ min: -3, max: 3 })), { minLength: 8 }),
    (shop, questions) => {
      const known = table(shop);
      groupBounds(indexShop(shop)).forEach((bound, group) => {
        for (const [w, offset] of bound ? questions : []) {
          expect(bound.atMost((w % bound.machines) + 1, known[group][w % bound.machines] + offset)).toBe(offset >= 0);
        }
      });
    },
  ));

test('the constructive schedule does all the work, within the releases, lanes and workers', () =>
  checkProperty(150, crowded, fc.integer({ min: 1, max: 4 }), (shop, workers) => {
    const [workload] = groupWorkloads(indexShop(shop));
    const { pieces, lmax } = constructSchedule(workload, workers);
    const units = range(pieces.length / 3).flatMap((i) =>
      range(pieces[3 * i + 2] - pieces[3 * i + 1]).map((t) => ({ item: pieces[3 * i], time: pieces[3 * i + 1] + t })),
    );
    expect(range(workload.lane.length).map((item) => units.filter((unit) => unit.item === item).length)).toEqual([
      ...workload.duration,
    ]);
    expect(units.every(({ item, time }) => time >= workload.release[item])).toBe(true);
    expect(new Set(units.map(({ item, time }) => `${workload.lane[item]} ${time}`)).size).toBe(units.length);
    expect(units.every(({ time }) => units.filter((unit) => unit.time === time).length <= workers)).toBe(true);
    expect(lmax).toBe(Math.max(...units.map(({ item, time }) => time + 1 - workload.due[item])));
  }));

test('times a billion times as large give the same bounds, to within the rounding', () =>
  checkProperty(60, larger, (shop) => {
    const scale = 1e9;
    const jobs = shop.jobs.map((job) => ({
      ...job,
      release: job.release * scale,
      due: job.due * scale,
      operations: job.operations.map((operation) => ({ ...operation, duration: operation.duration * scale })),
    }));
    expect(table({ ...shop, jobs }).map((row) => row && row.map((bound) => Math.ceil(bound / scale) + 0))).toEqual(
      table(shop),
    );
  }));

test('a bound that is cut short is weaker, and says so', () => {
  const shop = indexShop(validateShop(fixture('mixed-5')));
  const hurried = groupBounds(shop, { shouldStop: () => true })[1];
  expect(hurried.exact(2)).toBeLessThanOrEqual(142);
  expect(hurried.cutShort).toBe(true);
});
