import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Example 1 of the thesis, in the indexed form. */
export const EXAMPLE_1 = {
  groupCount: 5,
  size: [5, 5, 5, 5, 5],
  skills: [
    [0, 1, 4],
    [1, 3],
    [2, 3],
    [0, 4],
    [1, 2, 3],
  ],
};

export function examplePath(name) {
  return fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
}

/** A shop file from `fixtures/`. Its right answers stand in the tests that use it. */
export function fixture(name) {
  return JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));
}

/** Two lathes, a mill, and three people. The best plan has Lmax 2. */
export function smallShop() {
  return {
    version: 1,
    machineGroups: [
      { id: 'Turning', machines: ['L1', 'L2'] },
      { id: 'Milling', machines: ['M1'] },
    ],
    workerGroups: [
      { id: 'Turners', size: 2, skills: ['Turning'] },
      { id: 'Ana', size: 1, skills: ['Turning', 'Milling'] },
    ],
    jobs: [
      {
        id: 'A',
        due: 8,
        operations: [
          { machine: 'L1', duration: 4 },
          { group: 'Milling', duration: 3 },
        ],
      },
      {
        id: 'B',
        release: 1,
        due: 7,
        operations: [
          { group: 'Turning', duration: 5 },
          { machine: 'M1', duration: 2 },
        ],
      },
    ],
  };
}
