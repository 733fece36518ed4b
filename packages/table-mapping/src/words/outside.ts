// What the words and the headings of outside work mean.
import {
  anyOf,
  type Column,
  type DAYS_OUTSIDE,
  type Guess,
  readFlag,
  readHeading,
  type WHERE,
  words,
} from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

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
