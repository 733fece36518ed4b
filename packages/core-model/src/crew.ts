import { range, sum } from './numbers.ts';
import type { Shop } from './shop.ts';
import { type AllocationMatrix, presentIn, type Workforce } from './workforce.ts';

/** In `Crew.group`, for someone who fits nowhere. */
export const UNASSIGNED = -1;

/** An allocation person by person. Workers are numbered team by team, and each array is by worker. */
export interface Crew {
  team: Int32Array;
  group: Int32Array;
  /** When the machines and workers of the running steps are free. Default: there are none. */
  freeAt?: ResourceTimes;
}

export function crewOf(workforce: Workforce, matrix: AllocationMatrix): Crew {
  const size = sum(workforce.size);
  const crew = { team: new Int32Array(size), group: new Int32Array(size).fill(UNASSIGNED) };
  let first = 0;
  matrix.forEach((row, team) => {
    crew.team.fill(team, first, first + workforce.size[team]);
    let worker = first;
    row.forEach((workers, k) => crew.group.fill(workforce.skills[team][k], worker, (worker += workers)));
    first += workforce.size[team];
  });
  return crew;
}

/** By worker: a name that nobody else has. A person keeps theirs, and a team's members are numbered. */
export function workerNames(shop: Shop): string[] {
  const taken = new Set(shop.workerGroups.filter(({ size }) => size === 1).map(({ id }) => id));
  return shop.workerGroups.flatMap((team) =>
    range(presentIn(team)).map((i) => {
      if (team.size === 1) return team.id;
      let name = `${team.id} ${i + 1}`;
      while (taken.has(name)) name += ` (${team.id})`;
      taken.add(name);
      return name;
    }),
  );
}

/** A time for each machine and each worker, such as when it is first free. -Infinity for one without any. */
export interface ResourceTimes {
  machines: Float64Array;
  workers: Float64Array;
}

export function noResourceTimes(machineCount: number, workerCount: number): ResourceTimes {
  return {
    machines: new Float64Array(machineCount).fill(-Infinity),
    workers: new Float64Array(workerCount).fill(-Infinity),
  };
}
