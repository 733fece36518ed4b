import { expect, test } from 'vitest';
import { optionName, optionsIn, printable, reword } from '../src/index.ts';

const asList = (...parts) => JSON.stringify(parts);

test('an app words each option that a message names, and nothing else', () => {
  const text = `Job "\`seed\`" needs ${optionName('seed')} or ${optionName('dateOrder', 'dmy')}.`;
  expect(text).toBe('Job "`seed`" needs option `seed` or option `dateOrder: "dmy"`.');
  expect(optionsIn(text)).toEqual(['seed', 'dateOrder']);
  expect(reword(text, asList)).toBe('Job "`seed`" needs ["seed",null] or ["dateOrder","dmy"].');
});

test.each(['2" pipe', 'a`b', 'C:\\u12', 'two\nlines', '\u202e', 'option `seed`', '$&'])(
  "a user's text %j reaches the app as it is",
  (heading) => {
    const text = printable(optionName('columns', { [heading]: 'job' }));
    expect(reword(text, asList)).toBe(asList('columns', { [heading]: 'job' }));
  },
);
