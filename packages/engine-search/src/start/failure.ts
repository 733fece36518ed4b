// Says why a real shop cannot be staffed.
import { describeUnavailable, type Shortage, unavailableFor, UnstaffableError } from '@shopcrew/core-model';
import { indexWorkforce, nameShortage } from '@shopcrew/core-model/indexed';
import {
  attendedOf,
  type CompiledProblem,
  feasibilityMethod,
  NO_MACHINE,
  NOBODY,
  type Operator,
} from '@shopcrew/engine-core';
import { listNames, optionName, quote, range } from '@shopcrew/primitives';
import type { Need } from './needs.ts';

/** The groups that have too few people by numbers alone, if any have. Those who float fill no place. */
export function shortageInNumbers(
  problem: CompiledProblem,
  needs: Need[],
  floats: Uint8Array,
  staffing?: number[],
): Shortage | undefined {
  const workforce = indexWorkforce(problem.shop);
  problem.people.forEach(({ team }, person) => {
    workforce.size[team] -= floats[person];
  });
  const isOwnNeed = ({ posts }: Need, own: number): boolean =>
    posts.length > 0 && posts.every(({ person, group }) => group === own && !floats[person]);
  const least =
    staffing ?? range(problem.groupCount).map((group) => Number(needs.some((need) => isOwnNeed(need, group))));
  const filled = feasibilityMethod(undefined)(workforce).fill(least);
  return filled.feasible ? undefined : nameShortage(problem.shop, workforce, least, filled.short);
}

function stepName(problem: CompiledProblem, op: number): string {
  const job = problem.job[op];
  return `step ${op - problem.firstOperation[job] + 1} of job ${quote(problem.shop.jobs[job].id)}`;
}

function machinesOf(problem: CompiledProblem, op: number): CompiledProblem['machines'] {
  return [
    ...new Set(problem.modes[op].flatMap(({ machine }) => (machine === NO_MACHINE ? [] : problem.machines[machine]))),
  ];
}

function failure(
  problem: CompiledProblem,
  op: number,
  isProved: boolean,
  reason: (shortage: Shortage) => string,
): UnstaffableError {
  const machineGroups = [...new Set(machinesOf(problem, op).map(({ group }) => problem.shop.machineGroups[group].id))];
  const unavailable = unavailableFor(problem.shop, machineGroups);
  const shortage = {
    machineGroups,
    needed: 1,
    available: 0,
    workerGroups: [],
    ...(unavailable.length > 0 && { unavailable }),
  };
  return new UnstaffableError(shortage, reason(shortage).trimEnd(), isProved);
}

/** For a step that has no person at any of its machines. */
export function nobodyCanDo(problem: CompiledProblem, op: number): UnstaffableError {
  const machines = listNames(
    machinesOf(problem, op).map(({ id }) => id),
    6,
  );
  const trained = problem.modes[op].flatMap(({ machine, team }) => {
    const { id, group } = problem.machines[machine];
    return problem.people
      .filter((person) => person.skills.includes(group) && (team === NOBODY || team === person.team))
      .map((person) => problem.shop.workerGroups[person.team].except?.includes(id) === true);
  });
  let why = `Those who may run ${machines} share no hours with it. Change a shift.`;
  if (trained.length === 0) why = `Nobody who is there may work on ${machines}. Train someone.`;
  else if (trained.every(Boolean)) {
    why = `"except" keeps everyone who is trained off ${machines}. Let one of them run it.`;
  }
  return failure(
    problem,
    op,
    true,
    ({ unavailable }) => `Nobody can do ${stepName(problem, op)}. ${why} ${describeUnavailable(unavailable)}`,
  );
}

/** For needs that can each be met, but not all at once. */
export function cannotCover(
  problem: CompiledProblem,
  op: number,
  isProved: boolean,
  isFixed: boolean,
): UnstaffableError {
  const verdict = isProved ? 'No allocation gives' : 'No allocation was found that gives';
  const remedy = isFixed ? `Change ${optionName('staffing')}` : 'Let more people float';
  return failure(
    problem,
    op,
    isProved,
    () => `${verdict} every step a person who may run its machine in its hours. ${remedy}, or train someone.`,
  );
}

/** "A1 is down", for each of the step's machines and people whose time away never ends. */
function awayForGood(problem: CompiledProblem, op: number): string[] {
  const { shop, lastEnd } = problem;
  const lasts = ({ availability }: { availability: Operator['availability'] }): boolean =>
    (availability.hours.away.at(-1)?.[1] ?? 0) >= lastEnd;
  const machines = machinesOf(problem, op);
  const teams = new Set(machines.flatMap(({ operators }) => operators.filter(lasts).map(({ team }) => team)));
  return [
    ...machines.filter(lasts).map(({ id }) => `${quote(id)} is down`),
    ...[...teams].map((team) => `${quote(shop.workerGroups[team].id)} is away`),
  ];
}

function whyUnplaced(problem: CompiledProblem, op: number): string {
  const away = awayForGood(problem, op);
  if (away.length > 0) {
    return `${listNames(away, 6)} with no end in sight. Give an end date, or put the step elsewhere.`;
  }
  if (problem.isRunning[op]) return 'It is running, and needs a machine and a person of its own. Check who is on it.';
  const isUnattended = problem.modes[op].some(
    (mode) => mode.machine !== NO_MACHINE && attendedOf(problem, op, mode) === 0,
  );
  return isUnattended && problem.family[op] >= 0
    ? 'It needs a changeover that nobody can do, or its machine’s hours run out. Train someone, or add shifts.'
    : 'The hours of its machine or its people run out first. Add shifts to the calendar.';
}

/** For a step that could not be placed though the needs are met. */
export function cannotPlace(problem: CompiledProblem, op: number): UnstaffableError {
  return failure(
    problem,
    op,
    false,
    () => `The search could not get ${stepName(problem, op)} done. ${whyUnplaced(problem, op)}`,
  );
}
