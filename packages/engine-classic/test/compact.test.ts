import { FLOATING, indexShop } from '@shopcrew/core-model/indexed';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { compactSchedule } from '../src/schedule/compact/compact.ts';
import { staffedShop } from '../src/schedule/staffed-shop.ts';
import { expectSound, situations } from './support.ts';

test('a step that starts sooner takes one of the group’s own people before a floater', () => {
  const shop = indexShop({
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    jobs: [{ id: 'A', due: 0, operations: [{ machine: 'M1', duration: 5 }] }],
  });
  const allocation = {
    team: Int32Array.of(0, 1),
    group: Int32Array.of(FLOATING, 0),
    staffing: [1],
    floatsIn: [[0], []],
  };
  const late = { lmax: 15, start: Float64Array.of(10), machine: Int32Array.of(0), worker: Int32Array.of(0) };
  const { lmax, worker } = compactSchedule(staffedShop(shop, allocation), late);
  expect([lmax, ...worker]).toEqual([5, 1]);
});

test('a loose schedule stays sound when it is compacted, and nothing starts later', () =>
  checkProperty(60, situations(), (draw) => {
    const { staffed, schedule } = draw();
    const loose = { ...schedule, start: schedule.start.map((start) => 2 * start) };
    const compact = compactSchedule(staffed, loose);
    expectSound(staffed, compact);
    expect(compact.start.every((start, op) => start <= loose.start[op])).toBe(true);
  }));
