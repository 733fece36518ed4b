// Reads the cells of an .xlsx workbook, over a zip library and an XML one. The ready-made readers lose what we must know:
// error cells, merged cells, whether a date shows a time, leading zeros, and the date system of a duration.
import { InputError, inputError, type InputFile, MOST_BYTES, startsWith, tooLarge } from '@shopcrew/primitives';
import { unzipSync } from 'fflate';
import { checkCellCount } from '../cell-count.ts';
import type { Sheet } from '../sheet.ts';
import { readFormats } from './formats.ts';
import { readRows } from './read-sheet.ts';
import { scanXml, unescapeText } from './xml.ts';

const SAVE_AS_XLSX = 'Save it as an Excel workbook (.xlsx).';

/** An old workbook and an encrypted new one share a container. The second holds a stream of this name, in UTF-16. */
function refuseCompoundFile({ name, bytes }: InputFile): never {
  if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
    throw inputError(name, 'The workbook is protected by a password.', 'Save a copy without one.');
  }
  throw inputError(name, 'This is an old .xls workbook, which Shopcrew cannot read.', SAVE_AS_XLSX);
}

/** The parts that we read, by their path in lower case. Their stated sizes are checked before anything is unpacked. */
function unzipParts({ name, bytes }: InputFile): Map<string, Uint8Array> {
  const wanted = (path: string): boolean =>
    /^(xl\/(?!drawings|theme|pivot|charts|external).*\.(xml|rels)|content\.xml|xl\/workbook\.bin)$/i.test(path);
  let size = 0;
  unzipSync(bytes, {
    filter({ name: path, originalSize }) {
      if (wanted(path)) size += originalSize;
      return false;
    },
  });
  if (size > MOST_BYTES) throw tooLarge(name);
  return new Map(
    Object.entries(unzipSync(bytes, { filter: (part) => wanted(part.name) })).map(([path, content]) => [
      path.toLowerCase(),
      content,
    ]),
  );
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

function readSheets(file: InputFile): Sheet[] {
  const parts = unzipParts(file);
  const workbook = parts.get('xl/workbook.xml');
  const relations = parts.get('xl/_rels/workbook.xml.rels');
  if (!workbook || !relations) {
    const kind = parts.has('content.xml')
      ? 'an OpenDocument file'
      : parts.has('xl/workbook.bin')
        ? 'a binary workbook (.xlsb)'
        : 'a zip file, but no workbook';
    throw inputError(file.name, `This is ${kind}, which Shopcrew cannot read.`, SAVE_AS_XLSX);
  }
  const targets = new Map<string | undefined, Uint8Array | undefined>();
  scanXml(relations, {
    open(_, { Id, Type = '', Target = '' }) {
      const part = parts.get((Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase());
      targets.set(Id, part).set(Type.replace(/.*\//, ''), part);
    },
  });

  let epoch = 25_569;
  const listed: { name: string; xml: Uint8Array | undefined }[] = [];
  scanXml(workbook, {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) epoch = 24_107;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (tag === 'sheet') listed.push({ name: attributes.name ?? '', xml: targets.get(id) });
    },
  });

  let cells = 0;
  const spend = (more: number): void => {
    cells += more;
    checkCellCount(cells, file.name);
  };
  const book = {
    strings: readStrings(targets.get('sharedStrings'), spend),
    formats: readFormats(targets.get('styles')),
    epoch,
    spend,
  };
  return listed.map(({ name, xml }) => ({
    name,
    place: `${file.name}, sheet ${name}`,
    rows: xml ? readRows(xml, book) : [],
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
