// What reading the rows asks for.
import { quote } from '@shopcrew/primitives';
import type { Column, Guess, Guesses } from '@shopcrew/shop-tables';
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
import { guessTimeUnit } from './time-units.ts';

/** Beside a run time for one piece, a time that is never longer is most likely for one piece too. */
function unattendedFor({ heading, table }: Column, isWithinRun: () => boolean): Guess<'piece' | 'order'> {
  const stated = basisOf(heading);
  if (stated ?? (table.run?.role !== 'run' || !isWithinRun())) return { guess: stated === 'run' ? 'piece' : 'order' };
  const message = `${quote(heading.name)} could be for one piece, or for the whole order.`;
  return { guess: 'piece', doubt: { message, done: 'It was multiplied by the quantity, like the run time.' } };
}

function unattendedIs({ heading, table }: Column): Guess<'part' | 'extra'> {
  const main = (table.column('duration') ?? table.run)?.heading;
  if (!heading.phrase.startsWith('auto') && !/attended|manual|labou?r/.test(main?.phrase ?? ''))
    return { guess: 'part' };
  const message = `${quote(heading.name)} may or may not be included in ${quote(main?.name ?? '')}.`;
  return { guess: 'extra', doubt: { message, done: 'It was added.' } };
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
