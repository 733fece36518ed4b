import { validateShop } from '@shopcrew/core-model';
import { realPlan, realShop, row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan } from '../src/index.ts';

/** In the plan, paint is set up from 10 and runs from 200 to 230, and cut runs alone from 120 to 130. */
const STEPS = { cut: [0, 0], oven: [0, 1], paint: [1, 0], outside: [1, 1], running: [2, 0], option: [2, 1] };

function messagesWith(holders, count = 1, change?) {
  const shop = { ...realShop(), tools: [{ id: 'Jig', count }] };
  const plan = realPlan();
  for (const [job, step] of holders.map((name) => STEPS[name])) shop.jobs[job].operations[step].tools = ['Jig'];
  change?.(shop, plan);
  return checkPlan(validateShop(shop), plan).faults.map(({ message }) => message);
}

const withStep = (operation, start, end) => (shop, plan) => {
  shop.machineGroups[2].machines.push('O2');
  shop.jobs.push({ id: 'More', due: 999, operations: [{ tools: ['Jig'], ...operation }] });
  plan.jobs.push({ id: 'More', completion: end, lateness: end - 999 });
  plan.schedule.push(row('More', 1, operation.machine ?? '', null, [start, end], []));
};
const alone = { machine: 'O2', duration: 5, unattended: 5 };
const clash = (step, time, count = 1) => `${step} takes "Jig" at ${time}, when none is free. The shop has ${count}.`;

test('a tool may pass from one step to the next at once', () =>
  expect(messagesWith(['running', 'option', 'cut', 'oven'])).toEqual([]));

test('a tool is held from the changeover on, and while the machine waits for the run', () =>
  expect(messagesWith(['paint', 'oven'])).toEqual([clash('Step 2 of job "Part"', 130)]));

test('a tool is held through an unattended run', () =>
  expect(messagesWith(['cut'], 1, withStep(alone, 129, 134))).toEqual([clash('Step 1 of job "More"', 129)]));

test('two units serve two steps at once, and not three', () => {
  expect(messagesWith(Object.keys(STEPS), 2)).toEqual([]);
  expect(messagesWith(Object.keys(STEPS), 2, withStep(alone, 60, 65))).toEqual([clash('Step 1 of job "More"', 60, 2)]);
});

test('a running step holds its tool from time 0, even if it goes on later', () => {
  const paused = (shop, plan) => {
    withStep({ ...alone, status: 'running' }, 40, 45)(shop, plan);
    shop.machines.push({ id: 'O2', away: [{ from: 0, to: 40 }] });
  };
  expect(messagesWith(['option'], 1, paused)).toEqual([clash('Step 2 of job "Quick"', 9)]);
});

test.each([
  [{ outside: true, duration: 5 }, 65],
  [{ machine: 'O2', duration: 0 }, 60],
])('%j holds no tool', (operation, end) => expect(messagesWith(['cut'], 1, withStep(operation, 60, end))).toEqual([]));
