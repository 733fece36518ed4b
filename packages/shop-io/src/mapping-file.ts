import { inFile, type InputFile } from '@shopcrew/primitives';
import type { Mapping } from '@shopcrew/shop-tables';
import { escaped } from './format-json.ts';
import { decodeText } from './decode.ts';
import { parseJson } from './parse-json.ts';

/** A mapping of this name beside the tables is used unasked. */
export const MAPPING_NAME = 'shopcrew.mapping.json';

/** A mapping may be given among the tables. */
export function isMappingFile({ name, bytes }: InputFile): boolean {
  if (name.endsWith(MAPPING_NAME)) return true;
  return /\.json$/i.test(name) && bytes.length < 1e6 && /"tables"\s*:\s*\[/.test(new TextDecoder().decode(bytes));
}

export async function parseMapping(file: InputFile): Promise<Mapping> {
  const value = await parseJson(file.name, decodeText(file));
  const { validateMapping } = await import('@shopcrew/shop-tables');
  return inFile(file.name, () => validateMapping(value));
}

/** One choice a line, for a person to edit. */
export function formatMapping(mapping: Mapping): string {
  return `${escaped(JSON.stringify(mapping, null, 2))}\n`;
}
