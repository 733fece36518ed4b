// Machines that nothing tells apart are one station, and the search chooses only the station. A machine with changeovers is its own.
import { attendedOf, type Floor, NO_FAMILY, NO_MACHINE, unattendedOf, type Way } from '@shopcrew/engine-core';
import { Bookings } from './bookings.ts';
import type { Draft } from './model-builder.ts';

export interface Station {
  machines: number[];
  /** All the operations that may hold it, also those that the relaxation leaves out. */
  ops: number[];
  hasChangeovers: boolean;
  bookings: Bookings;
}

export function holdsMachine(floor: Floor, op: number, way: Way): boolean {
  return way.machine !== NO_MACHINE && attendedOf(floor, op, way) + unattendedOf(floor, op, way) > 0;
}

/** By machine. */
export function stationsOf(draft: Draft): Station[] {
  const { floor } = draft;
  const work = floor.machines.map((): number[][] => []);
  floor.ways.forEach((ways, op) => {
    for (const way of ways.filter((each) => holdsMachine(floor, op, each))) {
      work[way.machine].push([op, way.team, way.attended, way.unattended]);
    }
  });
  const hasChangeovers = floor.machines.map(
    ({ changeovers }, machine) => !changeovers.isFree && work[machine].some(([op]) => floor.family[op] !== NO_FAMILY),
  );
  const alike = new Map<string, number[]>();
  floor.machines.forEach(({ id, group, hands }, machine) => {
    const { shift, away, extra } = floor.shop.machines?.find((each) => each.id === id) ?? {};
    const people = hands.map(({ person }) => person);
    const key = JSON.stringify([group, shift, away, extra, people, work[machine], hasChangeovers[machine] && machine]);
    alike.set(key, [...(alike.get(key) ?? []), machine]);
  });
  const stations: Station[] = [];
  for (const machines of alike.values()) {
    const [first] = machines;
    const ops = [...new Set(work[first].map(([op]) => op))];
    const bookings = new Bookings(draft.constant(machines.length));
    const station = { machines, ops, hasChangeovers: hasChangeovers[first], bookings };
    for (const machine of machines) stations[machine] = station;
  }
  return stations;
}
