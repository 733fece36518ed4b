// Changes the stations that the dispatcher is given. It fills the open ones itself, so one change may move many.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import {
  type CompiledProblem,
  isFirst,
  lastOf,
  NO_MACHINE,
  NOTHING,
  periodsOf,
  type Posts,
  type Solution,
} from '@shopcrew/engine-core';
import { firstAtLeast, Random } from '@shopcrew/primitives';
import { FOCUS, STATION_MOVES } from '../tuning.ts';

/** One of the operations that the job waited for, the likelier the longer that itself waited or stood. */
function heldUp(
  problem: CompiledProblem,
  solution: Solution,
  job: number,
  random: Random,
): { op: number; from: number } {
  const { end, blocker } = solution;
  const followsJob = random.fraction() < FOCUS.ownSteps;
  const chain: { op: number; from: number }[] = [];
  for (let op = lastOf(problem, job); op !== NOTHING && chain.length < FOCUS.longest;) {
    const before = isFirst(problem, op) ? NOTHING : op - 1;
    const next = followsJob ? before : blocker[op];
    chain.push({
      op,
      from: Math.max(problem.notBefore[op], next === NOTHING ? 0 : Math.min(end[next], solution.start[op])),
    });
    op = next;
  }
  const lost = chain.map(
    ({ op, from }) => Math.max(0, end[op] - from - problem.shortest[op]) + 0.1 * problem.meanDuration,
  );
  return chain[random.weighted(lost)];
}

/** Stations someone where the job was held up, or opens a period again. `given` are the stations that led to the solution. */
export function restationed(
  problem: CompiledProblem,
  solution: Solution,
  given: Posts,
  job: number,
  random: Random,
): Posts {
  const { op, from } = heldUp(problem, solution, job, random);
  if (!given.stations || solution.machine[op] === NO_MACHINE) return given;
  const { operators, group } = problem.machines[solution.machine[op]];
  const time = from + random.fraction() * (solution.end[op] - from);
  const choices = operators.flatMap(({ person, availability }) => {
    const there = availability.from(Math.floor(time));
    const period = firstAtLeast(periodsOf(problem)[person], there + 1) - 1;
    const station = solution.stations?.[person][period];
    return there < solution.end[op] && station !== group && station !== FLOATING ? [{ person, period }] : [];
  });
  const stations = given.stations.slice();
  if (choices.length === 0 || random.fraction() < STATION_MOVES.reopened) {
    const person = random.below(stations.length);
    const period = firstAtLeast(periodsOf(problem)[person], time * random.fraction() + 1) - 1;
    const { skills } = problem.people[person];
    const station = stations[person][period] === UNASSIGNED ? skills[random.below(skills.length)] : UNASSIGNED;
    if (given.allocation[person] !== FLOATING && skills.length > 1) {
      stations[person] = stations[person].with(period, station);
    }
  } else {
    const { person, period } = choices[random.below(choices.length)];
    let end = period + 1;
    while (random.fraction() < STATION_MOVES.longer) end++;
    stations[person] = stations[person].slice().fill(group, period, end);
  }
  return { ...given, stations };
}
