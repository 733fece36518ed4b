import {
  attendedOf,
  Crews,
  type Floor,
  type Hand,
  NO_FAMILY,
  NO_MACHINE,
  NOBODY,
  unattendedOf,
  type Way,
} from '@shopcrew/engine-core';
import { ownPeople } from './own-people.ts';
import { LIMITS } from './tuning.ts';

/** A way to do an operation, with who does it. */
export interface Mode {
  way: number;
  machine: number;
  /** `NOBODY` if it needs nobody, or if the machine has a person to itself. */
  person: number;
  speed: number;
  duration: number;
  unattended: number;
}

export interface Modes {
  /** By operation, the shortest first. A running operation has none. */
  of: Mode[][];
  /** By machine: the people that it could have to itself, of whom none is in any mode. */
  spare: Hand[][];
}

export function atSpeed(work: number, speed: number): number {
  return speed === 100 ? work : Math.ceil((100 * work) / speed);
}

function takesMachine(floor: Floor, op: number, way: Way): boolean {
  return way.machine !== NO_MACHINE && attendedOf(floor, op, way) + unattendedOf(floor, op, way) > 0;
}

function needsPerson(floor: Floor, op: number, way: Way): boolean {
  if (!takesMachine(floor, op, way)) return false;
  const mayChangeOver = floor.family[op] !== NO_FAMILY && !floor.machines[way.machine].changeovers.isFree;
  return mayChangeOver || attendedOf(floor, op, way) > 0;
}

function peopleIn(crew: Hand[]): number[] {
  return crew.map(({ person }) => person);
}

/** Undefined if there are too many, or if some operation has none. */
export function modesOf(floor: Floor, allocation: Int32Array): Modes | undefined {
  const all = new Crews(floor, allocation);
  const crews = floor.machines.map((): Hand[] => []);
  const shared = new Set<number>();
  floor.ways.forEach((ways, op) => {
    for (const way of ways) {
      if (floor.isRunning[op] || !needsPerson(floor, op, way)) continue;
      crews[way.machine] = all.of({ ...way, team: NOBODY });
      if (way.team !== NOBODY) shared.add(way.machine);
    }
  });
  const own = ownPeople(crews, shared);
  const modesOfWay = (op: number, way: Way, index: number): Mode[] => {
    const unattended = unattendedOf(floor, op, way);
    const machine = takesMachine(floor, op, way) ? way.machine : NO_MACHINE;
    const mode = (person: number, speed: number): Mode => {
      const duration = atSpeed(attendedOf(floor, op, way), speed) + unattended;
      return { way: index, machine, person, speed, duration, unattended };
    };
    if (!needsPerson(floor, op, way)) return [mode(NOBODY, 100)];
    if (own[machine] !== NOBODY) return [mode(NOBODY, crews[machine][0].speed)];
    return all.of(way).map(({ person, speed }) => mode(person, speed));
  };

  const of: Mode[][] = [];
  for (let op = 0, count = 0; op < floor.operationCount; op++) {
    const modes = floor.isRunning[op] ? [] : floor.ways[op].flatMap((way, index) => modesOfWay(op, way, index));
    count += modes.length;
    if (count > LIMITS.modes || (modes.length === 0 && !floor.isRunning[op])) return undefined;
    modes.sort((a, b) => a.duration - b.duration);
    of.push(modes[0]?.machine === NO_MACHINE ? [modes[0]] : modes.filter(({ machine }) => machine !== NO_MACHINE));
  }
  const inModes = new Set(crews.filter((_, machine) => own[machine] === NOBODY).flatMap(peopleIn));
  return { of, spare: crews.map((crew) => crew.filter(({ person }) => !inModes.has(person))) };
}
