import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { BOLD, LINE, USUAL_FONT } from './font.ts';
import type { OutputCell, OutputSheet } from './output-sheet.ts';
import { printSetup } from './print-setup.ts';
import { type Layout, tableLayout } from './table-layout.ts';

/** The columns of a page of sentences, in characters. */
const PAGE = { label: 18, text: 100 };

/** Rows of a label and a sentence. Wrapped text does not make its own row taller in every program. */
function pageLayout(rows: OutputCell[][]): Layout {
  const data = rows.map((row) =>
    row.map((cell, i): Cell => {
      const value = typeof cell === 'string' ? cell : '';
      return {
        value,
        wrap: true,
        alignVertical: 'top',
        height: LINE * (0.5 + Math.ceil(value.length / PAGE.text)),
        ...(i === 0 && BOLD),
      };
    }),
  );
  return { data, widths: [PAGE.label, PAGE.text] };
}

export async function writeWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const laidOut = sheets.map((sheet) => {
    const { name, head, rows } = sheet;
    const { data, widths } = head ? tableLayout(head, sheet) : pageLayout(rows);
    return {
      sheet: name,
      data,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: head && 1,
      orientation: 'landscape' as const,
    };
  });
  const features = [USUAL_FONT, printSetup(sheets)];
  return new Uint8Array(await (await writeXlsxFile(laidOut, { features }).toBlob()).arrayBuffer());
}
