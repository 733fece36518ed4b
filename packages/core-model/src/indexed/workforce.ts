import { sum } from '@shopcrew/primitives';
import { presentIn, unavailableFor } from '../people.ts';
import type { Allocation, Shortage } from '../plan.ts';
import type { Shop } from '../shop.ts';
import { indexById } from './indexed-shop.ts';

/** The skill matrix, stored by rows, and the size of each row. In the code a worker group is a team. */
export interface Workforce {
  groupCount: number;
  /** By team. */
  size: number[];
  /** By team: the machine groups that it can serve, ascending. */
  skills: number[][];
}

/** `matrix[team][k]` people of the team work in machine group `skills[team][k]`. The rest of the team is idle. */
export type AllocationMatrix = number[][];

/** Leaves out those who are absent, and the skills that a pinned person may not use. */
export function indexWorkforce(shop: Shop): Workforce {
  const groupIndex = indexById(shop.machineGroups);
  return {
    groupCount: shop.machineGroups.length,
    size: shop.workerGroups.map((team) => Math.max(0, presentIn(team))),
    skills: shop.workerGroups.map(({ skills, pinnedTo }) =>
      skills
        .filter((id) => (pinnedTo ?? id) === id)
        .map(groupIndex)
        .sort((a, b) => a - b),
    ),
  };
}

/** The matrix's column sums. */
export function staffingOf(workforce: Workforce, matrix: AllocationMatrix): number[] {
  const staffing = new Array<number>(workforce.groupCount).fill(0);
  matrix.forEach((row, team) =>
    row.forEach((workers, k) => {
      staffing[workforce.skills[team][k]] += workers;
    }),
  );
  return staffing;
}

/** The teams, with at least one member, that can serve any of the machine groups. */
export function teamsServing(workforce: Workforce, groups: readonly number[]): number[] {
  const wanted = new Set(groups);
  return workforce.skills.flatMap((skills, team) =>
    workforce.size[team] > 0 && skills.some((g) => wanted.has(g)) ? [team] : [],
  );
}

/** Puts names to an allocation matrix. */
export function nameAllocation(
  shop: Shop,
  workforce: Workforce,
  matrix: AllocationMatrix,
): Pick<Allocation, 'staffing' | 'assignments' | 'unassigned'> {
  const staffing = staffingOf(workforce, matrix);
  const teams = shop.workerGroups.map(({ id }, team) => ({ workerGroup: id, team, row: matrix[team] }));
  return {
    // `fromEntries` keeps an id such as `__proto__` an ordinary key.
    staffing: Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, staffing[group]])),
    assignments: teams.flatMap(({ workerGroup, team, row }) =>
      row.flatMap((workers, k) =>
        workers > 0 ? [{ workerGroup, machineGroup: shop.machineGroups[workforce.skills[team][k]].id, workers }] : [],
      ),
    ),
    unassigned: teams
      .map(({ workerGroup, team, row }) => ({ workerGroup, workers: workforce.size[team] - sum(row) }))
      .filter(({ workers }) => workers > 0),
  };
}

/** Puts names and numbers to the machine groups that cannot all get their `staffing`. */
export function nameShortage(
  shop: Shop,
  workforce: Workforce,
  staffing: readonly number[],
  groups: readonly number[],
): Shortage {
  const teams = teamsServing(workforce, groups);
  const needed = sum(groups.map((group) => staffing[group]));
  const available = sum(teams.map((team) => workforce.size[team]));
  if (needed <= available) throw new Error(`A false shortage: ${needed} needed and ${available} available`);
  const machineGroups = groups.map((group) => shop.machineGroups[group].id);
  const unavailable = unavailableFor(shop, machineGroups);
  return {
    machineGroups,
    needed,
    available,
    workerGroups: teams.map((team) => ({ workerGroup: shop.workerGroups[team].id, workers: workforce.size[team] })),
    ...(unavailable.length > 0 && { unavailable }),
  };
}
