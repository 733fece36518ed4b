import { validateShop } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { editShop } from '../src/workers/edit-shop.ts';

test('the running step of someone who is marked absent waits, with a warning, if nobody is free for it', () => {
  const names = ['Ana', 'Bo'];
  const shop = validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M0', 'M1'] }],
    workerGroups: names.map((id) => ({ id, size: 1, skills: ['Mill'] })),
    jobs: names.map((worker, j) => ({
      id: `J${j}`,
      due: 9,
      operations: [{ machine: `M${j}`, duration: 5, status: 'running', worker }],
    })),
  });
  const edited = editShop(shop, { teams: shop.workerGroups.with(0, { ...shop.workerGroups[0], absent: 1 }) });
  expect(edited.shop.workerGroups.map(({ absent }) => absent)).toEqual([1, undefined]);
  expect(edited.shop.jobs.map(({ operations }) => operations[0].status)).toEqual([undefined, 'running']);
  expect(edited.warnings).toMatchObject([{ message: expect.stringContaining('running step of "J0"') }]);
});
