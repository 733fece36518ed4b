import type { Job } from '../shop.ts';

/** A time in the shop's own numbers or, with a calendar, a moment such as `2027-03-04T12:00`. */
export type When = number | string;

/** One thing that a manager may change. `workers` are people or whole worker groups, by the names that a plan uses. */
export type ShopChange =
  | { kind: 'train'; workers: string[]; machineGroup: string }
  | { kind: 'hire'; machineGroup: string; shift?: string }
  /** With null they work in every shift. */
  | { kind: 'shift'; workers: string[]; shift: string | null }
  /** On a date such as `2027-03-06`, from `06:00` to `12:00`. A `to` that is not after `from` is on the next day. */
  | { kind: 'overtime'; workers: string[]; date: string; from: string; to: string }
  /** Each is up to but not including `to`. */
  | { kind: 'leave'; workers: string[]; from: When; to: When }
  | { kind: 'down'; machines: string[]; from: When; to: When }
  | { kind: 'job'; job: string; due?: When; weight?: number }
  | { kind: 'order'; job: Omit<Job, 'due'> & { due: When } };
