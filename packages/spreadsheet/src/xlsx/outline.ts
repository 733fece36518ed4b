import { MOST_BYTES } from '@shopcrew/primitives';
import { unzipSync } from 'fflate';
import { scanXml } from './xml.ts';

export interface Outline {
  sheets: string[];
  /** False for a workbook that is as `writeWorkbook` made it. */
  isResaved: boolean;
}

/** Every spreadsheet program adds parts to these when it saves: a theme, or the document's properties. */
const OUR_PARTS = /^(\[Content_Types]\.xml|xl\/(workbook|styles|sharedStrings|worksheets\/sheet\d+)\.xml|.*\.rels)$/;

/** What a workbook is, without reading its cells. It throws if the bytes are no zip file. */
export function outlineOf(bytes: Uint8Array): Outline {
  const paths: string[] = [];
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      paths.push(name);
      return name === 'xl/workbook.xml' && originalSize <= MOST_BYTES;
    },
  });
  const sheets: string[] = [];
  for (const xml of Object.values(parts)) {
    scanXml(xml, {
      open(tag, { name = '' }) {
        if (tag === 'sheet') sheets.push(name);
      },
    });
  }
  return { sheets, isResaved: !paths.every((path) => OUR_PARTS.test(path)) };
}
