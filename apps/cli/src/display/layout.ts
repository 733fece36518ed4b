import { formatNumber } from '@shopcrew/primitives';
import Table from 'cli-table3';

export const WIDTH = 80;

/** A number stays with its unit of time. */
export function wrap(text: string, width = WIDTH): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: +(?!(?:d|h|min)\\b)|$)`, 'gu'), '$1\n').trimEnd();
}

export interface TableOptions {
  /** The columns to align right. */
  numeric?: (column: number) => boolean;
  /** The most rows to show. */
  most?: number;
}

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
  'left',
  'left-mid',
  'mid',
  'mid-mid',
  'right',
  'right-mid',
];

/** A table without rules. Its cells must be printable. */
export function table(head: string[], rows: string[][], { numeric, most = Infinity }: TableOptions = {}): string {
  const shown = rows.length > most ? rows.slice(0, most - 1) : rows;
  const drawn = new Table({
    head,
    chars: { ...Object.fromEntries(BORDERS.map((name) => [name, ''])), middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: head.map((_, column) => (numeric?.(column) ? 'right' : 'left')),
  });
  drawn.push(...shown);
  const more =
    rows.length > shown.length ? `\n… and ${formatNumber(rows.length - shown.length)} more: --json has them all.` : '';
  return drawn.toString().replace(/ +$/gm, '') + more;
}
