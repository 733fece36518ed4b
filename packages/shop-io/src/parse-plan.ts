import { validatePlan } from '@shopcrew/core-model';
import { inFile, type InputFile } from '@shopcrew/primitives';
import { decodeText } from './decode.ts';
import { unpack } from './gzip.ts';
import { parseJson } from './parse-json.ts';

/** Reads a plan file and checks its form, but not yet its soundness. */
export async function parsePlan(file: InputFile): Promise<ReturnType<typeof validatePlan>> {
  const value = await parseJson(file.name, decodeText(await unpack(file)));
  return inFile(file.name, () => validatePlan(value));
}
