import { range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { extendedKeys, validateShop } from '../src/index.ts';

const shopOf = (tools, ...steps) => ({
  machineGroups: [{ id: 'Cut', machines: ['C1', 'C2', 'C3'] }],
  workerGroups: [{ id: 'Crew', size: 3, skills: ['Cut'] }],
  tools,
  jobs: steps.map((step, j) => ({ id: `J${j}`, due: 0, operations: [{ group: 'Cut', duration: 5, ...step }] })),
});

function problemsOf(shop) {
  try {
    validateShop(shop);
    return [];
  } catch (error) {
    return error.problems.map(({ place, message }) => `${place}: ${message}`);
  }
}

const jig = { id: 'Jig' };
const running = { status: 'running', tools: ['Jig'] };
const many = (length) => range(length).map((i) => ({ id: `T${i}` }));
const needing = (tools) => shopOf(tools, { tools: tools.map(({ id }) => id) });

test.each([
  ['jobs[0].operations[0].tools[0] ("J0"): There is no tool "Jog".', shopOf([jig], { tools: ['Jog'] })],
  ['jobs[0].operations[0].tools[0] ("J0"): There is no tool "Jig".', shopOf(undefined, { tools: ['Jig'] })],
  ['jobs[0].operations[0].tools[1] ("J0"): The tool "Jig" is listed twice.', shopOf([jig], { tools: ['Jig', 'Jig'] })],
  ['tools[1].id ("Jig"): The tool "Jig" is listed twice.', shopOf([jig, jig])],
  ['tools[0].count ("Jig"): 0 is too small.', shopOf([{ ...jig, count: 0 }])],
  ['tools: 10,001 tools are too many.', shopOf([jig, { id: 'Pallet', count: 10_000 }])],
  ['tools: 10,001 tools are too many.', shopOf(many(10_001))],
  ['jobs[0].operations[0].tools ("J0"): 21 tools on a step are too many.', needing(many(21))],
  [
    'jobs[1].operations[0].tools[0] ("J1"): 2 running steps hold "Jig", but the shop has only 1.',
    shopOf([jig], running, running),
  ],
])('%s', (problem, shop) => expect(problemsOf(shop)).toEqual([problem]));

test.each([
  ['the most tools', shopOf(many(10_000))],
  ['the most on a step', needing(many(20))],
  ['a unit for each running step', shopOf([{ ...jig, count: 2 }], running, running)],
  [
    'running steps that hold nothing',
    shopOf([jig], running, { ...running, duration: 0 }, { ...running, group: undefined, outside: true }),
  ],
])('a shop with %s is valid, and has that key', (_, shop) =>
  expect(extendedKeys(validateShop(shop))).toContain('tools'),
);
