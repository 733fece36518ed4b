import { renameSync } from 'node:fs';
import { chmod, lstat, mkdir, mkdtemp, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inputError, InputError, optionName, type Problem } from '@shopcrew/primitives';
import type { Chunks } from '@shopcrew/report';
import { originOf } from './own-files.ts';
import { listInputs, mappingBeside } from './read-files.ts';
import { explainSystemError } from './system-error.ts';
import { type MakeTemporary, withTemporaries } from './temporaries.ts';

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
    `Move or rename it, or choose another place with ${optionName('out')}.`,
  );
}

/** The files that a command reads. */
export interface Inputs {
  /** Files, and folders of tables. */
  paths: readonly string[];
  /** Any mappings that are named. The one beside the tables counts as an input too, unless `savesMapping`. */
  mappings?: readonly string[];
  savesMapping?: boolean;
}

async function identitiesOf({ paths, mappings = [], savesMapping }: Inputs): Promise<Set<string | undefined>> {
  const beside = savesMapping || paths.length === 0 ? [] : [(await mappingBeside(paths)).path];
  return new Set(await Promise.all([...(await listInputs(paths)), ...mappings, ...beside].map(identity)));
}

/**
 * Makes the outputs' folders, and refuses to overwrite an input or someone else's file. Call it before long work, so that
 * a bad path fails early.
 */
export async function prepareOutputs(outputs: readonly Output[], inputs: Inputs = { paths: [] }): Promise<void> {
  const sources = await identitiesOf(inputs);
  for (const { path, isNamed } of outputs) {
    const existing = await identity(path);
    if (existing !== undefined && sources.has(existing)) {
      const option = optionName(inputs.savesMapping ? 'saveMapping' : 'out');
      throw inputError(path, 'It is an input, and would be overwritten.', `Choose another place with ${option}.`);
    }
    if (!isNamed) await refuseToReplaceOthers(path);
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw explainSystemError(error, dirname(path), 'written');
    });
  }
}

/** Writes the content to a temporary file. The function that it returns puts that file in the place of the path. */
async function stage(path: string, content: Content, makeTemporary: MakeTemporary): Promise<() => void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  // A rename would put a file in the place of a device or a pipe.
  if (existing && !existing.isFile()) {
    await writeFile(path, content);
    return () => undefined;
  }
  const temporary = makeTemporary(target);
  try {
    await writeFile(temporary, content, { flag: 'r+', flush: true });
    if (existing) await chmod(temporary, existing.mode);
  } catch (error) {
    // The disk may be full, and the next file needs the room.
    await rm(temporary, { force: true });
    throw error;
  }
  return () => renameSync(temporary, target);
}

/** The path holds either the old content or all of the new. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  try {
    await withTemporaries(async (makeTemporary) => (await stage(path, content, makeTemporary))());
  } catch (error) {
    throw explainSystemError(error, path, 'written');
  }
}

/** Someone may have put a file there since `prepareOutputs` looked, so it looks again. */
export async function writeOutput({ path, isNamed }: Output, content: Content): Promise<void> {
  if (!isNamed) await refuseToReplaceOthers(path);
  await writeAtomically(path, content);
}

type PlanFile = [name: string, make: () => Promise<Content>];

/** All are made before any is put in place, so an interruption leaves the earlier plan whole. Returns those that failed. */
function replaceTogether(folder: string, files: PlanFile[]): Promise<Map<PlanFile, InputError>> {
  const failed = new Map<PlanFile, InputError>();
  function fail(file: PlanFile, error: unknown): void {
    const explained = explainSystemError(error, join(folder, file[0]), 'written');
    if (!(explained instanceof InputError)) throw explained;
    failed.set(file, explained);
  }
  return withTemporaries(async (makeTemporary) => {
    const staged = new Map<PlanFile, () => void>();
    for (const file of files) {
      const [name, make] = file;
      try {
        await refuseToReplaceOthers(join(folder, name));
        staged.set(file, await stage(join(folder, name), await make(), makeTemporary));
      } catch (error) {
        fail(file, error);
      }
    }
    for (const [file, replace] of staged) {
      try {
        replace();
      } catch (error) {
        fail(file, error);
      }
    }
    return failed;
  });
}

/**
 * Writes the files of a plan into the folder. One that cannot be written, often because it is open in another program, is put
 * in a temporary folder instead, so that no result is lost. Then throws an `InputError` that says where, and what is out of date.
 */
export async function writeAll(folder: string, files: PlanFile[]): Promise<void> {
  const failed = await replaceTogether(folder, files);
  if (failed.size === 0) return;
  const rescue = await mkdtemp(join(tmpdir(), 'shopcrew-')).catch(() => folder);
  const problems: Problem[] = [];
  for (const [[name, make], error] of failed) {
    const path = join(rescue, name);
    // Its chunks may have been used up, so it is made again.
    const where = await writeOutput({ path, isNamed: false }, await make()).then(
      () => ` It is saved as ${path} instead.`,
      () => '',
    );
    const isLeft = (await stat(join(folder, name)).catch(() => undefined))?.isFile();
    const stale = isLeft ? ` The ${name} in ${folder} is from before, and does not show this plan.` : '';
    problems.push(...error.problems.map((problem) => ({ ...problem, message: problem.message + where + stale })));
  }
  throw new InputError(problems);
}
