// The example, with a six-minute job that was due three weeks ago.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const EXAMPLE = new URL('../../../examples/pump-works/', import.meta.url);
const ADDED = { 'jobs.csv': 'Spacer,1,2027-02-08,\n', 'operations.csv': 'Spacer,10,Cut,Sawing,,0,6,,,\n' };
const files = Object.fromEntries(
  readdirSync(EXAMPLE).map((name) => [
    `shop/${name}`,
    readFileSync(new URL(name, EXAMPLE), 'utf8') + (ADDED[name] ?? ''),
  ]),
);
const OVERDUE = 112 * 60 + 6;
const setAside = [{ job: 'Spacer', completion: 6, lateness: OVERDUE }];
const ADVISE = ['advise', 'shop', '--iterations', '1', '--threads', '1', '--out', 'saved.json'];

test('a person is told of the job first, and saves a shop that has another miller and its real due dates', () => {
  const { run, json } = workspace(files);
  expect(run(...ADVISE).stdout.replace(/\s+/g, ' ')).toMatch(
    /Spacer is late whatever one does, by at least 112 h 6 min.* 0. Today.* 1. Train Ivo on Milling.* Chen 32 h 54 min late.*step 1 to/,
  );
  expect(json('skills', 'saved.json')).toMatchObject({
    machineGroups: expect.arrayContaining([{ id: 'Milling', trained: 3, dependsOn: null }]),
    preemptiveBound: OVERDUE,
    avoidable: { setAside, preemptiveBound: 0 },
  });
});

test("a script gets the steps, the saved shop and the target of the shop's own due dates, unless it asks", () => {
  const { json, read } = workspace(files);
  const millers = () => JSON.parse(read('saved.json')).workerGroups.filter(({ skills }) => skills.includes('Milling'));
  expect(json(...ADVISE)).toMatchObject({
    steps: [{ preemptiveBound: OVERDUE, lmax: OVERDUE }],
    avoidable: { setAside, steps: [{ preemptiveBound: 276 }, { train: [{ machineGroup: 'Milling' }] }] },
  });
  expect(millers()).toHaveLength(2);
  expect(json(...ADVISE, '--target', '0')).toMatchObject({
    status: 1,
    error: { leastBound: OVERDUE, jobs: ['Spacer'], message: expect.stringContaining('--avoidable-target') },
  });
  expect(json(...ADVISE, '--avoidable-target', '0').status).toBe(0);
  expect(millers()).toHaveLength(3);
});

test('the bottleneck is still Milling', () => {
  const { json } = workspace(files);
  expect(json('allocate', 'shop')).toMatchObject({
    preemptiveBound: OVERDUE,
    avoidable: { setAside, preemptiveBound: 276, bottleneck: { machineGroup: 'Milling' } },
  });
  const { bounds, avoidable } = json('bounds', 'shop');
  expect([bounds.Sawing[1], avoidable.bounds.Sawing[1]]).toEqual([OVERDUE, 0]);
});
