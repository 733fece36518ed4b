import {
  ANY_MACHINE,
  type IndexedAllocation,
  floaterClasses,
  type IndexedShop,
  machinesIn,
  type ResourceTimes,
} from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';

/** In place of a pool: the operation need not wait for that kind of resource. */
export const NO_POOL = -1;

/**
 * Machines and workers as pools of units that can stand in for each other. A group's workers are one pool. So are its
 * machines if no operation names one; otherwise each is a pool of its own. Floaters who serve the same groups are a pool.
 */
export interface Resources {
  /** By pool, with one more entry for the end: its first unit. */
  firstUnit: Int32Array;
  /** By unit: the machine or worker that it is, and when it is first free. Each pool's units are in that order. */
  identity: Int32Array;
  freeAt: Float64Array;
  /** By unit: the pool's tails, ascending. Any unit can take any of them. */
  tails: Float64Array;
  poolOfMachine: Int32Array;
  poolOfWorker: Int32Array;
  /** By group: the pools to choose from. A group's own workers come before its floaters. */
  machinePools: number[][];
  workerPools: number[][];
  /** By group. Where one kind of resource is free whenever the other is, the search leaves it out. */
  machinesBind: boolean[];
  workersBind: boolean[];
}

/** `tails` says how long before Lmax each machine and worker is needed for other work. */
export function resourcesOf(
  shop: IndexedShop,
  allocation: IndexedAllocation,
  freeAt: ResourceTimes,
  tails: ResourceTimes,
): Resources {
  const named = new Uint8Array(shop.groupCount);
  for (let op = 0; op < shop.operationCount; op++) {
    if (shop.machine[op] !== ANY_MACHINE && shop.duration[op] > 0) named[shop.group[op]] = 1;
  }
  const staff = range(shop.groupCount).map((): number[] => []);
  allocation.group.forEach((group, worker) => group >= 0 && staff[group].push(worker));
  const machines = staff.map((_, group) => range(machinesIn(shop, group)).map((i) => shop.firstMachine[group] + i));

  const firstUnit = [0];
  const units = { identity: [] as number[], freeAt: [] as number[], tails: [] as number[] };
  const poolOf = {
    machines: new Int32Array(shop.machineCount),
    workers: new Int32Array(allocation.group.length).fill(NO_POOL),
  };
  const addPool = (members: number[], kind: keyof ResourceTimes): number => {
    const sorted = members.toSorted((a, b) => freeAt[kind][a] - freeAt[kind][b] || a - b);
    const pool = firstUnit.length - 1;
    for (const member of members) poolOf[kind][member] = pool;
    units.freeAt.push(...sorted.map((member) => freeAt[kind][member]));
    units.tails.push(...Float64Array.from(members, (member) => tails[kind][member]).sort());
    units.identity.push(...sorted);
    firstUnit.push(units.identity.length);
    return pool;
  };
  const machinePools = machines.map((members, group) =>
    (named[group] ? members.map((machine) => [machine]) : [members]).map((part) => addPool(part, 'machines')),
  );
  const workerPools = staff.map((members) => (members.length > 0 ? [addPool(members, 'workers')] : []));

  const floaters = staff.map(() => 0);
  for (const { groups, workers } of floaterClasses(allocation)) {
    const pool = addPool(workers, 'workers');
    for (const group of groups) {
      workerPools[group].push(pool);
      floaters[group] += workers.length;
    }
  }

  const anyHeld = (members: number[], kind: keyof ResourceTimes): boolean =>
    members.some((member) => freeAt[kind][member] > -Infinity || tails[kind][member] > -Infinity);
  const workersBind = staff.map(
    (members, group) => floaters[group] > 0 || members.length < machines[group].length || anyHeld(members, 'workers'),
  );
  const machinesBind = staff.map(
    (members, group) =>
      !workersBind[group] ||
      members.length + floaters[group] > (named[group] ? 1 : machines[group].length) ||
      anyHeld(machines[group], 'machines'),
  );
  return {
    firstUnit: Int32Array.from(firstUnit),
    identity: Int32Array.from(units.identity),
    freeAt: Float64Array.from(units.freeAt),
    tails: Float64Array.from(units.tails),
    poolOfMachine: poolOf.machines,
    poolOfWorker: poolOf.workers,
    machinePools,
    workerPools,
    machinesBind,
    workersBind,
  };
}

/** The largest lateness in one pool, where its earliest free unit takes its longest tail. Both lists are by unit. */
export function poolLateness(
  { firstUnit }: Resources,
  pool: number,
  freeAt: Float64Array,
  tails: Float64Array,
): number {
  let lateness = -Infinity;
  for (let unit = firstUnit[pool], other = firstUnit[pool + 1] - 1; other >= firstUnit[pool]; unit++, other--) {
    lateness = Math.max(lateness, freeAt[unit] + tails[other]);
  }
  return lateness;
}
