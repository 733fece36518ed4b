// The network of Figure 1 as a circulation: source → team → machine group → sink → source. A team's arc carries at most
// its size, and a group's arc exactly its staffing. A new staffing only changes bounds, so one reassignment is one
// repair of the flow that is already there (§3.4).
import {
  type FillResult,
  matrixOfCells,
  type Allocator,
  skillCells,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';
import { Circulation } from './out-of-kilter.ts';

export function outOfKilter(workforce: Workforce): Allocator {
  const { groupCount, size } = workforce;
  const cells = skillCells(workforce);
  // Nodes: the groups, the teams, the source and the sink. Arcs: the return, the groups', the teams', the skills.
  const source = groupCount + size.length;
  const sink = groupCount + size.length + 1;
  const groupArcs = 1;
  const teamArcs = 1 + groupCount;
  const skillArcs = 1 + groupCount + size.length;
  const ends = new Int32Array(2 * (skillArcs + cells.team.length));
  const connect = (arc: number, tail: number, head: number): void => {
    ends[2 * arc] = tail;
    ends[2 * arc + 1] = head;
  };
  connect(0, sink, source);
  for (const group of range(groupCount)) connect(groupArcs + group, group, sink);
  size.forEach((_, team) => connect(teamArcs + team, source, groupCount + team));
  cells.team.forEach((team, cell) => connect(skillArcs + cell, groupCount + team, cells.group[cell]));
  const circulation = new Circulation(sink + 1, ends);
  const { lower, upper, flow } = circulation;
  upper.fill(Infinity).fill(0, groupArcs, teamArcs).set(size, teamArcs);

  const demand = (group: number, change: number): void => {
    lower[groupArcs + group] += change;
    upper[groupArcs + group] = lower[groupArcs + group];
  };

  function add(group: number): boolean {
    demand(group, 1);
    const cut = circulation.repair(groupArcs + group);
    if (cut) demand(group, -1);
    return !cut;
  }

  return {
    fill(staffing): FillResult {
      lower.set(staffing, groupArcs);
      upper.set(staffing, groupArcs);
      const isShort = new Uint8Array(sink + 1);
      for (const group of range(groupCount)) {
        if (!isShort[group]) for (const node of circulation.repair(groupArcs + group) ?? []) isShort[node] = 1;
      }
      const short = range(groupCount).filter((group) => isShort[group]);
      return short.length === 0 ? { feasible: true } : { feasible: false, short };
    },
    add,
    move(from, to): boolean {
      if (lower[groupArcs + from] === 0) return false;
      demand(from, -1);
      const moved = add(to);
      if (moved) circulation.repair(groupArcs + from);
      else demand(from, 1);
      return moved;
    },
    matrix: () => matrixOfCells(workforce, flow.subarray(skillArcs)),
    get iterations(): number {
      return circulation.labellings;
    },
  };
}
