import type { Host, Thread, ThreadShop } from './host.ts';
import type { PendingTask, Task, TaskResult } from './task.ts';
import { THREADS } from './tuning.ts';

/** Runs tasks on a few threads. A task whose thread dies is run again, in the end on the caller's own thread. */
export class ThreadPool {
  readonly #shop: ThreadShop;
  readonly #host: Host;
  readonly #secondsLeft: () => number;
  readonly #started: Thread[] = [];
  readonly #idle: Thread[] = [];
  readonly #waiting: (() => void)[] = [];
  /** How many more threads may be started, and how many are at work. */
  #unstarted: number;
  #busy = 0;
  #effort = 0;
  #closed = false;

  constructor(shop: ThreadShop, host: Host, threads: number, secondsLeft: () => number) {
    this.#shop = shop;
    this.#host = host;
    this.#secondsLeft = secondsLeft;
    this.#unstarted = host.startThread ? threads : 0;
  }

  /** Undefined if the pool was closed first. */
  async run({ task, runHere }: PendingTask): Promise<TaskResult | undefined> {
    this.#effort += task.effort;
    const worthAThread = this.#effort > THREADS.effortBefore;
    while (worthAThread && !this.#closed && this.#unstarted + this.#idle.length + this.#busy > 0) {
      if (this.#unstarted + this.#idle.length === 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
      else {
        const result = await this.#runOnThread(task);
        if (result) return result;
      }
    }
    await this.#host.pause();
    return this.#closed ? undefined : runHere(() => this.#secondsLeft() <= 0);
  }

  close(): void {
    this.#closed = true;
    for (const thread of this.#started) thread.close();
  }

  async #runOnThread(task: Task): Promise<TaskResult | undefined> {
    this.#busy++;
    try {
      const thread = this.#idle.pop() ?? this.#start();
      const result = await thread.run(task, this.#secondsLeft());
      this.#idle.push(thread);
      return result;
    } catch {
      // If the fault is in the task itself, it shows when no thread is left and the task runs here.
      return undefined;
    } finally {
      this.#busy--;
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }

  #start(): Thread {
    this.#unstarted--;
    const thread = this.#host.startThread?.(this.#shop);
    if (!thread) throw new Error('The host has no threads');
    this.#started.push(thread);
    return thread;
  }
}
