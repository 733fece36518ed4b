// What reading the rows asks for.
import { quote } from '@shopcrew/primitives';
import { type Column, type Guess, type Guesses, readHeading, TIME_UNITS, unitNamed } from '@shopcrew/shop-tables';
import { basisOf, isEnd, isOfStep } from '../headings/phrases.ts';
import { placeIn } from '../headings/sub-headings.ts';
import { namesBreaks } from '../sheets/sheet-names.ts';
import { guessAvailability, guessLeave, namesAbsence } from './availability.ts';
import { guessHours } from './hours.ts';
import { guessDaysOutside, guessWhere, namesSubcontractors, namesVendor } from './outside.ts';
import { guessPriority } from './priorities.ts';
import { guessMark, guessSkillDates } from './skill-marks.ts';
import { peopleRows } from './skill-rows.ts';
import { guessStatus, statusWords } from './statuses.ts';

/** Beside a run time for one piece, a time that is never longer is most likely for one piece too. */
function unattendedFor({ heading, table }: Column, isWithinRun: () => boolean): Guess<'piece' | 'order'> {
  const stated = basisOf(heading);
  if (stated ?? (table.run?.role !== 'run' || !isWithinRun())) return { guess: stated === 'run' ? 'piece' : 'order' };
  const message = `${quote(heading.name)} could be for one piece, or for the whole order.`;
  return { guess: 'piece', doubt: { message, done: 'It was multiplied by the quantity, like the run time.' } };
}

function unattendedIs({ heading, table }: Column): Guess<'part' | 'extra'> {
  const main = (table.column('duration') ?? table.run)?.heading;
  const isBeside = heading.phrase.startsWith('auto') || /attended|manual|labou?r/.test(main?.phrase ?? '');
  if (!isBeside) return { guess: 'part' };
  const message = `${quote(heading.name)} may or may not be included in ${quote(main?.name ?? '')}.`;
  return { guess: 'extra', doubt: { message, done: 'It was added.' } };
}

/** `H`, `MINUTES`, `Min/Part`, `Parts/Hr`, `FixedHrs`. */
export function timeUnitNamed(text: string): string | undefined {
  const heading = readHeading(text.replace(/\/day$/i, '/days'));
  const basis = /fixed/i.test(text) ? 'runTotal' : basisOf(heading);
  const unit = basis ? heading.unit : unitNamed(text.replace(/\.$/, ''));
  return [...TIME_UNITS].find(([, each]) => each.unit === unit && each.basis === basis)?.[0];
}

function guessTimeUnit(word: string): Guess<string> {
  const guess = timeUnitNamed(word);
  if (guess) return { guess };
  const among = ['hours', 'seconds', 'minutes per piece', 'hours per piece', 'pieces per hour', 'hours in all'];
  return {
    guess: 'minutes',
    doubt: { level: 'ask', message: `${quote(word)} is no unit that Shopcrew knows.`, among },
  };
}

export const GUESSES: Guesses<Column> = {
  statusWords,
  status: guessStatus,
  availability: guessAvailability,
  leave: guessLeave,
  hours: guessHours,
  where: guessWhere,
  priority: guessPriority,
  timeUnit: guessTimeUnit,
  mark: guessMark,
  skillDates: guessSkillDates,
  daysOutside: guessDaysOutside,
  unattendedFor,
  unattendedIs,
  placeIn,
  people: peopleRows,
  namesVendor,
  namesSubcontractors,
  namesBreaks,
  namesAbsence,
  datesSteps: (heading) => isOfStep(heading) || isEnd(heading),
};
