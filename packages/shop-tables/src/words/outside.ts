// What the words in a column of outside work mean.
import { wordOf } from '@shopcrew/spreadsheet';
import { readFlag } from '../cells/marks.ts';
import { words } from '../headings/synonyms.ts';

const INSIDE = words('inhouse inside internal intern interne interno own self us make');
const OUTSIDE = words('outside external extern subcontract subcontracted outsourced buy');

/** Of a word that is no yes or no. */
export function meansOutside(text: string): boolean {
  return !INSIDE.includes(wordOf(text));
}

export function namesVendor(text: string): boolean {
  return text !== '' && readFlag(text) === undefined && meansOutside(text) && !OUTSIDE.includes(wordOf(text));
}
