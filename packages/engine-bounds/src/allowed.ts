// Who could work at which machines, and how fast, while some people's groups are still open.
import { type Allowed, type CompiledProblem, NOBODY } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import type { Member, Supplies } from './supplies.ts';
import type { Supply } from './supply.ts';

/** By person: the groups that they may work in. */
export type Places = number[][];

/** What every trial on one problem shares. */
export interface Setting {
  problem: CompiledProblem;
  allowed: Allowed;
  supplies: Supplies;
  /** By machine: the teams that options name for it, who work there at a speed of 100. */
  named: Set<number>[];
}

export function namedTeams(problem: CompiledProblem): Set<number>[] {
  const named = problem.machines.map(() => new Set<number>());
  for (const modes of new Set(problem.modes)) {
    for (const { machine, team } of modes) if (team !== NOBODY) named[machine].add(team);
  }
  return named;
}

/** By person: the same for those who are alike. Nobody is like a team that an option names, or one of `apart`. */
export function kindsOf({ problem, allowed, named }: Setting, apart: number[] = []): string[] {
  const isNamed = new Set([...named.flatMap((teams) => [...teams]), ...apart]);
  return problem.people.map(({ team, skills }, person) => {
    const { shift, away, extra, speeds, except } = problem.shop.workerGroups[team];
    return JSON.stringify([
      skills,
      allowed.floats[person],
      shift,
      away,
      extra,
      speeds,
      except,
      isNamed.has(team) && team,
    ]);
  });
}

/** Everyone who could work at any of the machines, at their best speed there. */
export function operatorsOf({ problem, allowed, named }: Setting, places: Places, machines: number[]): Member[] {
  const speeds = new Map<number, number>();
  let last: unknown;
  for (const machine of machines) {
    const { operators, group } = problem.machines[machine];
    if (operators === last && named[machine].size === 0) continue;
    last = operators;
    for (const { person, team, speed } of operators) {
      if (!places[person].includes(group)) continue;
      speeds.set(person, Math.max(speeds.get(person) ?? 0, speed, named[machine].has(team) ? 100 : 0));
    }
  }
  return [...speeds].map(([person, speed]) => ({ person, speed, floats: allowed.floats[person] === 1 }));
}

/** How many people who do not float may work in the groups. */
export function mostIn({ staffing }: Allowed, groups: number[]): number {
  return staffing ? sum(groups.map((group) => staffing[group])) : Infinity;
}

/** For one task on a machine, open to `team` alone unless that is `NOBODY`. Without `places`, anyone trained may do it. */
export function supplyAt(setting: Setting, places: Places | undefined, machine: number, team: number): Supply {
  const { problem, allowed, supplies } = setting;
  const { operators, group } = problem.machines[machine];
  const members = operators
    .filter(
      (operator) => (team === NOBODY || operator.team === team) && (places?.[operator.person].includes(group) ?? true),
    )
    .map(({ person, speed }) => ({
      person,
      speed: team === NOBODY ? speed : 100,
      floats: allowed.floats[person] === 1,
    }));
  return supplies.ofPeople([machine], members, places && mostIn(allowed, [group]) === 0 ? 0 : Infinity);
}
