// What the usual words for a priority mean.
import { quote } from '@shopcrew/primitives';
import { type Guess, type PRIORITIES, readMark, words } from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

type Level = keyof typeof PRIORITIES;

const WORDS: Record<Level, string[]> = {
  low: words('low lowest minor c niedrig basse baja'),
  normal: words('normal medium med standard regular routine noturgent b mittel normale moyenne media'),
  high: words('high important major a hoch haute alta'),
  urgent: words(`urgent veryurgent rush hot critical highest veryhigh top asap expedite emergency aog eilig dringend
    urgente`),
};

export function guessPriority(word: string): Guess<Level> {
  const mark = readMark(word);
  const guess =
    (Object.keys(WORDS) as Level[]).find((level) => WORDS[level].includes(wordOf(word).replace(/\d|priority/g, ''))) ??
    (mark === undefined ? undefined : mark ? 'urgent' : 'normal');
  if (guess) return { guess };
  const message = `${quote(word)} is no priority that Shopcrew knows.`;
  return { guess: 'normal', doubt: { message, done: 'It was read as normal.' } };
}
