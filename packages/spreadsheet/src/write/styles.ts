import { DECLARATION, MAIN, xmlAttribute } from './markup.ts';

/** How a cell looks. */
export interface Style {
  /** It is asked for last of all, since a date's format depends on the other dates of its table. */
  format?: () => string;
  align?: 'left' | 'right';
  isAtTop?: boolean;
  wraps?: boolean;
  isBold?: boolean;
  isShaded?: boolean;
  /** With a rule above it. */
  isRuled?: boolean;
}

/** The height of a line, in points. */
export const LINE = 15;

/** Lower numbers are those of Excel's own formats. */
const FIRST_FORMAT = 164;

/** Columns are measured by the first font too. Without a name, each program takes its own. */
const FONTS = ['<sz val="11"/><name val="Calibri"/>', '<b/><sz val="11"/><name val="Calibri"/>'];
/** Excel keeps the first two for itself. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FFE3E9F0"/><bgColor indexed="64"/></patternFill>',
];
const BORDERS = [
  '<left/><right/><top/><bottom/><diagonal/>',
  '<left/><right/><top style="medium"/><bottom/><diagonal/>',
];

function listXml(tag: string, items: string[]): string {
  return items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
}

function styleXml({ format, align, isAtTop, wraps, isBold, isShaded, isRuled }: Style, formats: string[]): string {
  const alignment = [align && ` horizontal="${align}"`, isAtTop && ' vertical="top"', wraps && ' wrapText="1"']
    .filter(Boolean)
    .join('');
  const attributes = [
    format ? `numFmtId="${FIRST_FORMAT + formats.indexOf(format())}" applyNumberFormat="1"` : 'numFmtId="0"',
    isBold ? 'fontId="1" applyFont="1"' : 'fontId="0"',
    isShaded ? 'fillId="2" applyFill="1"' : 'fillId="0"',
    isRuled ? 'borderId="1" applyBorder="1"' : 'borderId="0"',
    'xfId="0"',
  ].join(' ');
  return alignment ? `<xf ${attributes} applyAlignment="1"><alignment${alignment}/></xf>` : `<xf ${attributes}/>`;
}

/** The styles of one workbook. */
export class Styles {
  readonly #styles: Style[] = [{}];

  /** Returns the attribute that gives a cell this style. */
  add(style: Style): string {
    return Object.values(style).some(Boolean) ? ` s="${this.#styles.push(style) - 1}"` : '';
  }

  xml(): string {
    const formats = [...new Set(this.#styles.flatMap(({ format }) => format?.() ?? []))];
    const each = (tag: string, contents: string[]): string =>
      listXml(
        `${tag}s`,
        contents.map((content) => `<${tag}>${content}</${tag}>`),
      );
    return [
      `${DECLARATION}<styleSheet ${MAIN}>`,
      listXml(
        'numFmts',
        formats.map((code, i) => `<numFmt numFmtId="${FIRST_FORMAT + i}" formatCode="${xmlAttribute(code)}"/>`),
      ),
      each('font', FONTS),
      each('fill', FILLS),
      each('border', BORDERS),
      listXml('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listXml(
        'cellXfs',
        this.#styles.map((style) => styleXml(style, formats)),
      ),
      listXml('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
