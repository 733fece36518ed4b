// What a cell of a unit column says: the unit of its row's time, and perhaps what that time is for.
import { quote } from '@shopcrew/primitives';
import { type Guess, readHeading, TIME_UNITS, unitNamed } from '@shopcrew/shop-tables';
import { basisOf } from '../headings/phrases.ts';

/** `H`, `MINUTES`, `Min/Part`, `Parts/Hr`, `FixedHrs`. */
export function timeUnitNamed(text: string): string | undefined {
  const heading = readHeading(text.replace(/\/day$/i, '/days'));
  const basis = /fixed/i.test(text) ? 'runTotal' : basisOf(heading);
  const unit = basis ? heading.unit : unitNamed(text.replace(/\.$/, ''));
  return [...TIME_UNITS].find(([, each]) => each.unit === unit && each.basis === basis)?.[0];
}

export function guessTimeUnit(word: string): Guess<string> {
  const guess = timeUnitNamed(word);
  if (guess) return { guess };
  const among = ['hours', 'seconds', 'minutes per piece', 'hours per piece', 'pieces per hour', 'hours in all'];
  return {
    guess: 'minutes',
    doubt: { level: 'ask', message: `${quote(word)} is no unit that Shopcrew knows.`, among },
  };
}
