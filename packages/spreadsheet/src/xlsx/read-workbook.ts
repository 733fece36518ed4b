// Reads the cells of an .xlsx workbook, over a zip library and an XML one. The ready-made readers lose what we must know:
// error cells, merged cells, whether a date shows a time, leading zeros, and the date system of a duration.
import { InputError, inputError, type InputFile, startsWith } from '@shopcrew/primitives';
import { checkCellCount } from '../cell-count.ts';
import type { Sheet } from '../sheet.ts';
import { readFormats } from './formats.ts';
import { type Parts, relationshipsOf, unzipParts } from './parts.ts';
import { readRows } from './read-sheet.ts';
import { isTrue, scanXml, unescapeText } from './xml.ts';

const SAVE_AS_XLSX = 'Save it as an Excel workbook (.xlsx).';
/** The stored number of 1970-01-01 in each date system. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };

/** An old workbook and an encrypted new one share a container. The second holds a stream of this name, in UTF-16. */
function refuseCompoundFile({ name, bytes }: InputFile): never {
  if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
    throw inputError(name, 'The workbook is protected by a password.', 'Save a copy without one.');
  }
  throw inputError(name, 'This is an old .xls workbook, which Shopcrew cannot read.', SAVE_AS_XLSX);
}

function readStrings(xml: Uint8Array | undefined, spend: (cells: number) => void): string[] {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  let inPhonetics = false;
  if (!xml) return strings;
  scanXml(xml, {
    open(name) {
      inPhonetics ||= name === 'rPh';
      inText = name === 't' && !inPhonetics;
    },
    text: (part) => {
      text += inText ? part : '';
    },
    close(name) {
      inText = false;
      inPhonetics &&= name !== 'rPh';
      if (name !== 'si') return;
      spend(1);
      strings.push(unescapeText(text));
      text = '';
    },
  });
  return strings;
}

function refuseOtherZip(name: string, parts: Parts): never {
  let kind = 'a zip file, but no workbook';
  if (parts.has('content.xml')) kind = 'an OpenDocument file';
  else if (parts.has('xl/workbook.bin')) kind = 'a binary workbook (.xlsb)';
  else if ([...parts.keys()].some((path) => path.startsWith('xl/'))) throw new Error('The list of sheets is missing');
  throw inputError(name, `This is ${kind}, which Shopcrew cannot read.`, SAVE_AS_XLSX);
}

function readSheets(file: InputFile): Sheet[] {
  const { parts, isPristine } = unzipParts(file);
  const path = relationshipsOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.xml') ? parts.get(path) : undefined;
  if (!workbook) refuseOtherZip(file.name, parts);
  const related = relationshipsOf(parts, path);
  const partOfType = (type: string): Uint8Array | undefined =>
    parts.get(related.find((each) => each.type === type)?.path ?? '');

  let epoch = EPOCH.from1900;
  const listed: { name: string; xml: Uint8Array; isHidden: boolean }[] = [];
  let mayHavePlaceholders = false;
  scanXml(workbook, {
    open(tag, attributes) {
      if (tag === 'workbookPr' && isTrue(attributes.date1904)) epoch = EPOCH.from1904;
      if (tag === 'calcPr') mayHavePlaceholders = isTrue(attributes.fullCalcOnLoad);
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      // Old macro modules are listed as sheets, with no part.
      if (!id) return;
      const xml = parts.get(related.find((each) => each.id === id)?.path ?? '');
      if (!xml) throw new Error('A sheet is missing');
      listed.push({ name: attributes.name ?? '', xml, isHidden: /hidden/i.test(attributes.state ?? '') });
    },
  });
  if (listed.length === 0) refuseOtherZip(file.name, parts);

  let cells = 0;
  const spend = (more: number): void => {
    cells += more;
    checkCellCount(cells, file.name);
  };
  const book = {
    strings: readStrings(partOfType('sharedStrings'), spend),
    formats: readFormats(partOfType('styles')),
    epoch,
    mayHavePlaceholders,
    spend,
  };
  return listed.map(({ name, xml, isHidden }) => ({
    name,
    place: `${file.name}, sheet ${name}`,
    isHidden,
    isPristine,
    ...readRows(xml, book),
  }));
}

export function readWorkbook(file: InputFile): Sheet[] {
  if (!startsWith(file.bytes, 0x50, 0x4b)) refuseCompoundFile(file);
  try {
    return readSheets(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw inputError(
      file.name,
      'The workbook is damaged or cut short.',
      'Open it in a spreadsheet program and save it again, or copy it again.',
    );
  }
}
