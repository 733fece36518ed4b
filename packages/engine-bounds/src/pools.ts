// A pool is a set of machines, with the work that can be done nowhere else.
import { attendedOf, type Floor, NO_MACHINE, shortestTime, type Way } from '@shopcrew/engine-core';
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
export function poolsOf(floor: Floor, isThorough: boolean): Pool[] {
  const setups = new Setups(floor);
  const groupsOf = (machines: number[]): number[] => ascending(machines.map((each) => floor.machines[each].group));
  const all = range(floor.machines.length);
  const inGroup = range(floor.groupCount).map((): number[] => []);
  for (const machine of all) inGroup[floor.machines[machine].group].push(machine);
  const byFirstWay = all.map((): number[] => []);
  floor.ways.forEach((ways, op) => {
    if (ways[0].machine !== NO_MACHINE && shortestTime(floor, op) > 0) byFirstWay[ways[0].machine].push(op);
  });

  const sets = [...inGroup, ...all.map((machine) => [machine]), all];
  if (isThorough) {
    const options = [...new Set(floor.ways)].map((ways) => ascending(ways.map(({ machine }) => machine)));
    const optionSets = commonest(options, MOST_OPTION_SETS + floor.groupCount);
    const shared = [...optionSets.map(groupsOf), ...floor.people.map(({ skills }) => skills)];
    const groupSets = commonest(shared, MOST_GROUP_SETS);
    sets.push(...optionSets, ...groupSets.map((groups) => groups.flatMap((group) => inGroup[group])));
  }
  return [...new Map(sets.map((machines) => [machines.join(), machines])).values()].flatMap((machines) => {
    const inside = new Set(machines);
    const known = new Map<Way[], boolean>();
    const isInside = (ways: Way[]): boolean => {
      const answer = known.get(ways) ?? ways.every(({ machine }) => inside.has(machine));
      known.set(ways, answer);
      return answer;
    };
    const ops = machines.flatMap((first) => byFirstWay[first].filter((op) => isInside(floor.ways[op])));
    if (ops.length === 0) return [];
    const pool = { machines, groups: groupsOf(machines), setups: setups.among(ops) };
    // Someone from any group may go on with a running step, so it is no load on the people of its own.
    const attended = ops.filter(
      (op) => !floor.isRunning[op] && floor.ways[op].some((way) => attendedOf(floor, op, way) > 0),
    );
    const ofPeople: Pool = { ...pool, of: 'people', ops: attended };
    return machines === all && pool.groups.length > 1 && !isThorough
      ? [ofPeople]
      : [{ ...pool, of: 'machines', ops }, ofPeople];
  });
}
