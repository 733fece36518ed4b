// A real shop in numbers. Everything is numbered from 0 in the order of the shop file, and a job's operations are consecutive.
import type { Shop } from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';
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
}

export interface CompiledPerson {
  team: number;
  availability: Availability;
  /** The groups that they may work in, ascending. */
  skills: number[];
}

export interface CompiledProblem {
  shop: Shop;
  time: ShopHours;
  groupCount: number;
  machines: CompiledMachine[];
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

/** At full speed, by its quickest mode. */
export function shortestTime(problem: CompiledProblem, op: number): number {
  const modes = problem.modes[op];
  if (modes[0].attended === OWN_TIME) return problem.attended[op] + problem.unattended[op];
  return modes.reduce((least, mode) => Math.min(least, mode.attended + mode.unattended), Infinity);
}
