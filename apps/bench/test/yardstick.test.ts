import { expect, test } from 'vitest';
import { chooseShops } from '../src/yardstick/shops.ts';
import { flagsOf, spread } from '../src/yardstick/yardstick.ts';

test('a name chooses one shop, or those that go on from it after a hyphen', () => {
  const all = ['shifts-40', 'shifts-400', 'tune-60'];
  expect(chooseShops(all)).toEqual(all);
  expect(chooseShops(all, ['shifts-40'])).toEqual(['shifts-40']);
  expect(chooseShops(all, ['tune', 'shifts', 'tune-60'])).toEqual(['tune-60', 'shifts-40', 'shifts-400']);
  expect(() => chooseShops(all, ['shifts-4'])).toThrow('There is no shop "shifts-4"');
});

test('options in JSON become flags', () => {
  expect(flagsOf('{"float": ["Ann", "Bob"], "timeLimit": 2}')).toEqual(['--float', 'Ann,Bob', '--time-limit', '2']);
  for (const text of ['float=all', '[]', 'null', '"all"']) expect(() => flagsOf(text)).toThrow('no JSON object');
});

test('a figure is the median of the seeds, with their range if they differ', () => {
  expect(spread([30, 2, 4, 1])).toBe('3 (1 to 30)');
  expect(spread([7, 7])).toBe('7');
});
