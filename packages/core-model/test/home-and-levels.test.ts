import { expect, test } from 'vitest';
import { applyChanges, extendedKeys, validateShop } from '../src/index.ts';

const shopWith = (more) =>
  validateShop({
    machineGroups: ['Cut', 'Paint'].map((id) => ({ id, machines: [id] })),
    workerGroups: [{ id: 'Crew', size: 2, skills: ['Cut'], ...more }],
  });

test.each([
  [{ home: 'Paint' }, 'home', '"Crew" has a home in "Paint", but is not trained for it.'],
  [{ home: 'Cutt' }, 'home', 'There is no machine group "Cutt".'],
  [{ levels: { Paint: 2 } }, 'levels', '"Crew" has a level in "Paint", but is not trained for it.'],
  [{ levels: { Cut: 0 } }, 'levels.Cut', '0 is too small.'],
  [{ levels: { Cut: 1.5 } }, 'levels.Cut', '1.5 is not a whole number.'],
])('%j is refused', (more, key, message) => {
  const problems = [expect.objectContaining({ place: `workerGroups[0].${key} ("Crew")`, message })];
  expect(() => shopWith(more)).toThrow(expect.objectContaining({ problems }));
});

test('a home and levels are no further rules, and each of a team that is split keeps them', () => {
  const own = { home: 'Cut', levels: { Cut: 3 } };
  expect(extendedKeys(shopWith(own))).toEqual([]);
  const trained = applyChanges(shopWith(own), [{ kind: 'train', workers: ['Crew 1'], machineGroup: 'Paint' }]);
  expect(trained.workerGroups).toMatchObject([own, own]);
});
