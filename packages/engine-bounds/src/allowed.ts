// Who could work at which machines, and how fast, while some people's groups are still open.
import { type Floor, NOBODY } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import type { Member, Supplies } from './supplies.ts';
import type { Supply } from './supply.ts';

export interface Allowed {
  /** By person: 1 if they may work in any of their skills at any time. */
  floats: Uint8Array;
  /** By group: the exact number of people who do not float, if that is fixed. */
  staffing?: number[];
}

/** By person: the groups that they may work in. */
export type Places = number[][];

/** What every trial on one floor shares. */
export interface Setting {
  floor: Floor;
  allowed: Allowed;
  supplies: Supplies;
  /** By machine: the teams that options name for it, who work there at a speed of 100. */
  named: Set<number>[];
}

export function namedTeams(floor: Floor): Set<number>[] {
  const named = floor.machines.map(() => new Set<number>());
  for (const ways of new Set(floor.ways)) {
    for (const { machine, team } of ways) if (team !== NOBODY) named[machine].add(team);
  }
  return named;
}

/** By person: the same for those who are alike. Nobody is like a team that an option names, or one of `apart`. */
export function kindsOf({ floor, allowed, named }: Setting, apart: number[] = []): string[] {
  const isNamed = new Set([...named.flatMap((teams) => [...teams]), ...apart]);
  return floor.people.map(({ team, skills }, person) => {
    const { shift, away, extra, speeds, except } = floor.shop.workerGroups[team];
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
export function crewOf({ floor, allowed, named }: Setting, places: Places, machines: number[]): Member[] {
  const speeds = new Map<number, number>();
  let last: unknown;
  for (const machine of machines) {
    const { hands, group } = floor.machines[machine];
    if (hands === last && named[machine].size === 0) continue;
    last = hands;
    for (const { person, team, speed } of hands) {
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
  const { floor, allowed, supplies } = setting;
  const { hands, group } = floor.machines[machine];
  const crew = hands
    .filter((hand) => (team === NOBODY || hand.team === team) && (places?.[hand.person].includes(group) ?? true))
    .map(({ person, speed }) => ({
      person,
      speed: team === NOBODY ? speed : 100,
      floats: allowed.floats[person] === 1,
    }));
  return supplies.ofPeople([machine], crew, places && mostIn(allowed, [group]) === 0 ? 0 : Infinity);
}
