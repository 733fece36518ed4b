// What the words and the headings of outside work mean.
import { wordOf } from '@shopcrew/spreadsheet';
import { readFlag } from '../cells/marks.ts';
import { anyOf, words } from '../fields/headings.ts';
import { readHeading } from '../headings/heading.ts';
import type { DAYS_OUTSIDE, Guess, WHERE } from '../mapping/guesses.ts';
import type { Column } from '../table/table.ts';

const INSIDE = words('inhouse inside internal intern interne interno own self us make');
const OUTSIDE = words('outside external extern subcontract subcontracted outsourced buy');

/** Of a word that is no yes or no. */
function meansOutside(text: string): boolean {
  return !INSIDE.includes(wordOf(text));
}

export function namesVendor(text: string): boolean {
  return text !== '' && readFlag(text) === undefined && meansOutside(text) && !OUTSIDE.includes(wordOf(text));
}

/** The name of a work centre that stands for the subcontractors. */
const ELSEWHERE = anyOf('outside, osp, subcon*, sub con*, outsourc*, extern*, vendor, fremd*');

export function namesSubcontractors(place: string): boolean {
  return ELSEWHERE.test(readHeading(place).phrase);
}

export function guessWhere(word: string, { heading }: Column): Guess<keyof typeof WHERE> {
  const mark = readFlag(word);
  const isOutside = mark === undefined ? meansOutside(word) : mark !== heading.phrase.startsWith('inside');
  return { guess: isOutside ? 'outside' : 'inside' };
}

export function guessDaysOutside({ heading, unit }: Column): Guess<keyof typeof DAYS_OUTSIDE> {
  if (/work|business/.test(heading.phrase)) return { guess: 'working' };
  if (heading.phrase.includes('calendar') || unit === 'weeks') return { guess: 'calendar' };
  const message = 'The days of a step that is done outside could be calendar days or working days.';
  return {
    guess: 'calendar',
    doubt: { message, done: 'They were read as calendar days, which run through weekends.' },
  };
}
