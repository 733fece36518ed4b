import {
  attendedOf,
  type CompiledProblem,
  type Mode,
  NO_FAMILY,
  NO_MACHINE,
  NOBODY,
  type Operator,
  Roster,
  unattendedOf,
} from '@shopcrew/engine-core';
import { ownPeople } from './own-people.ts';
import { LIMITS } from './tuning.ts';

/** A mode of an operation, with who is posted to it. */
export interface Posting {
  mode: number;
  machine: number;
  /** `NOBODY` if it needs nobody, or if the machine has a person to itself. */
  person: number;
  speed: number;
  duration: number;
  unattended: number;
}

export interface Postings {
  /** By operation, the shortest first. A running operation has none. */
  of: Posting[][];
  /** By machine: the people that it could have to itself, of whom none is in any posting. */
  spare: Operator[][];
}

export function atSpeed(work: number, speed: number): number {
  return speed === 100 ? work : Math.ceil((100 * work) / speed);
}

function takesMachine(problem: CompiledProblem, op: number, mode: Mode): boolean {
  return mode.machine !== NO_MACHINE && attendedOf(problem, op, mode) + unattendedOf(problem, op, mode) > 0;
}

function needsPerson(problem: CompiledProblem, op: number, mode: Mode): boolean {
  if (!takesMachine(problem, op, mode)) return false;
  const mayChangeOver = problem.family[op] !== NO_FAMILY && !problem.machines[mode.machine].changeovers.isFree;
  return mayChangeOver || attendedOf(problem, op, mode) > 0;
}

function peopleIn(operators: Operator[]): number[] {
  return operators.map(({ person }) => person);
}

/** Undefined if there are too many, or if some operation has none. */
export function postingsOf(problem: CompiledProblem, allocation: Int32Array): Postings | undefined {
  const all = new Roster(problem, { allocation });
  const eligible = problem.machines.map((): Operator[] => []);
  const shared = new Set<number>();
  problem.modes.forEach((modes, op) => {
    for (const mode of modes) {
      if (problem.isRunning[op] || !needsPerson(problem, op, mode)) continue;
      eligible[mode.machine] = all.operatorsOf({ ...mode, team: NOBODY });
      if (mode.team !== NOBODY) shared.add(mode.machine);
    }
  });
  const own = ownPeople(eligible, shared);
  const postingsOfMode = (op: number, mode: Mode, index: number): Posting[] => {
    const unattended = unattendedOf(problem, op, mode);
    const machine = takesMachine(problem, op, mode) ? mode.machine : NO_MACHINE;
    const posting = (person: number, speed: number): Posting => {
      const duration = atSpeed(attendedOf(problem, op, mode), speed) + unattended;
      return { mode: index, machine, person, speed, duration, unattended };
    };
    if (!needsPerson(problem, op, mode)) return [posting(NOBODY, 100)];
    if (own[machine] !== NOBODY) return [posting(NOBODY, eligible[machine][0].speed)];
    return all.operatorsOf(mode).map(({ person, speed }) => posting(person, speed));
  };

  const of: Posting[][] = [];
  for (let op = 0, count = 0; op < problem.operationCount; op++) {
    const postings = problem.isRunning[op]
      ? []
      : problem.modes[op].flatMap((mode, index) => postingsOfMode(op, mode, index));
    count += postings.length;
    if (count > LIMITS.postings || (postings.length === 0 && !problem.isRunning[op])) return undefined;
    postings.sort((a, b) => a.duration - b.duration);
    of.push(
      postings[0]?.machine === NO_MACHINE ? [postings[0]] : postings.filter(({ machine }) => machine !== NO_MACHINE),
    );
  }
  const inPostings = new Set(eligible.filter((_, machine) => own[machine] === NOBODY).flatMap(peopleIn));
  return { of, spare: eligible.map((operators) => operators.filter(({ person }) => !inPostings.has(person))) };
}
