// The part of the graph that no move changes. Every node has one neighbour each mode in its job, on its machine and with
// its person, so that the inner loops have no lists. What does not fit that form becomes further steps that hold nothing:
// a wait is one, and "job b after job a" is two, one behind a and one ahead of b, joined as if by a machine.
import { type CompiledProblem, lastOf, NO_MACHINE, NOBODY } from '@shopcrew/engine-core';
import { type Postings, postingsOf } from './postings.ts';
import { LIMITS } from './tuning.ts';

/** Nodes are the operations, the further steps, one for each job, machine and person, and last `none`. */
export interface Layout {
  problem: CompiledProblem;
  postings: Postings;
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
  firstPosting: Int32Array;
  /** By posting. The machine and the person are nodes. */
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

function stepsIn(problem: CompiledProblem): Steps {
  let steps = problem.operationCount;
  const stepsOf = Array.from({ length: steps }, (_, op) => [op]);
  const waits: Steps['waits'] = [];
  const joins: Steps['joins'] = [];
  problem.wait.forEach((wait, op) => {
    if (wait === 0) return;
    waits.push([steps, wait]);
    stepsOf[op].push(steps++);
  });
  problem.after.forEach((earlier, job) => {
    for (const each of earlier) {
      joins.push([steps, steps + 1]);
      stepsOf[lastOf(problem, each)].push(steps++);
      stepsOf[problem.firstOperation[job]].unshift(steps++);
    }
  });
  return { steps, stepsOf, waits, joins };
}

function tablesOf({ machines, family }: CompiledProblem): Tables | undefined {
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
function horizonOf(problem: CompiledProblem, postings: Postings, { changeovers }: Tables): number {
  const slowest = postings.of.flat().reduce((least, { speed }) => Math.min(least, speed), 100);
  const changeover = (100 / slowest) * changeovers.reduce((a, b) => Math.max(a, b), 0);
  let horizon = problem.due.reduce((most, due, job) => Math.max(most, Math.abs(due) + problem.release[job]), 0);
  postings.of.forEach((each, op) => {
    const running = problem.attended[op] + problem.unattended[op];
    horizon += (each.at(-1)?.duration ?? 100 * running) + changeover + problem.wait[op];
  });
  return horizon;
}

/** The graph has a node for each machine and person, and nothing that is fixed but the running steps. */
function hasOnlyMachinesAndPeople({ unitCount, anchors }: CompiledProblem): boolean {
  return unitCount === 0 && anchors.every((anchor) => !anchor);
}

function layOut(problem: CompiledProblem, allocation: Int32Array): Layout | undefined {
  const isAlways = [...problem.machines, ...problem.people].every(({ availability }) => availability.isAlways);
  if (!isAlways || problem.time.outside.shift || (problem.time.pauses && problem.wait.some((wait) => wait > 0))) {
    return undefined;
  }
  if (!hasOnlyMachinesAndPeople(problem)) return undefined;
  const postings = postingsOf(problem, allocation);
  const tables = postings && tablesOf(problem);
  if (!tables || horizonOf(problem, postings, tables) >= LIMITS.time) return undefined;

  const steps = stepsIn(problem);
  const firstMachine = steps.steps + problem.jobCount;
  const firstPerson = firstMachine + problem.machines.length;
  const none = firstPerson + problem.people.length;
  const jobPrevious = new Int32Array(none + 1).fill(none);
  const jobNext = jobPrevious.slice();
  for (let job = 0; job < problem.jobCount; job++) {
    const own = steps.stepsOf.slice(problem.firstOperation[job], problem.firstOperation[job + 1]);
    [steps.steps + job, ...own.flat()].forEach((node, i, ring) => {
      jobNext[node] = ring[(i + 1) % ring.length];
      jobPrevious[jobNext[node]] = node;
    });
  }
  const firstPosting = new Int32Array(problem.operationCount + 1);
  postings.of.forEach((each, op) => {
    firstPosting[op + 1] = firstPosting[op] + each.length;
  });
  const table = new Int32Array(none + 1);
  table.set(tables.offsets, firstMachine);
  const all = postings.of.flat();
  return {
    problem,
    postings,
    ...steps,
    firstMachine,
    firstPerson,
    none,
    jobPrevious,
    jobNext,
    firstPosting,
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

const latest = new WeakMap<CompiledProblem, { allocation: Int32Array; layout: Layout | undefined }>();

/** Undefined if the shop does not fit. The layout of a problem's latest allocation is kept. */
export function layoutOf(problem: CompiledProblem, allocation: Int32Array): Layout | undefined {
  const known = latest.get(problem);
  if (known?.allocation.every((group, person) => group === allocation[person])) return known.layout;
  const layout = layOut(problem, allocation);
  latest.set(problem, { allocation: allocation.slice(), layout });
  return layout;
}
