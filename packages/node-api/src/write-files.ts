import { chmod, mkdir, mkdtemp, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { InputError, inputError, type Problem } from '@shopcrew/primitives';
import { listInputs } from './read-files.ts';
import { explainSystemError } from './system-error.ts';

/** The same for two paths to one file, whether by a link or by letter case. Undefined if there is no file. */
async function identity(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}

/** Makes the outputs' folders, and refuses to overwrite an input. Call it before long work, so that a bad path fails early. */
export async function prepareOutputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const sources = new Set(await Promise.all((await listInputs(inputs)).map(identity)));
  for (const path of outputs) {
    const existing = await identity(path);
    if (existing !== undefined && sources.has(existing)) {
      throw inputError(path, 'It is an input, and would be overwritten.', 'Choose another place with --out.');
    }
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw explainSystemError(error, dirname(path), 'written');
    });
  }
}

/** Writes a temporary file and renames it, so that the path holds either the old content or all of the new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    // A rename would put a file in the place of a device or a pipe.
    if (existing && !existing.isFile()) {
      await writeFile(path, content);
      return;
    }
    await writeFile(temporary, content, { flush: true });
    if (existing) await chmod(temporary, existing.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw explainSystemError(error, path, 'written');
  }
}

/**
 * Writes each file into the folder. One that cannot be written, often because it is open in another program, is put in a
 * temporary folder instead, so that no result is lost. Then throws an `InputError` that says where.
 */
export async function writeAll(
  folder: string,
  files: [name: string, make: () => Promise<string | Uint8Array>][],
): Promise<void> {
  const problems: Problem[] = [];
  let rescue: string | undefined;
  for (const [name, make] of files) {
    const content = await make();
    try {
      await writeAtomically(join(folder, name), content);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      rescue ??= await mkdtemp(join(tmpdir(), 'shopcrew-')).catch(() => folder);
      const path = join(rescue, name);
      const where = await writeAtomically(path, content).then(
        () => ` It is saved as ${path} instead.`,
        () => '',
      );
      problems.push(...error.problems.map((problem) => ({ ...problem, message: problem.message + where })));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
