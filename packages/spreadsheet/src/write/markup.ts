export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
/** Those, and what XML cannot hold: control characters, halves of a pair, and non-characters. */
const NOT_TEXT = /[&<>\p{Surrogate}\p{Noncharacter_Code_Point}]|[^\P{Control}\t\n\u0085]/gu;

/** For an element's content. */
export function xmlText(text: string): string {
  return text.replace(NOT_TEXT, (sign) => ENTITIES[sign] ?? '');
}

export function xmlAttribute(text: string): string {
  return xmlText(text).replaceAll('"', '&quot;');
}
