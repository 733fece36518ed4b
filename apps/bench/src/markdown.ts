import { formatNumber } from '@shopcrew/primitives';

export type Cell = string | number;

/** Whole numbers in full, and others to three figures. */
export function figure(value: number): string {
  return formatNumber(
    Number.isInteger(value) || Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)),
  );
}

function row(cells: Cell[]): string {
  return `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
}

export function markdownTable(head: string[], rows: Cell[][]): string {
  return [head, head.map(() => '---'), ...rows].map(row).join('\n');
}

/** Prints a table's head, and returns a function that prints each row as it is measured. */
export function startTable(head: string[]): (...cells: Cell[]) => void {
  console.log(`\n${markdownTable(head, [])}`);
  return (...cells) => console.log(row(cells));
}
