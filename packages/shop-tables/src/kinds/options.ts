// A step that one of several machines may do.
import type { Operation, OperationOption } from '@shopcrew/core-model';
import type { Plant } from './plant.ts';

/** A machine with its own times. */
export type Way = OperationOption & { duration: number; unattended: number };

/** All the ways in which the step may be done. None if it is outside. */
export function waysOf({ machine, group, options, duration, unattended = 0 }: Operation, plant: Plant): Way[] {
  const machines = machine === undefined ? (plant.group(group ?? '')?.machines ?? []) : [machine];
  return (options ?? machines.map((id) => ({ machine: id }))).map((option) => ({ duration, unattended, ...option }));
}

/** Gives the step these ways. Unless `isExact`, one machine, or a whole group that takes as long, needs no options. */
export function setWays(operation: Operation, ways: Way[], plant: Plant, isExact = false): void {
  const [{ duration, unattended, machine }] = ways;
  const group = plant.machine(machine)?.group;
  const areAlike =
    !isExact &&
    ways.every((way) => way.duration === duration && way.unattended === unattended && way.workerGroup === undefined);
  const isWhole =
    ways.length === group?.machines.length && ways.every((way) => plant.machine(way.machine)?.group === group);
  const wasGroup = operation.group !== undefined;
  delete operation.machine;
  delete operation.group;
  delete operation.options;
  delete operation.unattended;
  operation.duration = duration;
  if (unattended > 0) operation.unattended = unattended;
  if (areAlike && isWhole && (ways.length > 1 || wasGroup)) operation.group = group.id;
  else if (areAlike && ways.length === 1) operation.machine = machine;
  else {
    operation.options = ways.map((way) => ({
      machine: way.machine,
      ...(way.duration !== duration && { duration: way.duration }),
      ...(way.unattended !== unattended && { unattended: way.unattended }),
      ...(way.workerGroup !== undefined && { workerGroup: way.workerGroup }),
    }));
  }
}

/** Makes the first step stand for them all. A row that names a machine counts before one that names its group. */
export function joinWays(operations: Operation[], plant: Plant, isExact: boolean): void {
  const named = new Set(
    operations.flatMap((each) => (each.group === undefined ? waysOf(each, plant) : [])).map(({ machine }) => machine),
  );
  const ways = new Map<string, Way>();
  for (const operation of operations) {
    for (const way of waysOf(operation, plant)) {
      const key = JSON.stringify([way.machine, way.workerGroup]);
      if (!ways.has(key) && !(operation.group !== undefined && named.has(way.machine))) ways.set(key, way);
    }
  }
  if (ways.size > 0) setWays(operations[0], [...ways.values()], plant, isExact);
}
