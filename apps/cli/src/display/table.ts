import { formatNumber, largest } from '@shopcrew/primitives';
import stringWidth from 'string-width';

export interface TableOptions {
  /** The columns to align right. */
  numeric?: (column: number) => boolean;
  /** The most rows to show. */
  most?: number;
}

/** The columns that the text takes in a terminal. Looking for emoji is slow the first time, so plain text is spared it. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** A table without rules. Its cells must be printable. */
export function table(head: string[], rows: string[][], { numeric, most = Infinity }: TableOptions = {}): string {
  const shown = rows.length > most ? rows.slice(0, most - 1) : rows;
  const lines = [head, ...shown];
  const widths = head.map((_, column) => Math.max(1, largest(lines.map((cells) => widthOf(cells.at(column) ?? '')))));
  const pad = (cell: string, column: number): string => {
    const spaces = ' '.repeat(widths[column] - widthOf(cell));
    return numeric?.(column) ? spaces + cell : cell + spaces;
  };
  const more =
    rows.length > shown.length ? `\n… and ${formatNumber(rows.length - shown.length)} more: --json has them all.` : '';
  return lines.map((cells) => cells.map(pad).join('  ').replace(/ +$/, '')).join('\n') + more;
}
