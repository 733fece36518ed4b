import { largest } from '@shopcrew/primitives';
import writeXlsxFile, { type Cell, type Feature } from 'write-excel-file/universal';
import type { OutputCell, OutputSheet } from './output-sheet.ts';

const DATE_FORMAT = 'ddd yyyy-mm-dd hh:mm';
const BOLD = { fontWeight: 'bold', fontFamily: 'Calibri', fontSize: 12 } as const;
/** Excel refuses a longer text. */
const LONGEST_TEXT = 32_767;
/** Of a page of sentences: its columns in characters, and a line in points. */
const PAGE = { label: 18, text: 100, line: 16 };

function toCell(cell: OutputCell): Cell {
  if (typeof cell === 'string') return cell.slice(0, LONGEST_TEXT);
  if (cell === null || typeof cell === 'number') return cell;
  // A format that looks like a time cannot show a negative one, so lengths are in hours.
  return 'moment' in cell
    ? { value: new Date(cell.moment * 60_000), format: DATE_FORMAT, align: 'left' }
    : { value: cell.minutes / 60, format: '0.00_)_)' };
}

function widthOf(cell: OutputCell | undefined): number {
  return typeof cell === 'object' ? (cell && 'moment' in cell ? DATE_FORMAT.length : 8) : String(cell ?? '').length;
}

function tableOf(head: string[], rows: OutputCell[][]): { data: Cell[][]; widths: number[] } {
  const isNumber = (cell: OutputCell | undefined): boolean =>
    typeof cell === 'number' || (typeof cell === 'object' && cell !== null && 'minutes' in cell);
  const header = head.map((value, i): Cell => ({
    value,
    ...BOLD,
    backgroundColor: '#E3E9F0',
    align: isNumber(rows.at(0)?.[i]) ? 'right' : 'left',
  }));
  return {
    data: [header, ...rows.map((row) => row.map(toCell))],
    widths: head.map(
      (title, i) => 3 + Math.min(50, Math.max(title.length, largest(rows.map((row) => widthOf(row.at(i)))))),
    ),
  };
}

/** Rows of a label and a sentence. Wrapped text does not make its own row taller in every program. */
function pageOf(rows: OutputCell[][]): { data: Cell[][]; widths: number[] } {
  const data = rows.map((row) =>
    row.map((cell, i): Cell => {
      const value = typeof cell === 'string' ? cell : '';
      return {
        value,
        wrap: true,
        alignVertical: 'top',
        height: PAGE.line * (0.5 + Math.ceil(value.length / PAGE.text)),
        ...(i === 0 && BOLD),
      };
    }),
  );
  return { data, widths: [PAGE.label, PAGE.text] };
}

/** Prints each sheet one page wide. */
const FIT_TO_WIDTH: Feature<Blob> = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transform: (xml) =>
          xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace('<pageSetup ', '$&fitToHeight="0" '),
      },
    },
  },
};

export async function writeWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const laidOut = sheets.map(({ name, head, rows }) => {
    const { data, widths } = head ? tableOf(head, rows) : pageOf(rows);
    return {
      sheet: name,
      data,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: head && 1,
      orientation: 'landscape' as const,
    };
  });
  return new Uint8Array(await (await writeXlsxFile(laidOut, { features: [FIT_TO_WIDTH] }).toBlob()).arrayBuffer());
}
