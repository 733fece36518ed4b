// A real shop in numbers. Everything is numbered from 0 in the order of the shop file, and a job's operations are consecutive.
import type { Shop } from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';
import type { Presence } from './availability.ts';
import type { Changeovers } from './changeovers.ts';

export const NOBODY = -1;
/** The machine of a step that is done outside. */
export const NO_MACHINE = -1;
/** In a `Way`: the time is the operation's own. */
export const OWN_TIME = -1;

/** One way to do an operation. */
export interface Way {
  machine: number;
  /** The only team that may work on it, or `NOBODY` if any may. */
  team: number;
  attended: number;
  unattended: number;
}

export interface FloorMachine {
  id: string;
  group: number;
  presence: Presence;
  changeovers: Changeovers;
  /** At the start. */
  family: number;
  /** The people who may run it, if they work in its group. */
  hands: Hand[];
}

/** One person as they would work at one machine. */
export interface Hand {
  person: number;
  team: number;
  presence: Presence;
  /** A percentage. */
  speed: number;
  /** They and the machine are never there together from this time on. */
  lastMeeting: number;
}

export interface FloorPerson {
  team: number;
  presence: Presence;
  /** The groups that they may work in, ascending. */
  skills: number[];
}

export interface Floor {
  shop: Shop;
  time: ShopHours;
  groupCount: number;
  machines: FloorMachine[];
  people: FloorPerson[];
  jobCount: number;
  operationCount: number;
  /** By job, with one more entry for the end. */
  firstOperation: Int32Array;
  /** By job. */
  release: Float64Array;
  due: Float64Array;
  weight: Float64Array;
  /** By job: those that it waits for, and those that wait for it. */
  after: number[][];
  before: number[][];
  /** The jobs, each after those that it waits for. */
  jobOrder: number[];
  /** By operation. Operations with the same machines and no options share one list of ways. */
  job: Int32Array;
  ways: Way[][];
  attended: Float64Array;
  unattended: Float64Array;
  wait: Float64Array;
  family: Int32Array;
  isRunning: Uint8Array;
  /** The operations that are running, each with the team that it names, or `NOBODY`. */
  running: { op: number; team: number }[];
  /** Work that would end later waits for something that is away for good, and so can never be done. */
  lastEnd: number;
  /** Of the operations' shortest times. At least 1. */
  meanDuration: number;
}

export function attendedOf(floor: Floor, op: number, way: Way): number {
  return way.attended === OWN_TIME ? floor.attended[op] : way.attended;
}

export function unattendedOf(floor: Floor, op: number, way: Way): number {
  return way.unattended === OWN_TIME ? floor.unattended[op] : way.unattended;
}

/** The end of an operation in a way that holds no machine: one that is done outside, or takes no time. */
export function endWithoutMachine(floor: Floor, op: number, way: Way, start: number): number {
  return floor.time.endOutside(start, attendedOf(floor, op, way) + unattendedOf(floor, op, way));
}

export function isFirst(floor: Floor, op: number): boolean {
  return floor.firstOperation[floor.job[op]] === op;
}

export function isLast(floor: Floor, op: number): boolean {
  return floor.firstOperation[floor.job[op] + 1] === op + 1;
}

export function lastOf(floor: Floor, job: number): number {
  return floor.firstOperation[job + 1] - 1;
}

/** At full speed, by its quickest way. */
export function shortestTime(floor: Floor, op: number): number {
  const ways = floor.ways[op];
  if (ways[0].attended === OWN_TIME) return floor.attended[op] + floor.unattended[op];
  return ways.reduce((least, way) => Math.min(least, way.attended + way.unattended), Infinity);
}
