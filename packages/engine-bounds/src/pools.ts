// A pool is a set of machines, with the work that can be done nowhere else.
import { attendedOf, type CompiledProblem, type Mode, NO_MACHINE } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { type Setup, Setups } from './setups.ts';
import { MOST_GROUP_SETS, MOST_OPTION_SETS } from './tuning.ts';

export interface Pool {
  /** What may be short: the people for the attended work, or the machines for all of it. */
  of: 'people' | 'machines';
  machines: number[];
  groups: number[];
  ops: number[];
  setups: Setup[];
}

function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The sets of several members that come up most often. */
function commonest(sets: number[][], most: number): number[][] {
  const counts = new Map<string, { set: number[]; count: number }>();
  for (const set of sets.filter(({ length }) => length > 1)) {
    const key = set.join();
    counts.set(key, { set, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, most)
    .map(({ set }) => set);
}

/** Each group, each machine and the whole shop; and if `isThorough`, the machines of options and the groups that share people. */
export function poolsOf(problem: CompiledProblem, isThorough: boolean): Pool[] {
  const setups = new Setups(problem);
  const groupsOf = (machines: number[]): number[] => ascending(machines.map((each) => problem.machines[each].group));
  const all = range(problem.machines.length);
  const inGroup = range(problem.groupCount).map((): number[] => []);
  for (const machine of all) inGroup[problem.machines[machine].group].push(machine);
  const byFirstMode = all.map((): number[] => []);
  problem.modes.forEach((modes, op) => {
    if (modes[0].machine !== NO_MACHINE && problem.shortest[op] > 0) byFirstMode[modes[0].machine].push(op);
  });

  const sets = [...inGroup, ...all.map((machine) => [machine]), all];
  if (isThorough) {
    const options = [...new Set(problem.modes)].map((modes) => ascending(modes.map(({ machine }) => machine)));
    const optionSets = commonest(options, MOST_OPTION_SETS + problem.groupCount);
    const shared = [...optionSets.map(groupsOf), ...problem.people.map(({ skills }) => skills)];
    const groupSets = commonest(shared, MOST_GROUP_SETS);
    sets.push(...optionSets, ...groupSets.map((groups) => groups.flatMap((group) => inGroup[group])));
  }
  return [...new Map(sets.map((machines) => [machines.join(), machines])).values()].flatMap((machines) => {
    const inside = new Set(machines);
    const known = new Map<Mode[], boolean>();
    const isInside = (modes: Mode[]): boolean => {
      const answer = known.get(modes) ?? modes.every(({ machine }) => inside.has(machine));
      known.set(modes, answer);
      return answer;
    };
    const ops = machines.flatMap((first) => byFirstMode[first].filter((op) => isInside(problem.modes[op])));
    if (ops.length === 0) return [];
    const pool = { machines, groups: groupsOf(machines), setups: setups.among(ops) };
    // Someone from any group may go on with a running step, so it is no load on the people of its own.
    const attended = ops.filter(
      (op) => !problem.isRunning[op] && problem.modes[op].some((mode) => attendedOf(problem, op, mode) > 0),
    );
    const ofPeople: Pool = { ...pool, of: 'people', ops: attended };
    return machines === all && pool.groups.length > 1 && !isThorough
      ? [ofPeople]
      : [{ ...pool, of: 'machines', ops }, ofPeople];
  });
}
