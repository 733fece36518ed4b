// How a workbook prints: one page wide, with the headings, the sheet's name and a number on every page.
// write-excel-file has no options for these. It takes them as a "feature", which adds to the XML.
import type { Feature } from 'write-excel-file/universal';
import { sanitizeTextContent } from 'write-excel-file/utility';
import type { OutputSheet } from './output-sheet.ts';

/** Excel's limits. A header has at most 255 characters, and each one of the caption may take two. */
const MOST_BREAKS = 1023;
const LONGEST_CAPTION = 100;
/** In inches. */
const SIDE_MARGIN = 0.4;

/** The place among the rows of the first row of each section. */
export function sectionStarts({ rows, sections }: OutputSheet): number[] {
  return sections ? rows.flatMap((row, i) => (i === 0 || row[0] !== rows[i - 1][0] ? [i] : [])) : [];
}

/** In a header `&` begins a code, and `&&` is the sign itself. `&A` is the sheet's name, and `&P` and `&N` count pages. */
function headerFooter({ caption = '' }: OutputSheet): string {
  const header = `&L&"Calibri,Bold"&16&A&R&"Calibri,Regular"${caption.slice(0, LONGEST_CAPTION).replaceAll('&', '&&')}`;
  const footer = '&R&"Calibri,Regular"Page &P of &N';
  return `<headerFooter><oddHeader>${sanitizeTextContent(header)}</oddHeader><oddFooter>${sanitizeTextContent(footer)}</oddFooter></headerFooter>`;
}

/** A break is named by the number of the row above it, and the head is row 1. */
function rowBreaks(sheet: OutputSheet): string {
  const starts = sheet.sections === 'pages' ? sectionStarts(sheet).slice(1) : [];
  if (starts.length === 0 || starts.length > MOST_BREAKS) return '';
  const breaks = starts.map((first) => `<brk id="${first + 1}" max="16383" man="1"/>`);
  return `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join('')}</rowBreaks>`;
}

function printTitles({ name, head }: OutputSheet, sheet: number): string {
  const firstRow = sanitizeTextContent(`'${name.replaceAll("'", "''")}'!$1:$1`);
  return head ? `<definedName name="_xlnm.Print_Titles" localSheetId="${sheet}">${firstRow}</definedName>` : '';
}

function withPrintSetup(xml: string, sheet: OutputSheet): string {
  // The sheet ends with its margins and its page setup. The order of the elements is fixed.
  const tail = xml.lastIndexOf('<pageMargins ');
  const after = headerFooter(sheet) + rowBreaks(sheet);
  return (
    xml.slice(0, tail).replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>') +
    (sheet.head ? '<printOptions gridLines="1"/>' : '') +
    xml.slice(tail).replace(/<pageSetup [^>]*>/, (setup) => setup + after)
  );
}

const ATTRIBUTES: Partial<Record<string, Record<string, number>>> = {
  pageMargins: { left: SIDE_MARGIN, right: SIDE_MARGIN },
  pageSetup: { fitToHeight: 0 },
};

export function printSetup(sheets: OutputSheet[]): Feature<Blob> {
  const names = sheets.map(printTitles).join('');
  const titles = names && `<definedNames>${names}</definedNames>`;
  return {
    files: {
      transform: {
        'xl/workbook.xml': { transform: (xml) => xml.replace('<definedNames/>', () => titles) },
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _, { sheetIndex }) => withPrintSetup(xml, sheets[sheetIndex]),
          transformElementAttributes: (tag, attributes) =>
            tag in ATTRIBUTES ? { ...attributes, ...ATTRIBUTES[tag] } : attributes,
        },
      },
    },
  };
}
