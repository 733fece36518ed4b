import { scanXml } from './xml.ts';

/** What a cell's number format says about its number. */
export interface Format {
  kind: 'number' | 'date' | 'time';
  /** For a format such as 00000, which shows an order number with its zeros. */
  digits?: number;
}

/** The formats that workbooks refer to by number alone (ECMA-376, §18.8.30). */
function builtIn(id: number): Format {
  if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47) || id === 32 || id === 33) return { kind: 'time' };
  return { kind: (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number' };
}

function custom(code: string): Format {
  const bare = code.split(';')[0].replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/^0{2,}$/.test(bare)) return { kind: 'number', digits: bare.length };
  return { kind: /[hs]|\[m/i.test(bare) ? 'time' : /[dmy]/i.test(bare) ? 'date' : 'number' };
}

/** By style number. */
export function readFormats(styles: Uint8Array | undefined): Format[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: Format[] = [];
  let list = '';
  if (!styles) return formats;
  scanXml(styles, {
    open(name, { numFmtId, formatCode }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(numFmtId, formatCode);
      const code = codes.get(numFmtId);
      if (name === 'xf' && list === 'cellXfs') {
        formats.push(code === undefined ? builtIn(Number(numFmtId)) : custom(code));
      }
    },
  });
  return formats;
}
