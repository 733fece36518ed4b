import { validateShop } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { withoutMachines } from '../src/without-machines.ts';

test('a lock gives up only what needs a machine that is down, and a warning names its job', () => {
  const steps = {
    Moved: { group: 'Cut', lock: { start: 5, machine: 'C1', worker: 'Ana' } },
    Barred: { group: 'Cut', lock: { worker: 'Bo' } },
    Kept: { group: 'Cut', lock: { machine: 'C2' } },
    Running: { machine: 'C1', status: 'running', lock: { start: 9 } },
  };
  const given = validateShop({
    machineGroups: [{ id: 'Cut', machines: ['C1', 'C2'] }],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Cut'] },
      { id: 'Bo', size: 1, skills: ['Cut'], except: ['C2'] },
    ],
    jobs: Object.entries(steps).map(([id, step]) => ({ id, due: 0, operations: [{ duration: 5, ...step }] })),
  });
  const { shop, warnings } = withoutMachines(given, new Set(['C1']), 'down');
  expect(shop.jobs.map(({ operations }) => operations[0].lock)).toEqual([
    { start: 5, worker: 'Ana' },
    {},
    { machine: 'C2' },
    undefined,
  ]);
  expect(warnings.at(-1)?.message).toMatch(/^A lock of "Moved" and "Barred" needs a machine that is down/);
});
