import { formatNumber, inputError } from '@shopcrew/primitives';

const MOST_CELLS = 20_000_000;

/** Blank cells count, since they take room too. */
export function checkCellCount(cells: number, place: string): void {
  if (cells > MOST_CELLS) {
    throw inputError(
      place,
      `It has more than ${formatNumber(MOST_CELLS)} cells.`,
      'Remove the columns, rows and sheets that are not needed.',
    );
  }
}
