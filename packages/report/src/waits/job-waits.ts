// Where a job's time goes. Each unit of time up to its completion is laid to one cause, so that the causes add up to
// its completion, or to its lateness if it was overdue at the start. It takes O(n log n) for a plan of n operations.
import type { Job, Plan, PlannedJob, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { shorten, sum } from '@shopcrew/primitives';
import { isOutsideByClock } from '../dispatch.ts';
import { holdStart, Occupancy } from './occupancy.ts';
import type { Meter } from './spans.ts';

const WORDS = {
  machines: 'machines in',
  people: 'people in',
  hours: 'working hours in',
  changeover: 'changeover in',
  turn: 'its turn in',
  part: 'its part',
  drying: 'drying or cooling',
  outside: 'an outside step',
  release: 'its release',
  route: 'its own route',
  overdue: 'nothing: overdue',
};

export interface Wait {
  kind: keyof typeof WORDS;
  /** The machine group, or the part. Empty for the other kinds. */
  place: string;
  length: number;
}

type Add = (kind: Wait['kind'], place: string, length: number) => void;

function between(meter: Meter, from: number, to: number): number {
  return from === to ? 0 : meter(to) - meter(from);
}

/** From when the job is ready for a step on a machine to the step's end. */
function addStep(row: ScheduledOperation, ready: number, group: string, occupancy: Occupancy, add: Add): void {
  const pieces = row.work ?? (row.worker === null ? [] : [{ kind: 'run', start: row.start, end: row.end }]);
  const { open, noPerson, noMachine, nights } = occupancy.at(row.machine, group, pieces.length > 0);

  // Until it has the machine.
  const taken = Math.max(ready, holdStart(row));
  const people = between(noPerson, ready, taken);
  const machines = between(noMachine, ready, taken);
  const whileOpen = between(open, ready, taken);
  const overnight = nights(ready, taken);
  add('people', group, people + overnight.people);
  add('machines', group, machines + overnight.machines);
  add('turn', group, whileOpen - people - machines + overnight.turn);
  add('hours', group, taken - ready - whileOpen - overnight.people - overnight.machines - overnight.turn);

  // Between its pieces it holds the machine, and only a person is missing.
  let now = taken;
  for (const { kind, start, end } of pieces.length > 1 ? pieces.toSorted((a, b) => a.start - b.start) : pieces) {
    if (end <= now) continue;
    const begins = Math.max(now, start);
    add('people', group, between(open, now, begins));
    add('hours', group, begins - now - between(open, now, begins));
    if (kind === 'run') add('route', '', end - begins);
    else add('changeover', group, end - begins);
    now = end;
  }

  if (now >= row.end) return;
  const { open: there } = occupancy.at(row.machine, group, false);
  const runs = Math.max(now, row.start);
  add('turn', group, between(there, now, runs));
  add('route', '', between(there, runs, row.end));
  add('hours', group, row.end - now - between(there, now, row.end));
}

/** One of each kind and place, the longest first. */
function collect(addAll: (add: Add) => void): Wait[] {
  const waits: Wait[] = [];
  addAll((kind, place, length) => {
    if (length <= 0) return;
    const known = waits.find((wait) => wait.kind === kind && wait.place === place);
    if (known) known.length += length;
    else waits.push({ kind, place, length });
  });
  return waits.sort((a, b) => b.length - a.length);
}

function groupsByMachine({ machineGroups }: Shop): Map<string, string> {
  return new Map(machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
}

/** Returns a function that gives the causes of one step on a machine, from when its job is ready for it to its end. */
export function stepWaitsIn(shop: Shop, plan: Plan): (row: ScheduledOperation, ready: number) => Wait[] {
  const occupancy = new Occupancy(shop, plan, new ShopHours(shop));
  const groupOf = groupsByMachine(shop);
  return (row, ready) => {
    const group = groupOf.get(row.machine);
    return group === undefined ? [] : collect((add) => addStep(row, ready, group, occupancy, add));
  };
}

/** Returns a function that gives all the causes of one job, the longest first. */
export function waitsIn(shop: Shop, plan: Plan): (job: string) => Wait[] {
  const hours = new ShopHours(shop);
  const occupancy = new Occupancy(shop, plan, hours);
  const groupOf = groupsByMachine(shop);
  const completions = new Map(plan.jobs.map(({ id, completion }) => [id, completion]));
  const routes = new Map(shop.jobs.map((job): [string, [Job, ScheduledOperation[]]] => [job.id, [job, []]]));
  for (const row of plan.schedule) routes.get(row.job)?.[1].push(row);

  function addJob({ due, release = 0, after = [], operations }: Job, rows: ScheduledOperation[], add: Add): void {
    add('overdue', '', -due);
    add('release', '', release);
    const doneAt = (part: string): number => completions.get(part) ?? 0;
    const lastPart = after.reduce((last, part) => (doneAt(part) > doneAt(last) ? part : last), after.at(0) ?? '');
    let ready = after.length > 0 ? Math.max(release, doneAt(lastPart)) : release;
    add('part', lastPart, ready - release);
    for (const row of rows.toSorted((a, b) => a.operation - b.operation)) {
      const group = groupOf.get(row.machine);
      if (group === undefined) add('outside', '', row.end - ready);
      else addStep(row, ready, group, occupancy, add);
      ready = hours.afterWait(row.end, operations[row.operation - 1].wait ?? 0);
      add(isOutsideByClock(row) ? 'outside' : 'drying', '', ready - row.end);
    }
  }

  return (id) => {
    const route = routes.get(id);
    return route ? collect((add) => addJob(...route, add)) : [];
  };
}

/**
 * Returns a function that gives a late job's longest wait. Its release, its route and a due date in the past count only
 * if it would be late even without any waiting.
 */
export function mainWaitIn(shop: Shop, plan: Plan): (job: PlannedJob) => Wait | undefined {
  let waitsOf: ((job: string) => Wait[]) | undefined;
  return ({ id, lateness }) => {
    if (lateness <= 0) return undefined;
    waitsOf ??= waitsIn(shop, plan);
    const all = waitsOf(id);
    const waiting = all.filter(({ kind }) => kind !== 'release' && kind !== 'route' && kind !== 'overdue');
    return (sum(waiting.map(({ length }) => length)) >= lateness ? waiting : all).at(0);
  };
}

/** Follows "Waited most for". */
export function describeMainWait({ kind, place }: Wait): string {
  return `${WORDS[kind]} ${shorten(place, 40)}`.trimEnd();
}
