// Some points of a mapping come up only as the rows are read, such as what a status word means. These are their choices, and
// what reading asks of whoever proposed the mapping.
import type { Heading } from '../table/heading.ts';
import type { Doubt } from './decisions.ts';

/** Where a cell or a row has several, the later here wins. */
export const STATUSES = {
  waiting: 'still to do',
  running: 'under way',
  onHold: 'not to be planned for now',
  done: 'finished',
  cancelled: 'not to be done',
};

export type Status = keyof typeof STATUSES;

const STRENGTHS = Object.keys(STATUSES);

export function strongest(a: Status, b: Status): Status {
  return STRENGTHS.indexOf(b) > STRENGTHS.indexOf(a) ? b : a;
}

export const MARKS = {
  trained: 'may work alone',
  untrained: 'may not',
  1: 'level 1',
  2: 'level 2',
  3: 'level 3',
  4: 'level 4',
  5: 'level 5',
};

export type Mark = `${keyof typeof MARKS}`;

export const AVAILABILITY = { available: 'there to work', unavailable: 'down, away or gone' };
export const LEAVE = { away: 'it takes place', ignore: 'it was refused or called off' };
export const HOURS = { open: 'the shop works then', closed: 'a break, or other time off' };
export const WHERE = { outside: 'the step is done outside', inside: 'it is done here' };
export const PRIORITIES = {
  low: 'less urgent than usual',
  normal: 'as usual',
  high: 'more urgent',
  urgent: 'the most urgent',
};
export const DAYS_OUTSIDE = { calendar: 'days by the wall clock, weekends too', working: "the shop's working days" };
export const SKILL_DATES = {
  training: 'days of training, which count once they have come',
  expiry: 'days of expiry',
  any: 'any date counts',
};

/** The likeliest choice, with a doubt if it is not sure. */
export interface Guess<T> {
  guess: T;
  doubt?: Omit<Doubt, 'place'> | undefined;
}

export interface Guesses<Column> {
  /** The words in a cell that may hold several statuses. */
  statusWords: (text: string) => string[];
  /** `jobs` has the rows of each job's steps, unless the column is about whole orders. */
  status: (word: string, column: Column, jobs?: number[][]) => Guess<Status>;
  availability: (word: string, column: Column) => Guess<keyof typeof AVAILABILITY>;
  leave: (word: string) => Guess<keyof typeof LEAVE>;
  hours: (word: string, column: Column) => Guess<keyof typeof HOURS>;
  where: (word: string, column: Column) => Guess<keyof typeof WHERE>;
  priority: (word: string) => Guess<keyof typeof PRIORITIES>;
  timeUnit: (word: string) => Guess<string>;
  /** `others` are the keys of all the marks in the table. */
  mark: (text: string, others: ReadonlySet<string>) => Guess<Mark>;
  /** By the share of a table's dates that are after the plan's start. */
  skillDates: (toCome: number) => Guess<keyof typeof SKILL_DATES>;
  daysOutside: (column: Column) => Guess<keyof typeof DAYS_OUTSIDE>;
  /** Whether the unattended time is for a piece. `isWithinRun` says that it is never longer than the run time of one. */
  unattendedFor: (column: Column, isWithinRun: () => boolean) => Guess<'piece' | 'order'>;
  unattendedIs: (column: Column) => Guess<'part' | 'extra'>;
  /** The key of the group or machine that heads a column of a skills matrix. */
  placeIn: (heading: Heading, places: ReadonlySet<string>) => string | undefined;
  /** The rows of a skills table that are people, and no totals, targets or legend. `names` is its column of those. */
  people: (names: Column, nameOf: (row: number) => string) => number[];
  namesVendor: (text: string) => boolean;
  namesSubcontractors: (place: string) => boolean;
  namesBreaks: (sheet: string) => boolean;
  namesAbsence: (word: string) => boolean;
  /** Whether a column of due dates or releases has one for each step. */
  datesSteps: (heading: Heading) => boolean;
}
