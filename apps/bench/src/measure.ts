import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputError } from '@shopcrew/primitives';
import { median } from 'simple-statistics';

/** This checkout, seen from `dist` or from `src`. */
export const THIS_BUILD = fileURLToPath(new URL('../../..', import.meta.url));

export const SHOPCREW = join(THIS_BUILD, 'apps/cli/dist/shopcrew.js');

export function describeMachine(): string {
  return `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
}

export function timed<T>(work: () => T): { seconds: number; result: T } {
  const start = performance.now();
  const result = work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** The median of several runs, in seconds, after one run to warm up. */
export function medianSeconds(runs: number, work: () => unknown): number {
  work();
  return median(Array.from({ length: runs }, () => timed(work).seconds));
}

/** On Linux, `maxRSS` starts from the parent's size, so the process's own peak is read where it can be. */
const REPORT_MEMORY = `data:text/javascript,import { existsSync, readFileSync, writeSync } from 'node:fs';
  const status = '/proc/self/status';
  const peak = () => existsSync(status) && /VmHWM:[^0-9]*([0-9]+)/.exec(readFileSync(status, 'utf8'))[1];
  process.on('exit', () => writeSync(3, (peak() || process.resourceUsage().maxRSS) + ' '));`;

export interface ProcessRun {
  seconds: number;
  /** Peak resident memory. */
  megabytes: number;
  stdout: string;
}

/** Runs Node with these arguments to its end, and throws if it fails. */
export function runNode(args: string[]): ProcessRun {
  const { seconds, result } = timed(() =>
    spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    }),
  );
  if (result.status !== 0) {
    throw inputError(
      args.join(' '),
      'This failed.',
      `${result.stderr}${result.stdout.slice(0, 500)}`.replace(/\s+/g, ' '),
    );
  }
  return { seconds, megabytes: Number(result.output[3]?.trim().split(' ').at(-1)) / 1024, stdout: result.stdout };
}

/** The median time, taken without the memory probe, which slows the start. */
export function medianRun(runs: number, args: string[]): ProcessRun {
  return {
    ...runNode(args),
    seconds: medianSeconds(runs, () => spawnSync(process.execPath, args, { maxBuffer: 2 ** 30 })),
  };
}

export async function inScratchFolder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'shopcrew-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
