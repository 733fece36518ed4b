import type { Feature } from 'write-excel-file/universal';

const FONT = { fontFamily: 'Calibri', fontSize: 11 } as const;

export const BOLD = { ...FONT, fontWeight: 'bold' } as const;

/** The height of a line, in points. */
export const LINE = 15;

const NORMAL = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/**
 * Names the usual font, by which columns are measured too. Without it each program takes its own.
 * The library's option for this styles every cell, which is slow.
 */
export const USUAL_FONT: Feature<Blob> = {
  files: {
    transform: {
      'xl/styles.xml': {
        transform: (xml) =>
          xml
            .replace(/<font>.*?<\/font>/, `<font><sz val="${FONT.fontSize}"/><name val="${FONT.fontFamily}"/></font>`)
            .replace('<cellXfs', `<cellStyleXfs count="1">${NORMAL}</cellStyleXfs>$&`)
            .replace(
              '</cellXfs>',
              '$&<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
            )
            .replaceAll(/<xf (?![^>]*fontId)/g, '<xf fontId="0" '),
      },
    },
  },
};
