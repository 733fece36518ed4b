import { checkProperty, randomShops, smallShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../src/index.ts';
import { acceptBasicShop } from '../src/validation/short-cut.ts';
import { validateInFull } from '../src/validation/validate-shop.ts';

const copy = (value) => JSON.parse(JSON.stringify(value));

/** As text, so that the order of the keys counts too. */
function inFull(value) {
  try {
    return JSON.stringify(validateInFull(value));
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return undefined;
  }
}

function partsOf(value) {
  return typeof value === 'object' ? [value, ...Object.values(value).flatMap(partsOf)] : [];
}

test('a random valid shop is accepted at once, as the full validator returns it', () =>
  checkProperty(100, randomShops(), (random) => {
    const shop = copy(random);
    expect(acceptBasicShop(shop)).toBeDefined();
    expect(JSON.stringify(acceptBasicShop(shop))).toBe(inFull(shop));
  }));

const KEYS =
  '$schema version unit machineGroups workerGroups jobs id machines size skills release due operations machine group duration step name'.split(
    ' ',
  );
const OTHER_KEYS = [
  'calendar',
  'status',
  'absent',
  'after',
  'wait',
  'family',
  'unattended',
  'dueAt',
  'schedule',
  'other',
];
const NUMBERS = [0, 1, -1, 1.5, 10_000, 1e12, 1e12 + 1, -1e12 - 1];
const VALUES = [
  ...NUMBERS,
  undefined,
  null,
  true,
  '',
  'minute',
  'A',
  'L1',
  'M1',
  'Turning',
  'Ana',
  [],
  {},
  ['L1'],
  [{}],
];

test('after random changes to a shop, the quick verdict is the full one, unless the shop has other keys', () =>
  checkProperty(
    2500,
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...VALUES)), { minLength: 1, maxLength: 2 }),
    (changes) => {
      const shop = smallShop();
      const parts = partsOf(shop);
      let isBasic = true;
      for (const [at, choice, value] of changes) {
        const part = parts[at % parts.length];
        const own = Object.keys(part);
        const keys = choice % 3 > 0 || Array.isArray(part) ? own : [...KEYS, ...OTHER_KEYS];
        const key = keys[Math.floor(choice / 3) % keys.length];
        isBasic &&= !OTHER_KEYS.includes(key) && !(part === shop && key === 'machines');
        part[key] = structuredClone(value);
      }
      const quick = JSON.stringify(acceptBasicShop(copy(shop)));
      if (quick !== undefined || isBasic) expect(quick).toBe(inFull(copy(shop)));
    },
  ));

test.each([
  [
    'machines',
    (shop, more) =>
      (shop.machineGroups[0].machines = [...Array(LIMITS.machines - 3 + more).keys()].map(String).concat('L1', 'L2')),
  ],
  [
    'work',
    (shop, more) =>
      (shop.jobs = [
        {
          id: 'A',
          due: 0,
          operations: [...Array(100).fill(LIMITS.time), more].map((duration) => ({ machine: 'L1', duration })),
        },
      ]),
  ],
])('both allow the most %s, and no more', (_, grow) => {
  const verdicts = [0, 1].map((more) => {
    const shop = smallShop();
    grow(shop, more);
    return [acceptBasicShop(shop), inFull(shop)].map(Boolean);
  });
  expect(verdicts).toEqual([
    [true, true],
    [false, false],
  ]);
});
