// Reads columns of words: the status of a step, an order, a machine or a person.
import { AVAILABILITY, type Guess, type Status, STATUSES, strongest } from '../mapping/guesses.ts';
import type { Column, Table } from '../table/table.ts';

function columnReader(column: Column, jobs: number[][] | undefined): (row: number) => Status {
  const { guesses } = column.table;
  const meaningOf = column.meanings(STATUSES, (word) => guesses.status(word, column, jobs));
  const { decisions } = column.table.layout;
  const known = new Map<string, Status>([['', 'waiting']]);
  return (row) => {
    const text = column.text(row);
    let status = known.get(text);
    if (status) return status;
    const isWhole = [column.heading.name, '*'].some((heading) => decisions.given(['words', heading, text]));
    status = (isWhole ? [text] : guesses.statusWords(text))
      .map((word) => meaningOf(word, row))
      .reduce(strongest, 'waiting');
    known.set(text, status);
    return status;
  };
}

/** Returns a row's status. Without `jobs` the columns are about whole orders. */
export function statusReader(columns: Column[], doneOn?: Column, jobs?: number[][]): (row: number) => Status {
  const readers = columns.map((column) => columnReader(column, jobs));
  return (row) => {
    let status: Status =
      doneOn && /[1-9]/.test(doneOn.text(row)) && !/^(1899|1900|1753|0001)/.test(doneOn.text(row)) ? 'done' : 'waiting';
    for (const read of readers) status = strongest(status, read(row));
    return status;
  };
}

/** Returns whether a row's machine or person is there. A blank says that they are. */
export function availabilityReader(table: Table): (row: number) => boolean {
  const says = wordsReader(table.columns('status'), AVAILABILITY, table.guesses.availability);
  return (row) => !says(row, 'unavailable');
}

/** Returns whether any of the columns has a word with that meaning in a row. */
export function wordsReader<T extends string>(
  columns: Column[],
  choices: Record<T, string>,
  guessOf: (word: string, column: Column) => Guess<T>,
): (row: number, meaning: T) => boolean {
  const readers = columns.map((column) => ({ column, read: column.meanings(choices, guessOf) }));
  return (row, meaning) =>
    readers.some(({ column, read }) => column.text(row) !== '' && read(column.text(row), row) === meaning);
}
