// How a workbook prints: one page wide, with the headings, the sheet's name and a number on every page.
import { xmlText } from './markup.ts';
import type { LongSheet } from './output-sheet.ts';

/** Excel's limits. A header has at most 255 characters, and each one of the caption may take two. */
const MOST_BREAKS = 1023;
const LONGEST_CAPTION = 100;

export const FIT_TO_PAGE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
/** In inches. The paper is A4. */
const MARGINS = '<pageMargins left="0.4" right="0.4" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>';
const PAPER = '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>';

/** In a header `&` begins a code, and `&&` is the sign itself. `&A` is the sheet's name, and `&P` and `&N` count pages. */
function headerFooter({ caption = '' }: LongSheet): string {
  const header = `&L&"Calibri,Bold"&16&A&R&"Calibri,Regular"${caption.slice(0, LONGEST_CAPTION).replaceAll('&', '&&')}`;
  const footer = '&R&"Calibri,Regular"Page &P of &N';
  return `<headerFooter><oddHeader>${xmlText(header)}</oddHeader><oddFooter>${xmlText(footer)}</oddFooter></headerFooter>`;
}

/** A break is named by the number of the row above it. */
function rowBreaks({ sections }: LongSheet, sectionStarts: number[]): string {
  const starts = sections === 'pages' ? sectionStarts.slice(1) : [];
  if (starts.length === 0 || starts.length > MOST_BREAKS) return '';
  const breaks = starts.map((first) => `<brk id="${first - 1}" max="16383" man="1"/>`);
  return `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join('')}</rowBreaks>`;
}

/** What follows a sheet's cells, in the order that Excel asks for. `sectionStarts` are the numbers of rows. */
export function printSetup(sheet: LongSheet, sectionStarts: number[] = []): string {
  const grid = sheet.head ? '<printOptions gridLines="1"/>' : '';
  return grid + MARGINS + PAPER + headerFooter(sheet) + rowBreaks(sheet, sectionStarts);
}

/** Repeats each table's first row on every page. */
export function printTitles(sheets: LongSheet[]): string {
  const names = sheets.map(({ name, head }, sheet) => {
    const firstRow = xmlText(`'${name.replaceAll("'", "''")}'!$1:$1`);
    return head ? `<definedName name="_xlnm.Print_Titles" localSheetId="${sheet}">${firstRow}</definedName>` : '';
  });
  return names.some(Boolean) ? `<definedNames>${names.join('')}</definedNames>` : '';
}
