// The part of the graph that no move changes. Every node has one neighbour each way in its job, on its machine and with
// its person, so that the inner loops have no lists. What does not fit that form becomes further steps that hold nothing:
// a wait is one, and "job b after job a" is two, one behind a and one ahead of b, joined as if by a machine.
import { type Floor, lastOf, NO_MACHINE, NOBODY } from '@shopcrew/engine-core';
import { type Modes, modesOf } from './modes.ts';
import { LIMITS } from './tuning.ts';

/** Nodes are the operations, the further steps, one for each job, machine and person, and last `none`. */
export interface Layout {
  floor: Floor;
  modes: Modes;
  steps: number;
  firstMachine: number;
  firstPerson: number;
  none: number;
  /** By node. A job's node closes its steps into a ring. */
  jobPrevious: Int32Array;
  jobNext: Int32Array;
  /** By operation: itself and the further steps around it, in order. */
  stepsOf: number[][];
  /** The further steps that are waits, with their lengths, and those that join two jobs. */
  waits: [step: number, length: number][];
  joins: [from: number, to: number][];
  /** By operation, with one more entry for the end. */
  firstMode: Int32Array;
  /** By mode. The machine and the person are nodes. */
  machine: Int32Array;
  person: Int32Array;
  duration: Int32Array;
  unattended: Int32Array;
  speed: Int32Array;
  hasPeople: boolean;
  /** At `table[machine's node] + families * from + to`, with families counted from 1. Empty if all are 0. */
  changeovers: Int32Array;
  table: Int32Array;
  families: number;
}

type Steps = Pick<Layout, 'steps' | 'stepsOf' | 'waits' | 'joins'>;
type Tables = Pick<Layout, 'changeovers' | 'families'> & { offsets: number[] };

function stepsIn(floor: Floor): Steps {
  let steps = floor.operationCount;
  const stepsOf = Array.from({ length: steps }, (_, op) => [op]);
  const waits: Steps['waits'] = [];
  const joins: Steps['joins'] = [];
  floor.wait.forEach((wait, op) => {
    if (wait === 0) return;
    waits.push([steps, wait]);
    stepsOf[op].push(steps++);
  });
  floor.after.forEach((earlier, job) => {
    for (const each of earlier) {
      joins.push([steps, steps + 1]);
      stepsOf[lastOf(floor, each)].push(steps++);
      stepsOf[floor.firstOperation[job]].unshift(steps++);
    }
  });
  return { steps, stepsOf, waits, joins };
}

function tablesOf({ machines, family }: Floor): Tables | undefined {
  const distinct = [...new Set(machines.map(({ changeovers }) => changeovers))];
  if (distinct.every(({ isFree }) => isFree)) return { changeovers: new Int32Array(0), families: 0, offsets: [] };
  const families = 2 + [...family, ...machines.map((machine) => machine.family)].reduce((a, b) => Math.max(a, b));
  const size = families ** 2;
  if (distinct.length * size > LIMITS.changeovers) return undefined;
  const changeovers = new Int32Array(distinct.length * size).map((_, at) => {
    const time = distinct[Math.floor(at / size)].time(Math.floor((at % size) / families) - 1, (at % families) - 1);
    return Math.min(time, LIMITS.time);
  });
  return { changeovers, families, offsets: machines.map((machine) => size * distinct.indexOf(machine.changeovers)) };
}

/** No head or tail of any graph is further from 0. */
function horizonOf(floor: Floor, modes: Modes, { changeovers }: Tables): number {
  const slowest = modes.of.flat().reduce((least, { speed }) => Math.min(least, speed), 100);
  const changeover = (100 / slowest) * changeovers.reduce((a, b) => Math.max(a, b), 0);
  let horizon = floor.due.reduce((most, due, job) => Math.max(most, Math.abs(due) + floor.release[job]), 0);
  modes.of.forEach((each, op) => {
    const running = floor.attended[op] + floor.unattended[op];
    horizon += (each.at(-1)?.duration ?? 100 * running) + changeover + floor.wait[op];
  });
  return horizon;
}

function layOut(floor: Floor, allocation: Int32Array): Layout | undefined {
  const isAlways = [...floor.machines, ...floor.people].every(({ presence }) => presence.isAlways);
  if (!isAlways || floor.time.outside.shift || (floor.time.pauses && floor.wait.some((wait) => wait > 0))) {
    return undefined;
  }
  const modes = modesOf(floor, allocation);
  const tables = modes && tablesOf(floor);
  if (!tables || horizonOf(floor, modes, tables) >= LIMITS.time) return undefined;

  const steps = stepsIn(floor);
  const firstMachine = steps.steps + floor.jobCount;
  const firstPerson = firstMachine + floor.machines.length;
  const none = firstPerson + floor.people.length;
  const jobPrevious = new Int32Array(none + 1).fill(none);
  const jobNext = jobPrevious.slice();
  for (let job = 0; job < floor.jobCount; job++) {
    const own = steps.stepsOf.slice(floor.firstOperation[job], floor.firstOperation[job + 1]);
    [steps.steps + job, ...own.flat()].forEach((node, i, ring) => {
      jobNext[node] = ring[(i + 1) % ring.length];
      jobPrevious[jobNext[node]] = node;
    });
  }
  const firstMode = new Int32Array(floor.operationCount + 1);
  modes.of.forEach((each, op) => {
    firstMode[op + 1] = firstMode[op] + each.length;
  });
  const table = new Int32Array(none + 1);
  table.set(tables.offsets, firstMachine);
  const all = modes.of.flat();
  return {
    floor,
    modes,
    ...steps,
    firstMachine,
    firstPerson,
    none,
    jobPrevious,
    jobNext,
    firstMode,
    machine: Int32Array.from(all, ({ machine }) => (machine === NO_MACHINE ? none : firstMachine + machine)),
    person: Int32Array.from(all, ({ person }) => (person === NOBODY ? none : firstPerson + person)),
    duration: Int32Array.from(all, ({ duration }) => duration),
    unattended: Int32Array.from(all, ({ unattended }) => unattended),
    speed: Int32Array.from(all, ({ speed }) => speed),
    hasPeople: all.some(({ person }) => person !== NOBODY),
    changeovers: tables.changeovers,
    table,
    families: tables.families,
  };
}

const latest = new WeakMap<Floor, { allocation: Int32Array; layout: Layout | undefined }>();

/** Undefined if the shop does not fit. The layout of a floor's latest allocation is kept. */
export function layoutOf(floor: Floor, allocation: Int32Array): Layout | undefined {
  const known = latest.get(floor);
  if (known?.allocation.every((group, person) => group === allocation[person])) return known.layout;
  const layout = layOut(floor, allocation);
  latest.set(floor, { allocation: allocation.slice(), layout });
  return layout;
}
