// A workbook as a zip file of parts (ECMA-376, part 2). `arePristine` knows it by having no others than these.
import { formatNumber, inputError } from '@shopcrew/primitives';
import { joinChunks, utf8 } from './chunk.ts';
import { DECLARATION, MAIN, SCHEMAS, xmlAttribute } from './markup.ts';
import { type LongSheet, MOST_ROWS } from './output-sheet.ts';
import { printTitles } from './print-setup.ts';
import { SharedTexts } from './shared-texts.ts';
import { Styles } from './styles.ts';
import { packSheet } from './write-sheet.ts';
import { type Gzip, pack, type Packed, usualGzip, zipChunks } from './zip.ts';

interface Part {
  type: string;
  path: string;
}

function relationshipsXml(parts: Part[]): string {
  const each = parts.map(
    ({ type, path }, i) =>
      `<Relationship Id="rId${i + 1}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function typesXml(parts: Part[]): string {
  const each = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return [
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    ...each,
    '</Types>',
  ].join('');
}

function workbookXml(sheets: LongSheet[]): string {
  const each = sheets.map(
    ({ name }, i) => `<sheet name="${xmlAttribute(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  return [
    `${DECLARATION}<workbook ${MAIN} xmlns:r="${SCHEMAS}/officeDocument/2006/relationships">`,
    `<workbookPr/><bookViews><workbookView/></bookViews><sheets>${each.join('')}</sheets>`,
    `${printTitles(sheets)}<calcPr/></workbook>`,
  ].join('');
}

function refuseTooLong({ name, rows }: LongSheet): void {
  if (rows.length <= MOST_ROWS) return;
  throw inputError(
    `sheet ${name}`,
    `It would have ${formatNumber(rows.length)} rows, and a workbook's sheet holds ${formatNumber(MOST_ROWS)}.`,
    'Save it as .json instead.',
  );
}

/** The file in pieces. Only what is packed stays in memory. */
export async function workbookChunks(sheets: LongSheet[], gzip: Gzip = usualGzip): Promise<Uint8Array[]> {
  sheets.forEach(refuseTooLong);
  const book = { texts: new SharedTexts(), styles: new Styles() };
  const parts = [
    ...sheets.map((_, i) => ({ type: 'worksheet', path: `worksheets/sheet${i + 1}.xml` })),
    { type: 'sharedStrings', path: 'sharedStrings.xml' },
    { type: 'styles', path: 'styles.xml' },
  ];
  const packedSheets: [string, Packed][] = [];
  for (const [i, sheet] of sheets.entries()) {
    packedSheets.push([`xl/${parts[i].path}`, await packSheet(sheet, book, gzip)]);
  }
  const others = Object.entries({
    '[Content_Types].xml': [utf8(typesXml(parts))],
    '_rels/.rels': [utf8(relationshipsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }]))],
    'xl/_rels/workbook.xml.rels': [utf8(relationshipsXml(parts))],
    'xl/workbook.xml': [utf8(workbookXml(sheets))],
    'xl/styles.xml': [utf8(book.styles.xml())],
    'xl/sharedStrings.xml': book.texts.chunks(),
  }).map(async ([path, chunks]): Promise<[string, Packed]> => [path, await pack(chunks, gzip)]);
  return zipChunks([...(await Promise.all(others)), ...packedSheets]);
}

export async function writeWorkbook(sheets: LongSheet[]): Promise<Uint8Array> {
  return joinChunks(await workbookChunks(sheets));
}
