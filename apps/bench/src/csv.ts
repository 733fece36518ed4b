/** Rows of numbers and of our own plain names, which need no quoting. */
export function toCsv<T>(rows: T[], columns: (keyof T & string)[]): string {
  const cell = (value: unknown): string => String(typeof value === 'number' ? Number(value.toFixed(6)) : value);
  return `${[columns, ...rows.map((row) => columns.map((column) => cell(row[column])))].map((cells) => cells.join(',')).join('\n')}\n`;
}
