// The workbooks that Shopcrew wrote. What their cells mean is known, so their mapping is fixed and not proposed.
import { KINDS, LIST_ONLY, type TableMapping, TABLES, writtenColumn } from '@shopcrew/shop-tables';
import { type Sheet, textOf } from '@shopcrew/spreadsheet';
import { isSkillList, type Source } from './source.ts';

function beginsWith(sheets: Sheet[], name: string, texts: string[]): boolean {
  return sheets.some((sheet) => sheet.name === name && texts.every((text, i) => textOf(sheet.rows[0]?.[i]) === text));
}

/** The template, whether or not it has been filled in. */
function isTemplate(sheets: Sheet[]): boolean {
  return beginsWith(sheets, 'Help', ['How to use this']) && sheets.some(({ name }) => name === 'Operations');
}

/** A shop as `convert` wrote it, which no spreadsheet program has saved since. */
export function isOwnWorkbook(sheets: Sheet[]): boolean {
  return (
    sheets.every(({ isPristine }) => isPristine) &&
    !isTemplate(sheets) &&
    beginsWith(sheets, 'Operations', ['Job', 'Step', 'Group', 'Machine']) &&
    beginsWith(sheets, 'Machines', ['Machine', 'Group']) &&
    beginsWith(sheets, 'Skills', ['Worker'])
  );
}

/** It follows from the descriptions by which the sheet was written. */
function writtenEntry({ sheet, headers }: Source): TableMapping | undefined {
  const kind = KINDS.find((each) => TABLES[each].sheet === sheet.name);
  if (!kind) return undefined;
  const headings = headers.at(0)?.headings ?? [];
  const columns: Record<string, string> = {};
  const units: Record<string, string> = {};
  for (const { text, name } of headings) {
    const column = writtenColumn(kind, text);
    if (!column || (LIST_ONLY.includes(column.role) && !isSkillList(headings))) continue;
    columns[name] = column.role;
    if (column.unit) units[name] = column.unit;
  }
  return { is: kind, columns, units };
}

export function attachOwnMapping(sources: Source[], isLiteral: boolean): void {
  // The template's cells show a time even where a date alone is typed.
  const midnight = isLiteral ? 'start' : 'end';
  const rules = { dueAtMidnight: midnight, endsAtMidnight: midnight, ...(isLiteral && { numbers: 'levels' }) };
  if (!isLiteral && !isTemplate(sources.map(({ sheet }) => sheet))) return;
  for (const source of sources) {
    source.decisions.followProfile({ rules, checks: isLiteral && { noTimeOutside: 'accept' } });
    const entry = isLiteral && writtenEntry(source);
    if (entry) source.profile = { entry };
  }
}
