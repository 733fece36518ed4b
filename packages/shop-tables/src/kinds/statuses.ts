// Reads the status columns of the operations and the jobs.
import { quote } from '@shopcrew/primitives';
import { readFlag } from '../cells/marks.ts';
import { isFlag } from '../headings/phrases.ts';
import type { Column, Guess } from '../table/table.ts';
import {
  isConfirmed,
  likeliestStatus,
  type Status,
  STATUSES,
  statusNamed,
  statusWords,
  strongest,
} from '../words/statuses.ts';

/** The rows of each job's steps. */
type Jobs = number[][];

/** "Confirmed" is the word for done where no other is, and a job has steps with it and steps with another. */
function confirmsSteps(column: Column, jobs: Jobs): boolean {
  const hasOtherWord = jobs.some((rows) => rows.some((row) => statusNamed(column.peek(row)) === 'done'));
  const isMixed = (rows: number[]): boolean => new Set(rows.map((row) => isConfirmed(column.peek(row)))).size > 1;
  return !hasOtherWord && jobs.some((rows) => isMixed(rows) && rows.every((row) => column.peek(row) !== ''));
}

function guessFlag(word: string, { heading }: Column): Status | undefined {
  const isSet = readFlag(word);
  if (isSet === undefined || !isFlag(heading)) return undefined;
  if (!isSet) return 'waiting';
  if (/cancel/.test(heading.phrase)) return 'cancelled';
  return /hold|held/.test(heading.phrase) ? 'onHold' : 'done';
}

function guessStatus(word: string, column: Column, jobs: Jobs | undefined): Guess<Status> {
  const known = guessFlag(word, column) ?? statusNamed(word);
  if (known) return { guess: known };
  if (!isConfirmed(word)) {
    return {
      guess: likeliestStatus(word),
      doubt: { level: 'ask', message: `${quote(word)} is no status that Shopcrew knows.` },
    };
  }
  if (!jobs) return { guess: 'waiting' };
  if (confirmsSteps(column, jobs)) return { guess: 'done' };
  const message = `${quote(word)} could mean that the order is agreed, or that the step is finished.`;
  return { guess: 'waiting', doubt: { level: 'warn', message, done: 'Such steps were planned.', among: ['done'] } };
}

function columnReader(column: Column, jobs: Jobs | undefined): (row: number) => Status {
  const meaningOf = column.meanings(STATUSES, (word) => guessStatus(word, column, jobs));
  const { decisions } = column.table.layout;
  const known = new Map<string, Status>([['', 'waiting']]);
  return (row) => {
    const text = column.text(row);
    let status = known.get(text);
    if (status) return status;
    const isWhole = [column.heading.name, '*'].some((heading) => decisions.given(['words', heading, text]));
    status = (isWhole ? [text] : statusWords(text)).map((word) => meaningOf(word, row)).reduce(strongest, 'waiting');
    known.set(text, status);
    return status;
  };
}

/** Returns a row's status. Without `jobs` the columns are about whole orders. */
export function statusReader(columns: Column[], doneOn?: Column, jobs?: Jobs): (row: number) => Status {
  const readers = columns.map((column) => columnReader(column, jobs));
  return (row) => {
    let status: Status =
      doneOn && /[1-9]/.test(doneOn.text(row)) && !/^(1899|1900|1753|0001)/.test(doneOn.text(row)) ? 'done' : 'waiting';
    for (const read of readers) status = strongest(status, read(row));
    return status;
  };
}
