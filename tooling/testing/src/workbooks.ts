import { strToU8, zipSync } from 'fflate';

export const textCell = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const styledCell = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
export const STYLE = { date: 1, dateTime: 2, elapsed: 3, zeros: 4 };

/** A workbook with one sheet of operations, written as a spreadsheet program would. */
export function workbook(rows, { date1904 = false, after = '', level = 6 } = {}) {
  const all = [['job', 'group', 'duration', 'due'].map(textCell), ...rows];
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${+date1904}"/><sheets><sheet name="Ops" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/styles" Target="/xl/styles.xml"/></Relationships>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs>${[0, 14, 22, 46, 164].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/s.xml': `<worksheet><sheetData>${all.map((cells) => `<row>${cells.join('')}</row>`).join('')}</sheetData>${after}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level });
}
