import { type Cell, textOf, wordOf } from '@shopcrew/spreadsheet';

const YES = new Set('x y yes true t ok trained ja j wahr oui vrai si'.split(' '));
const NO = new Set('n no false f none na nein falsch non faux'.split(' '));

/** True or false for a tick, a word or a dash, false for a blank, and undefined for anything else. */
export function readMark(cell: Cell): boolean | undefined {
  if (cell === undefined || typeof cell === 'boolean') return cell ?? false;
  const text = textOf(cell);
  if (/^[✓✔☑✅√×●■+*]\uFE0F?$/u.test(text) || YES.has(wordOf(text))) return true;
  return /^[-–—−.☐□✗✘❌]+$/.test(text) || NO.has(wordOf(text)) ? false : undefined;
}

/** As `readMark`, and also a database's 0, 1 and -1. */
export function readFlag(text: string): boolean | undefined {
  return /^-?[01]$/.test(text) ? text !== '0' : readMark(text);
}

/** A number, as in `3`, `Level 3`, `L3`, `80%` or `3 - Competent`, without the words round it. */
export function levelText(text: string): string {
  return text.replace(/^(level|stufe|niveau|nivel|l)\s*|\s*%$/gi, '').replace(/^(\d)\s*[-–:=(].*\p{L}.*$/u, '$1');
}
