// The PSP Method (§3.3.4 of the thesis): reassignment requests, one path each, until the staffing is the wanted one or
// no request can help. A group's surplus first becomes idle, so one search stands for the requests from every source.
import {
  type AllocationMatrix,
  type FillResult,
  matrixOfCells,
  type Allocator,
  skillCells,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import { range, sum } from '@shopcrew/primitives';
import { IDLE, PathSearch } from './path-search.ts';

/** `initial` is the matrix to start from. Default: everyone is idle. */
export function psp(workforce: Workforce, initial?: AllocationMatrix): Allocator {
  const cells = skillCells(workforce);
  const workers = initial ? Int32Array.from(initial.flat()) : new Int32Array(cells.team.length);
  const idle = Int32Array.from(workforce.size, (size, team) => size - sum(initial?.[team] ?? []));
  const search = new PathSearch(cells, workers, idle);
  let iterations = 0;

  function request(source: number, objective: number, most: number): number {
    iterations++;
    return search.reassign(source, objective, most);
  }

  /** Lets the group keep at most `wanted` workers, and returns how many it then lacks. */
  function releaseSurplus(wanted: number, group: number): number {
    for (let i = cells.columnStart[group]; i < cells.columnStart[group + 1]; i++) {
      const cell = cells.columnCells[i];
      const kept = Math.min(wanted, workers[cell]);
      idle[cells.team[cell]] += workers[cell] - kept;
      workers[cell] = kept;
      wanted -= kept;
    }
    return wanted;
  }

  return {
    fill(staffing): FillResult {
      search.blocked.fill(0);
      staffing.map(releaseSurplus).forEach((lacking, group) => {
        while (lacking > 0 && !search.blocked[group]) lacking -= request(IDLE, group, lacking);
      });
      // Everyone who can serve the targets of a failed search is already in one of them.
      const short = range(workforce.groupCount).filter((group) => search.blocked[group]);
      return short.length === 0 ? { feasible: true } : { feasible: false, short };
    },
    add: (group) => request(IDLE, group, 1) > 0,
    move: (from, to) => request(from, to, 1) > 0,
    matrix: () => matrixOfCells(workforce, workers),
    get iterations(): number {
      return iterations;
    },
  };
}
