import type { Task, TaskResult } from './task.ts';

/** What a thread is sent first: the shop, in any form that can be copied between threads. */
export type ThreadShop = object;

/** A thread that runs tasks for one shop, one at a time. */
export interface Thread {
  /** Rejects if the thread has died. The task must end within `seconds`. */
  run: (task: Task, seconds: number) => Promise<TaskResult>;
  close: () => void;
}

/** What the planner needs from the program that it runs in. */
export interface Host {
  /** Seconds since the time limit began to count. */
  elapsed: () => number;
  /** Lets the program's other events, such as an abort, be heard. */
  pause: () => Promise<void>;
  /** Rejects if the signal is aborted first. Without it, a run waits for every task, however late. */
  sleep?: (seconds: number, signal: AbortSignal) => Promise<void>;
  /** Without it, all work is done in the caller's thread. */
  startThread?: (shop: ThreadShop) => Thread;
  cores?: number;
  /** The time for a run whose options set no limit, which may then end early. Default: 10. */
  defaultSeconds?: number;
  /** What the program will spend on the finished plan, such as to write it. Each of its rows costs `rowCost` simple ones. */
  secondsAfter?: (operations: number, rowCost: number) => number;
  /** How many times as long work takes here as on the machine of the benchmarks. Default: 1. */
  slowness?: () => number;
}

/** A message to a thread: the shop first, then tasks. */
export type ThreadMessage = { shop: ThreadShop } | { task: Task; seconds: number };
