// As §3.4 of the thesis notes, the transportation method keeps nothing between questions: each is a whole problem.
import {
  type FillResult,
  matrixOfCells,
  type Allocator,
  type SkillCells,
  skillCells,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';
import { Transportation } from './simplex.ts';

/** The groups with unmet demand, and those that hold anyone who could serve them. */
function shortGroups(cells: SkillCells, solved: Transportation, groupCount: number): number[] {
  const short = new Set(range(groupCount).filter((group) => solved.unmet(group) > 0));
  const teams = new Set<number>();
  for (const group of short) {
    for (const cell of cells.columnCells.subarray(cells.columnStart[group], cells.columnStart[group + 1])) {
      const team = cells.team[cell];
      if (teams.has(team)) continue;
      teams.add(team);
      for (let other = cells.rowStart[team]; other < cells.rowStart[team + 1]; other++) {
        if (solved.shipped[other] > 0) short.add(cells.group[other]);
      }
    }
  }
  return [...short].sort((a, b) => a - b);
}

export function transportation(workforce: Workforce): Allocator {
  const cells = skillCells(workforce);
  let current: readonly number[] = new Array<number>(workforce.groupCount).fill(0);
  let workers: Int32Array = new Int32Array(cells.team.length);
  let iterations = 0;

  function fill(staffing: readonly number[]): FillResult {
    const solved = new Transportation(cells, workforce.size, staffing).solve();
    iterations += solved.pivots;
    const short = shortGroups(cells, solved, workforce.groupCount);
    if (short.length > 0) return { feasible: false, short };
    current = [...staffing];
    workers = solved.shipped;
    return { feasible: true };
  }

  return {
    fill,
    add: (group) => fill(current.with(group, current[group] + 1)).feasible,
    move: (from, to) =>
      current[from] > 0 && fill(current.with(from, current[from] - 1).with(to, current[to] + 1)).feasible,
    matrix: () => matrixOfCells(workforce, workers),
    get iterations(): number {
      return iterations;
    },
  };
}
