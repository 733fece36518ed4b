// Tells a from-to matrix of changeovers: the families that head its columns also name its rows.
import { anyOf, type Header, type Role } from '@shopcrew/shop-tables';
import { keyOf, textOf } from '@shopcrew/spreadsheet';

const MOST_ROWS = 2000;
/** The column of the families is among so many first ones, unless it is headed "From". */
const MOST_BEFORE = 3;
const BEFORE = anyOf('from, von, previous');
const AFTER = anyOf('to, nach, next');

/** Gives the roles of a matrix to the columns that are not `settled`, if the table is one. */
export function withMatrixRoles(
  { sheet, row, headings }: Header,
  roles: (Role | undefined)[],
  settled: (Role | undefined)[],
): void {
  const isList = headings.some(({ phrase }, i) => roles[i] === 'to' && AFTER.test(phrase)) && roles.includes('from');
  if (isList || settled.includes('duration')) return;
  const below = sheet.rows.slice(row + 1, row + MOST_ROWS);
  const keysIn = (column: number): Set<string> =>
    new Set(below.map((cells) => keyOf(textOf(cells?.[column]))).filter(Boolean));
  const namesHeadings = (column: number): boolean => {
    const keys = keysIn(column);
    return headings.some(({ text }, i) => i !== column && keys.has(keyOf(text)));
  };
  const isCorner = (role: Role | undefined, i: number): boolean =>
    role === 'from' || (i < MOST_BEFORE && (role ?? 'to') === 'to' && namesHeadings(i));
  const corner = roles.findIndex(isCorner);
  if (corner < 0) return;
  // A family may be called "A" or "M", which are also words for "to" and for minutes.
  const families = keysIn(corner);
  const isFamily = headings.map(({ text }, i) => i !== corner && families.has(keyOf(text)));
  if (roles.includes('duration') && !isFamily.includes(true)) return;
  roles[corner] = settled[corner] ?? (AFTER.test(headings[corner].phrase.split(BEFORE)[0]) ? 'to' : 'from');
  headings.forEach(({ text }, i) => {
    const hasTimes = below.some((cells) => /^\d/.test(textOf(cells?.[i])));
    const isFree = i !== corner && !settled[i] && roles[i] !== 'group' && roles[i] !== 'machine';
    if (isFree && (isFamily[i] || (text !== '' && hasTimes))) roles[i] = 'timeTo';
  });
}
