import { inputError, type Shop, validatePlan, validateShop } from '@shopcrew/core-model';
import { staffInstance } from './benchmark/instance.ts';
import { isBenchmark, readBenchmark } from './benchmark/read-benchmark.ts';
import { decodeText } from './decode.ts';
import { unpack } from './gzip.ts';
import { inFile, type InputFile } from './input-file.ts';
import { parseJson } from './parse-json.ts';

export interface ReadOptions {
  /** For a benchmark file: make the shop one group with this many workers. Default: a worker at every machine. */
  workers?: number;
}

export interface ReadResult {
  shop: Shop;
  /** What was assumed, ignored or rounded, for the person who gave the input. */
  notes: string[];
}

/** Reads a shop in any supported form, which it tells from the content. */
export async function parseShop(file: InputFile, options: ReadOptions = {}): Promise<ReadResult> {
  const text = decodeText(await unpack(file));
  if (isBenchmark(text)) {
    const shop = staffInstance(
      inFile(file.name, () => readBenchmark(text)),
      options.workers,
    );
    return { shop: inFile(file.name, () => validateShop(shop)), notes: [] };
  }
  if (!/^\s*[{[/]/.test(text)) {
    throw inputError(
      file.name,
      'This is neither a shop file nor a benchmark file.',
      'A shop file starts with {, and a benchmark file with its numbers of jobs and machines.',
    );
  }
  if (options.workers !== undefined)
    throw inputError('--workers', 'It is only for benchmark files, and this shop has its own people.', 'Leave it out.');
  const value = await parseJson(file.name, text);
  return { shop: inFile(file.name, () => validateShop(value)), notes: [] };
}

/** Reads a plan file and checks its form, but not yet its soundness. */
export async function parsePlan(file: InputFile): Promise<ReturnType<typeof validatePlan>> {
  const value = await parseJson(file.name, decodeText(await unpack(file)));
  return inFile(file.name, () => validatePlan(value));
}
