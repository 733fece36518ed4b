import { strToU8, zipSync } from 'fflate';

export const textCell = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const styledCell = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
export const STYLE = { date: 1, dateTime: 2, elapsed: 3, zeros: 4 };

/**
 * A workbook with one sheet of operations, written as a spreadsheet program would. Each of `formats`, a code or the number
 * of a built-in one, is a style from 5 on. `edit` may change the parts, by their paths.
 */
export function workbook(
  rows,
  { date1904 = false, after = '', level = 6, formats = [], edit = (parts) => parts } = {},
) {
  const all = [['job', 'group', 'duration', 'due', 'release'].map(textCell), ...rows];
  const styles = [0, 14, 22, 46, '00000', ...formats];
  const codes = styles.map((code, i) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>` : '',
  );
  const ids = styles.map((code, i) => `<xf numFmtId="${typeof code === 'string' ? 164 + i : code}"/>`);
  const parts = edit({
    'xl/workbook.xml': `<workbook><workbookPr date1904="${+date1904}"/><sheets><sheet name="Ops" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/styles" Target="/xl/styles.xml"/></Relationships>',
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${ids.join('')}</cellXfs></styleSheet>`,
    'xl/s.xml': `<worksheet><sheetData>${all.map((cells) => `<row>${cells.join('')}</row>`).join('')}</sheetData>${after}</worksheet>`,
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level });
}

/** An `edit` that replaces a text wherever it stands, in a path or in a part. */
export const replacing = (from, to) => (parts) =>
  Object.fromEntries(Object.entries(parts).map((entry) => entry.map((text) => text.replaceAll(from, to))));
