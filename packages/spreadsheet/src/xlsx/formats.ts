import type { Cell } from '../sheet.ts';
import { scanXml } from './xml.ts';

/** What a cell's number format says about its number. */
export interface Format {
  showsDate: boolean;
  showsTime: boolean;
  /** A date in some languages and a time in others. A value below 1 is no date. */
  isByValue?: boolean;
  /** For a number that is shown with zeros or words: each digit's place as 0 or #, and the words between them. */
  pieces?: Piece[];
}

/** Words, or one sign of the format's own. */
type Piece = { words: string } | { sign: string };

const NUMBER: Format = { showsDate: false, showsTime: false };

/**
 * The formats that workbooks refer to by number alone (ECMA-376, §18.8.30). 34, 35, 55 and 56 are times in Chinese and
 * dates in Japanese and Korean, so the value decides.
 */
function builtIn(id: number): Format {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  const isTimeOnly = within(18, 21) || within(32, 33) || within(45, 47);
  const showsDate = !isTimeOnly && (within(14, 22) || within(27, 36) || within(50, 58));
  return { showsDate, showsTime: isTimeOnly || id === 22, ...([34, 35, 55, 56].includes(id) && { isByValue: true }) };
}

function piecesOf(section: string): Piece[] {
  return [...section.matchAll(/"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|[0#?.,%E@])|(.)/gis)].flatMap(
    (match): Piece[] => {
      const words = match.at(1) ?? match.at(2) ?? match.at(4);
      const sign = match.at(3);
      if (words !== undefined) return [{ words }];
      return sign === undefined ? [] : [{ sign }];
    },
  );
}

function custom(code: string): Format {
  const [section] = code.split(';');
  const bare = section.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const showsTime = /[hs]|\[m/i.test(bare);
  const showsDate = /[dy]/i.test(bare) || (!showsTime && /m/i.test(bare));
  if (showsTime || showsDate) return { showsDate, showsTime };
  const pieces = piecesOf(section);
  const hasWords = pieces.some((piece) => 'words' in piece && piece.words.trim() !== '');
  return hasWords || /^0{2,}$/.test(bare) ? { ...NUMBER, pieces } : NUMBER;
}

/** A whole number in the places of its format, from the right: 17 in `"WO-"0000` is WO-0017. */
function inPlaces(number: number, pieces: Piece[]): string {
  const digits = Array.from(String(number));
  const firstPlace = pieces.findIndex((piece) => 'sign' in piece);
  let text = '';
  for (const [at, piece] of [...pieces.entries()].reverse()) {
    if ('words' in piece) {
      text = piece.words + text;
      continue;
    }
    const own = digits.splice(at === firstPlace ? 0 : -1).join('');
    text = (own || (piece.sign === '0' ? '0' : '')) + text;
  }
  return text;
}

/** The number with the zeros and the words that its format shows. It is never rounded. */
export function labelled(number: number, pieces: Piece[]): Cell {
  const wordsIn = (some: Piece[]): string => some.map((piece) => ('words' in piece ? piece.words : '')).join('');
  const lastPlace = pieces.findLastIndex((piece) => 'sign' in piece);
  const after = wordsIn(pieces.slice(lastPlace + 1));
  const fillsPlaces =
    Number.isSafeInteger(number) && number >= 0 && pieces.every((piece) => 'words' in piece || /[0#]/.test(piece.sign));
  const text = fillsPlaces ? inPlaces(number, pieces) : `${wordsIn(pieces.slice(0, lastPlace + 1))}${number}${after}`;
  if (wordsIn(pieces).trim() === '') return fillsPlaces ? text.trim() : number;
  return { number, text: text.trim(), after: after.trim() };
}

/** By style number. */
export function readFormats(styles: Uint8Array | undefined): Format[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: Format[] = [];
  let list = '';
  /** A choice is a style for one program, and stands beside the fallback that all others take. */
  let inChoice = false;
  if (!styles) return formats;
  scanXml(styles, {
    open(name, { numFmtId, formatCode }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      inChoice ||= name === 'Choice';
      if (inChoice) return;
      if (name === 'numFmt' && list === 'numFmts') codes.set(numFmtId, formatCode);
      const code = codes.get(numFmtId);
      if (name === 'xf' && list === 'cellXfs') {
        formats.push(code === undefined ? builtIn(Number(numFmtId)) : custom(code));
      }
    },
    close(name) {
      inChoice &&= name !== 'Choice';
    },
  });
  return formats;
}
