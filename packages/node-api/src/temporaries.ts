// Temporary files that do not outlive the process, however it is asked to end.
import { rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes an empty file beside a path, and returns its name. */
export type MakeTemporary = (beside: string) => string;

/** Whichever of its files `work` has not renamed are removed when it ends, or when the process does. */
export async function withTemporaries<T>(work: (make: MakeTemporary) => Promise<T>): Promise<T> {
  const paths: string[] = [];
  function discard(): void {
    for (const path of paths) rmSync(path, { force: true });
    process.off('exit', discard);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
  /** Without a listener a signal ends the process at once, with no `exit` event. A command that has its own goes on. */
  function onSignal(signal: NodeJS.Signals): void {
    if (process.listenerCount(signal) > 1) return;
    discard();
    // Windows cannot send every signal that it can receive.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal);
  }
  process.on('exit', discard);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work((beside) => {
      const path = join(dirname(beside), `.${basename(beside)}.${crypto.randomUUID()}.tmp`);
      // At once, since a file that another thread is about to make could not be removed.
      writeFileSync(path, '', { flag: 'wx' });
      paths.push(path);
      return path;
    });
  } finally {
    discard();
  }
}
