import { bucketBy } from '@shopcrew/primitives';
import type { AllocationMatrix, Workforce } from './workforce.ts';

/** The 1s of the skill matrix, numbered row by row, with a way along each row and down each column. */
export interface SkillCells {
  /** By team, with one more entry for the end: its first cell. */
  rowStart: Int32Array;
  /** By cell. */
  team: Int32Array;
  group: Int32Array;
  /** By machine group, with one more entry for the end: its first position in `columnCells`. */
  columnStart: Int32Array;
  columnCells: Int32Array;
}

export function skillCells({ groupCount, skills }: Workforce): SkillCells {
  const rowStart = new Int32Array(skills.length + 1);
  skills.forEach((row, t) => {
    rowStart[t + 1] = rowStart[t] + row.length;
  });
  const team = new Int32Array(rowStart[skills.length]);
  const group = new Int32Array(team.length);
  skills.forEach((row, t) => {
    group.set(row, rowStart[t]);
    team.fill(t, rowStart[t], rowStart[t + 1]);
  });
  const { start: columnStart, items: columnCells } = bucketBy(group, groupCount);
  return { rowStart, team, group, columnStart, columnCells };
}

/** The allocation matrix that has `workers[cell]` in each cell. */
export function matrixOfCells({ skills }: Workforce, workers: ArrayLike<number>): AllocationMatrix {
  let cell = 0;
  return skills.map((row) => row.map(() => workers[cell++]));
}
