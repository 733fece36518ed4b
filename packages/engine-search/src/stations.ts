// A roster by shift, as a plan states it. Between two periods with work, someone stays where they were. After the last, they go home.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import {
  type CompiledProblem,
  firstPieceOf,
  Schedule,
  scheduleOf,
  type Solution,
  type Solved,
} from '@shopcrew/engine-core';
import { largest, range } from '@shopcrew/primitives';

type Station = NonNullable<Solved['stations']>[number];

/** The periods in which the person works, ascending, each with its group. Whoever begins a running step is a guest there. */
function workOf(schedule: Schedule, person: number): { period: number; group: number }[] {
  const { problem, roster } = schedule;
  const { from, op, count } = schedule.people[person];
  const isGuest = (at: number): boolean => {
    const { run } = schedule.at(op[at]);
    return problem.isRunning[op[at]] === 1 && run !== undefined && firstPieceOf(run).person === person;
  };
  return range(count)
    .filter((at) => !isGuest(at))
    .map((at) => ({ period: roster.periodAt(person, from[at]), group: schedule.groupOf(op[at]) }));
}

function stationsOf(schedule: Schedule, person: number, idleIn: number, end: number): Station[] {
  const starts = schedule.roster.periods[person];
  const work = workOf(schedule, person);
  const changes = work.filter(({ group }, i) => i === 0 || group !== work[i - 1].group);
  if (changes.length === 0) return idleIn < 0 || end === 0 ? [] : [{ person, group: idleIn, from: 0, to: end }];
  const { home, skills } = schedule.problem.people[person];
  const line = schedule.people[person];
  const afterWork = schedule.roster.periodAt(person, line.to[line.count - 1] - 1) + 1;
  if (
    home !== undefined &&
    skills.includes(home) &&
    home !== changes[changes.length - 1].group &&
    starts[afterWork] < end
  ) {
    changes.push({ period: afterWork, group: home });
  }
  return changes.map(({ period, group }, i) => ({
    person,
    group,
    from: i === 0 ? 0 : starts[period],
    to: i + 1 < changes.length ? starts[changes[i + 1].period] : end,
  }));
}

function busiestGroup(schedule: Schedule, person: number): number | undefined {
  const { from, to, op, count } = schedule.people[person];
  const times = new Map<number, number>();
  for (let at = 0; at < count; at++) {
    const group = schedule.groupOf(op[at]);
    times.set(group, (times.get(group) ?? 0) + to[at] - from[at]);
  }
  return [...times].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** The solution's stations, and its timetable with the group in which each person works most. */
export function withStationsStated(
  problem: CompiledProblem,
  solution: Solution,
): Pick<Solved, 'timetable' | 'stations'> {
  if (!solution.stations) return { timetable: solution };
  const schedule = scheduleOf(problem, solution);
  const allocation = solution.allocation.map((own, person) => {
    const { home, skills } = problem.people[person];
    if (own === FLOATING) return own;
    const usual = home !== undefined && skills.includes(home) ? home : own;
    return busiestGroup(schedule, person) ?? (usual === UNASSIGNED ? (skills.at(0) ?? usual) : usual);
  });
  const end = largest(solution.end);
  const stations = range(allocation.length)
    .filter((person) => allocation[person] !== FLOATING)
    .flatMap((person) => stationsOf(schedule, person, allocation[person], end));
  return { timetable: { ...solution, allocation }, stations };
}
