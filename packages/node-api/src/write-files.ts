import { rmSync } from 'node:fs';
import { chmod, lstat, mkdir, mkdtemp, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { InputError, inputError, type Problem } from '@shopcrew/primitives';
import type { Chunks } from '@shopcrew/report';
import { originOf } from './own-files.ts';
import { listInputs } from './read-files.ts';
import { explainSystemError } from './system-error.ts';

/** The same for two paths to one file, whether by a link or by letter case. Undefined if there is no file. */
async function identity(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}

type Content = string | Uint8Array | Chunks;

/** Where a command will write. */
export interface Output {
  path: string;
  /** Whether the user named this very file, and not only its folder. Only then may it replace someone else's. */
  isNamed: boolean;
}

async function refuseToReplaceOthers(path: string): Promise<void> {
  const found = await stat(path).catch(() => lstat(path).catch(() => undefined));
  // A folder is never replaced, and the write itself says so.
  if (!found || found.isDirectory()) return;
  const origin = found.isFile() ? await originOf(path) : 'other';
  if (origin === 'ours') return;
  throw inputError(
    path,
    `${origin === 'resaved' ? 'Another program has saved this file since Shopcrew wrote it' : 'Shopcrew did not write this file'}, so it is left as it is.`,
    'Move or rename it, or choose another place with --out.',
  );
}

/**
 * Makes the outputs' folders, and refuses to overwrite an input or someone else's file. Call it before long work, so that
 * a bad path fails early.
 */
export async function prepareOutputs(outputs: readonly Output[], inputs: readonly string[]): Promise<void> {
  const sources = new Set(await Promise.all((await listInputs(inputs)).map(identity)));
  for (const { path, isNamed } of outputs) {
    const existing = await identity(path);
    if (existing !== undefined && sources.has(existing)) {
      throw inputError(path, 'It is an input, and would be overwritten.', 'Choose another place with --out.');
    }
    if (!isNamed) await refuseToReplaceOthers(path);
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw explainSystemError(error, dirname(path), 'written');
    });
  }
}

/** Writes a temporary file and renames it, so that the path holds either the old content or all of the new. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.${basename(target)}.${crypto.randomUUID()}.tmp`);
  // A second Ctrl-C ends the process at once.
  const discard = (): void => rmSync(temporary, { force: true });
  process.once('exit', discard);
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
  } finally {
    process.off('exit', discard);
  }
}

/** Someone may have put a file there since `prepareOutputs` looked, so it looks again. */
export async function writeOutput({ path, isNamed }: Output, content: Content): Promise<void> {
  if (!isNamed) await refuseToReplaceOthers(path);
  await writeAtomically(path, content);
}

/**
 * Writes each file into the folder. One that cannot be written, often because it is open in another program, is put in a
 * temporary folder instead, so that no result is lost. Then throws an `InputError` that says where.
 */
export async function writeAll(folder: string, files: [name: string, make: () => Promise<Content>][]): Promise<void> {
  const problems: Problem[] = [];
  let rescue: string | undefined;
  for (const [name, make] of files) {
    try {
      await writeOutput({ path: join(folder, name), isNamed: false }, await make());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      rescue ??= await mkdtemp(join(tmpdir(), 'shopcrew-')).catch(() => folder);
      const path = join(rescue, name);
      // Its chunks may have been used up, so it is made again.
      const where = await writeOutput({ path, isNamed: false }, await make()).then(
        () => ` It is saved as ${path} instead.`,
        () => '',
      );
      problems.push(...error.problems.map((problem) => ({ ...problem, message: problem.message + where })));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
