// Tells a from-to matrix of changeovers: the families that head its columns also name its rows.
import { keyOf, textOf } from '@shopcrew/spreadsheet';
import type { Role } from '../mapping/fields.ts';
import type { Frame } from '../table/layout.ts';

const MOST_ROWS = 2000;

/** Gives the roles of a matrix to the columns that have none, if the table is one. */
export function withMatrixRoles({ sheet, row, headings }: Frame, roles: (Role | undefined)[]): void {
  if (roles.includes('duration')) return;
  const below = sheet.rows.slice(row + 1, row + MOST_ROWS);
  const headed = new Set(headings.map(({ text }) => keyOf(text)).filter(Boolean));
  const namesHeadings = (column: number): boolean => below.some((cells) => headed.has(keyOf(textOf(cells?.[column]))));
  const corner = roles.findIndex(
    (role, i) => role === 'from' || (i < 3 && (role ?? 'to') === 'to' && namesHeadings(i)),
  );
  if (corner < 0) return;
  roles[corner] ??= 'from';
  headings.forEach(({ text }, i) => {
    const hasTimes = below.some((cells) => /^\d/.test(textOf(cells?.[i])));
    if (text !== '' && hasTimes) roles[i] ??= 'timeTo';
  });
}
