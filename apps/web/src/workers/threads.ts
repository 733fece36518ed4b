import type { TaskResult, ThreadMessage } from '@shopcrew/task-runner';
import { type Remote, wrap } from 'comlink';
import type { Searcher } from './search.worker.ts';
import SearchWorker from './search.worker.ts?worker&inline';

/** The search's workers, by number. The page keeps them for the engine, since not every browser lets a worker start one. */
export class Threads {
  readonly #threads = new Map<number, { worker: Worker; handle: Remote<Searcher>; death: Promise<never> }>();

  /** Starts the worker with its first message. Rejects if it has died. */
  send(id: number, message: ThreadMessage): Promise<TaskResult | undefined> {
    let thread = this.#threads.get(id);
    if (!thread) {
      const worker = new SearchWorker();
      const death = new Promise<never>((_, reject) =>
        worker.addEventListener('error', () => reject(new Error('The worker has died'))),
      );
      thread = { worker, handle: wrap<Searcher>(worker), death };
      this.#threads.set(id, thread);
    }
    return Promise.race([thread.handle(message), thread.death]);
  }

  close(id: number): void {
    this.#threads.get(id)?.worker.terminate();
    this.#threads.delete(id);
  }
}
