import { stat } from 'node:fs/promises';
import { prepareOutputs, readInput, writeOutput } from '@shopcrew/node-api';
import { InputError, inputError, printable } from '@shopcrew/primitives';
import { formatMapping, MAPPING_NAME, parseMapping } from '@shopcrew/shop-io';
import type { Mapping } from '@shopcrew/shop-tables';
import { wrap } from './display/layout.ts';
import { isSpreadsheetName } from './file-names.ts';

/** An empty file has nothing to lose. */
async function refuseUnlessMapping(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile() || found.size === 0) return;
  try {
    await parseMapping(await readInput(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inputError(
      path,
      'This file cannot be read as a mapping, so it is left as it is.',
      'Move or rename it, or choose another place with --save-mapping.',
    );
  }
}

export async function saveMapping(
  mapping: Mapping | null,
  path: string,
  inputs: string[],
  isOpen: boolean,
): Promise<void> {
  if (!mapping) {
    throw inputError('--save-mapping', 'It is only for tables, and this is a shop already.', 'Leave it out.');
  }
  const output = { path, isNamed: true };
  await prepareOutputs([output], {
    paths: inputs.filter((input) => !input.endsWith(MAPPING_NAME)),
    savesMapping: true,
  });
  if (isSpreadsheetName(path)) {
    throw inputError(path, 'A mapping cannot be written in that form.', 'End the name in .json.');
  }
  await refuseUnlessMapping(path);
  await writeOutput(output, formatMapping(mapping));
  const rest = isOpen ? 'A "?" in it is a question that is still open.' : 'What it settles is not warned of again.';
  process.stderr.write(`${wrap(`Saved the mapping in ${printable(path)}. ${rest}`)}\n\n`);
}
