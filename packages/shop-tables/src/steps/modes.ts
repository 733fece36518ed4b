// A step that one of several machines may do, each in its own time.
import type { Operation, OperationOption } from '@shopcrew/core-model';
import { listNames } from '@shopcrew/primitives';
import { wholeMinutes } from '@shopcrew/spreadsheet';
import type { Plant } from '../machines/plant.ts';
import type { Findings } from '../table/findings.ts';
import type { Routes } from './step.ts';

/** A machine with its own times. */
export type Mode = OperationOption & { duration: number; unattended: number };

/** All the modes in which the step may be done. None if it is outside. */
export function modesOf({ machine, group, options, duration, unattended = 0 }: Operation, plant: Plant): Mode[] {
  const machines = machine === undefined ? (plant.group(group ?? '')?.machines ?? []) : [machine];
  return (options ?? machines.map((id) => ({ machine: id }))).map((option) => ({ duration, unattended, ...option }));
}

/** Gives the step these modes. Unless `keepsOptions`, one machine, or a whole group that takes as long, needs no options. */
function setModes(operation: Operation, modes: Mode[], plant: Plant, keepsOptions = false): void {
  const [{ duration, unattended, machine }] = modes;
  const group = plant.machine(machine)?.group;
  const areAlike =
    !keepsOptions &&
    modes.every(
      (mode) => mode.duration === duration && mode.unattended === unattended && mode.workerGroup === undefined,
    );
  const isWhole =
    modes.length === group?.machines.length && modes.every((mode) => plant.machine(mode.machine)?.group === group);
  const wasGroup = operation.group !== undefined;
  delete operation.machine;
  delete operation.group;
  delete operation.options;
  delete operation.unattended;
  operation.duration = duration;
  if (unattended > 0) operation.unattended = unattended;
  if (areAlike && isWhole && (modes.length > 1 || wasGroup)) operation.group = group.id;
  else if (areAlike && modes.length === 1) operation.machine = machine;
  else {
    operation.options = modes.map((mode) => ({
      machine: mode.machine,
      ...(mode.duration !== duration && { duration: mode.duration }),
      ...(mode.unattended !== unattended && { unattended: mode.unattended }),
      ...(mode.workerGroup !== undefined && { workerGroup: mode.workerGroup }),
    }));
  }
}

/** Makes the first step stand for them all. A row that names a machine counts before one that names its group. */
export function joinModes(operations: Operation[], plant: Plant, keepsOptions: boolean): void {
  const named = new Set(
    operations.flatMap((each) => (each.group === undefined ? modesOf(each, plant) : [])).map(({ machine }) => machine),
  );
  const modes = new Map<string, Mode>();
  for (const operation of operations) {
    for (const mode of modesOf(operation, plant)) {
      const key = JSON.stringify([mode.machine, mode.workerGroup]);
      if (!modes.has(key) && !(operation.group !== undefined && named.has(mode.machine))) modes.set(key, mode);
    }
  }
  if (modes.size > 0) setModes(operations[0], [...modes.values()], plant, keepsOptions);
}

/** At 80%, work of 60 takes 75. A step for a group whose machines differ gets an option for each. */
export function applyEfficiency(routes: Routes, plant: Plant, { notes }: Findings): void {
  const changed = [...plant.machines.values()].filter(({ efficiency = 100 }) => efficiency !== 100);
  if (changed.length === 0) return;
  const listed = listNames(changed.map(({ id, efficiency = 100 }) => `${id} ${efficiency}%`));
  notes.add(`Each step's time is divided by its machine's efficiency, so that above 100% is faster: ${listed}.`);
  const efficiencyOf = (machine: string): number => plant.machine(machine)?.efficiency ?? 100;
  for (const step of [...routes.values()].flat()) {
    const { operation, working, isLeft } = step;
    const modes = modesOf(operation, plant);
    if (isLeft === true || modes.every(({ machine }) => efficiencyOf(machine) === 100)) continue;
    const slowed = modes.map((mode) => {
      const scale = (minutes: number): number => wholeMinutes((minutes * 100) / efficiencyOf(mode.machine));
      return { ...mode, duration: scale(mode.duration), unattended: scale(mode.unattended) };
    });
    setModes(operation, slowed, plant);
    step.working = () => `${working()}, at ${efficiencyOf(modes[0].machine)}% on ${modes[0].machine}`;
  }
}
