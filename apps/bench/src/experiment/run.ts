import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { inputError, range } from '@shopcrew/primitives';
import { checkSettings, type Run, samplesOf, type Settings, shardOf } from './design.ts';
import { isStored, openStore, store } from './store.ts';
import { writeResults } from './write-results.ts';

export interface ExperimentOptions extends Settings {
  out: string;
  shard?: string;
  threads: number;
}

/** A line that rewrites itself on a terminal, and a line for each tenth in a log. */
function progressMeter(total: number, already: number): () => void {
  const start = performance.now();
  let done = already;
  return () => {
    done++;
    const left = Math.round((((performance.now() - start) / 1000) * (total - done)) / (done - already));
    const line = `${done} of ${total} shops, ${left} s to go`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line.padEnd(44)}${done === total ? '\n' : ''}`);
    else if (done % Math.ceil(total / 10) === 0) console.error(line);
  };
}

export async function runExperiment({ out, shard, threads, seed, shops, jobs }: ExperimentOptions): Promise<void> {
  const settings = { seed, shops, jobs };
  checkSettings(settings);
  if (!Number.isInteger(threads) || threads < 1) {
    throw inputError('--threads', `${threads} is out of range.`, 'Use a whole number of 1 or more.');
  }
  const samples = shardOf(samplesOf(settings), shard ?? '1/1');
  openStore(out, settings);
  const pending = samples.filter((sample) => !isStored(out, sample));
  const tick = progressMeter(samples.length, samples.length - pending.length);

  await Promise.all(
    range(Math.min(threads, pending.length)).map(async () => {
      const worker = new Worker(new URL('experiment-worker.js', import.meta.url), { execArgv: [] });
      try {
        for (let sample = pending.shift(); sample; sample = pending.shift()) {
          worker.postMessage(sample);
          const [runs] = (await once(worker, 'message')) as [Run[]];
          await store(out, sample, runs);
          tick();
        }
      } finally {
        await worker.terminate();
      }
    }),
  );
  if (shard === undefined) await writeResults([out], out);
  else console.log(`Shard ${shard} is done. When all are, run: merge ${out}`);
}
