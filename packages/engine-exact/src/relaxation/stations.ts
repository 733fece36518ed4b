// Machines that nothing tells apart are one station, and the search chooses only the station. A machine with changeovers is its own.
import {
  attendedOf,
  type CompiledProblem,
  type Mode,
  NO_FAMILY,
  NO_MACHINE,
  unattendedOf,
} from '@shopcrew/engine-core';
import { Bookings } from './bookings.ts';
import type { ModelBuilder } from './model-builder.ts';

export interface Station {
  machines: number[];
  /** All the operations that may hold it, also those that the relaxation leaves out. */
  ops: number[];
  hasChangeovers: boolean;
  bookings: Bookings;
}

export function holdsMachine(problem: CompiledProblem, op: number, mode: Mode): boolean {
  return mode.machine !== NO_MACHINE && attendedOf(problem, op, mode) + unattendedOf(problem, op, mode) > 0;
}

/** By machine. */
export function stationsOf(builder: ModelBuilder): Station[] {
  const { problem } = builder;
  const work = problem.machines.map((): number[][] => []);
  problem.modes.forEach((modes, op) => {
    for (const mode of modes.filter((each) => holdsMachine(problem, op, each))) {
      work[mode.machine].push([op, mode.team, mode.attended, mode.unattended]);
    }
  });
  const hasChangeovers = problem.machines.map(
    ({ changeovers }, machine) => !changeovers.isFree && work[machine].some(([op]) => problem.family[op] !== NO_FAMILY),
  );
  const alike = new Map<string, number[]>();
  problem.machines.forEach(({ id, group, operators }, machine) => {
    const { shift, away, extra } = problem.shop.machines?.find((each) => each.id === id) ?? {};
    const people = operators.map(({ person }) => person);
    const key = JSON.stringify([group, shift, away, extra, people, work[machine], hasChangeovers[machine] && machine]);
    alike.set(key, [...(alike.get(key) ?? []), machine]);
  });
  const stations: Station[] = [];
  for (const machines of alike.values()) {
    const [first] = machines;
    const ops = [...new Set(work[first].map(([op]) => op))];
    const bookings = new Bookings(builder.constant(machines.length));
    const station = { machines, ops, hasChangeovers: hasChangeovers[first], bookings };
    for (const machine of machines) stations[machine] = station;
  }
  return stations;
}
