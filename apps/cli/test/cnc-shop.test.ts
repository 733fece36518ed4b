import { examplePath } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const EXAMPLE = examplePath('cnc-shop');

test('the CNC shop reads without a warning, and has all that a real shop may', () => {
  const { status, calendar, machineGroups, machines, workerGroups, jobs } = workspace().json(
    'convert',
    EXAMPLE,
    '--strict',
  );
  const steps = jobs.flatMap(({ operations }) => operations);
  const painting = machineGroups.find(({ id }) => id === 'Painting');
  const idsOf = (items) => items.map(({ id }) => id);
  expect([status, jobs.length, calendar.lightsOut]).toEqual([0, 80, true]);
  expect(new Set(workerGroups.map(({ shift }) => shift))).toEqual(new Set(['Early', 'Late']));
  expect(workerGroups.filter(({ home }) => home)).toHaveLength(12);
  expect(jobs.filter(({ due }) => due < 0)).toHaveLength(1);
  expect(idsOf([...workerGroups, ...machines].filter(({ away }) => away))).toEqual(['Dagny Holm', 'VMC 3']);
  expect(painting.changeovers).toContainEqual({ from: 'Black', to: 'White', duration: 60 });
  expect(steps).toContainEqual(expect.objectContaining({ group: 'Painting', family: 'White', wait: 4 * 60 }));
  // 200 bushings at 3 min, of which a quarter is attended, after a setup of 75 min.
  expect(steps).toContainEqual(expect.objectContaining({ name: 'Turn from bar', duration: 675, unattended: 450 }));
  expect(steps).toContainEqual(
    expect.objectContaining({ name: 'Zinc plate (Brightwell Plating)', outside: true, duration: 2 * 24 * 60 }),
  );
  expect(jobs.filter(({ after }) => after).map(({ after }) => after.length)).toEqual([2, 2]);
});

test('the CNC shop gets a sound plan, for the goal and the roster of its settings', () => {
  const { json, write } = workspace();
  const { status, ...plan } = json('plan', EXAMPLE, '--iterations', '1', '--threads', '1');
  write('plan.json', plan);
  expect([status, plan.goal, plan.roster, plan.warnings ?? []]).toEqual([0, 'total', 'shift', []]);
  expect(json('verify', EXAMPLE, 'plan.json')).toMatchObject({ status: 0, valid: true });
});
