// A results folder holds `settings.json` and one file for each finished shop, written atomically. So a killed run loses
// only the shops that were under way, no row can be written twice, and shards may share a folder or have their own.
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { writeAtomically } from '@shopcrew/node-api';
import { count, inputError } from '@shopcrew/primitives';
import { type Run, type Sample, samplesOf, type Settings } from './design.ts';

function describe({ seed, shops, jobs }: Settings): string {
  return `--seed ${seed} --shops ${shops} --jobs ${jobs}`;
}

function readJson(path: string, remedy: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    throw inputError(path, 'It is missing or damaged.', remedy);
  }
}

function settingsIn(folder: string): Settings {
  return readJson(join(folder, 'settings.json'), 'Name a folder that `experiment` wrote.') as Settings;
}

function requireSettings(folder: string, settings: Settings): void {
  const stored = describe(settingsIn(folder));
  if (stored === describe(settings)) return;
  throw inputError(
    folder,
    `It holds results for ${stored}, not ${describe(settings)}.`,
    'Use those settings, or another folder.',
  );
}

function pathOf(folder: string, { routing, dueRange, shop }: Sample): string {
  return join(folder, 'shops', `${routing}-${dueRange}-${shop}.json`);
}

/** Starts a folder, or checks that it was started with these settings. */
export function openStore(folder: string, settings: Settings): void {
  mkdirSync(join(folder, 'shops'), { recursive: true });
  const path = join(folder, 'settings.json');
  const draft = `${path}.${hostname()}.${process.pid}`;
  writeFileSync(draft, JSON.stringify(settings));
  try {
    // Unlike a rename, a link fails if another shard got there first.
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft);
  }
  requireSettings(folder, settings);
}

export function isStored(folder: string, sample: Sample): boolean {
  return existsSync(pathOf(folder, sample));
}

export function store(folder: string, sample: Sample, runs: Run[]): Promise<void> {
  return writeAtomically(pathOf(folder, sample), JSON.stringify(runs));
}

/** Every run, in the design's order, from folders that together hold them all. */
export function loadRuns(folders: string[]): Run[] {
  const settings = settingsIn(folders[0]);
  for (const folder of folders) requireSettings(folder, settings);
  const paths = samplesOf(settings).map((sample) => folders.map((folder) => pathOf(folder, sample)).find(existsSync));
  const found = paths.filter((path) => path !== undefined);
  if (found.length < paths.length) {
    throw inputError(
      folders.join(', '),
      `${count(paths.length - found.length, 'shop is', 'shops are')} missing, of ${paths.length}.`,
      'Run or resume the other shards.',
    );
  }
  return found.flatMap((path) => readJson(path, 'Delete it and resume the experiment.') as Run[]);
}
