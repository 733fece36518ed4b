// A real shop in numbers. Everything is numbered from 0 in the order of the shop file, and a job's operations are consecutive.
import type { Shop } from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';
import type { Buckets } from '@shopcrew/primitives';
import type { Availability } from './availability.ts';
import type { Changeovers } from './changeovers.ts';

export const NOBODY = -1;
/** The machine of a step that is done outside. */
export const NO_MACHINE = -1;
/** In a `Mode`: the time is the operation's own. */
export const OWN_TIME = -1;

/** One mode to do an operation. */
export interface Mode {
  machine: number;
  /** The only team that may work on it, or `NOBODY` if any may. */
  team: number;
  attended: number;
  unattended: number;
}

export interface CompiledMachine {
  id: string;
  group: number;
  availability: Availability;
  changeovers: Changeovers;
  /** At the start. */
  family: number;
  /** Nobody works faster there. A percentage, and at least 100. */
  fastest: number;
  /** The people who may run it, if they work in its group. */
  operators: Operator[];
}

/** One person as they would work at one machine. */
export interface Operator {
  person: number;
  team: number;
  availability: Availability;
  /** A percentage. */
  speed: number;
  /** They and the machine are never there together from this time on. */
  lastMeeting: number;
  /** From 0 to 0.5: how much rather they would be at home, and leave the work to someone better trained. */
  reluctance: number;
  /** For the first piece of some work: they begin it before this time or not at all, and may come from any group. */
  beginsBefore: number;
  isGuest: boolean;
}

/** What is fixed of an operation, as far as it can be kept. */
export interface Anchor {
  /** Of its run. */
  start: number | undefined;
  /** `NO_MACHINE` and `NOBODY` leave these open. */
  machine: number;
  team: number;
}

export interface CompiledPerson {
  team: number;
  availability: Availability;
  /** The groups that they may work in, ascending. */
  skills: number[];
  /** The group that they stay in unless a job gains, if they have one. */
  home: number | undefined;
  /** By group, as for an `Operator`. Undefined if it is 0 everywhere. */
  reluctance: Map<number, number> | undefined;
}

export interface CompiledProblem {
  shop: Shop;
  time: ShopHours;
  groupCount: number;
  machines: CompiledMachine[];
  /** By group. */
  machinesOf: number[][];
  people: CompiledPerson[];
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
  /** By operation. Operations with the same machines and no options share one list of modes. */
  job: Int32Array;
  modes: Mode[][];
  attended: Float64Array;
  unattended: Float64Array;
  wait: Float64Array;
  family: Int32Array;
  isRunning: Uint8Array;
  /** Its time at full speed in its quickest mode. */
  shortest: Float64Array;
  /** Its run begins no sooner. */
  notBefore: Float64Array;
  anchors: (Anchor | undefined)[];
  /** The pools of which it holds one unit each, for as long as it holds its machine. */
  held: (number[][] | undefined)[];
  unitCount: number;
  /** By operation: those that it waits for, and those that wait for it. */
  arcsIn: Buckets;
  arcsOut: Buckets;
  /** The operations that are running, each with the team that it names, or `NOBODY`. */
  running: { op: number; team: number }[];
  /** Work that would end later waits for something that is away for good, and so can never be done. */
  lastEnd: number;
  /** Of the operations' shortest times. At least 1. */
  meanDuration: number;
}

export function attendedOf(problem: CompiledProblem, op: number, mode: Mode): number {
  return mode.attended === OWN_TIME ? problem.attended[op] : mode.attended;
}

export function unattendedOf(problem: CompiledProblem, op: number, mode: Mode): number {
  return mode.unattended === OWN_TIME ? problem.unattended[op] : mode.unattended;
}

/** The end of an operation in a mode that holds no machine: one that is done outside, or takes no time. */
export function endWithoutMachine(problem: CompiledProblem, op: number, mode: Mode, start: number): number {
  return problem.time.endOutside(start, attendedOf(problem, op, mode) + unattendedOf(problem, op, mode));
}

export function isFirst(problem: CompiledProblem, op: number): boolean {
  return problem.firstOperation[problem.job[op]] === op;
}

export function isLast(problem: CompiledProblem, op: number): boolean {
  return problem.firstOperation[problem.job[op] + 1] === op + 1;
}

export function lastOf(problem: CompiledProblem, job: number): number {
  return problem.firstOperation[job + 1] - 1;
}

/** Those of a machine's operators who may work in a mode that names `team`. Speeds do not apply to a team that is named. */
export function operatorsIn(operators: Operator[], team: number): Operator[] {
  if (team === NOBODY) return operators;
  return operators.filter((operator) => operator.team === team).map((operator) => ({ ...operator, speed: 100 }));
}
