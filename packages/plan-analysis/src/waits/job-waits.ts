// Where a job's time goes. Each unit of time up to its completion is laid to one cause, so that the causes add up to
// its completion, or to its lateness if it was overdue at the start. It takes O(n log n) for a plan of n operations.
import type { MachineGroup, Operation, Plan, PlannedJob, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { type Interval, type Meter, sum } from '@shopcrew/primitives';
import { holdStart, isOutsideByClock } from '../rows.ts';
import { cached } from './cached.ts';
import { Occupancy } from './occupancy.ts';
import { Queues } from './queues.ts';
import { type PlannedRoute, plannedRoutes, unlockedAt } from './routes.ts';
import type { Station } from './station.ts';
import { isWaiting, type Wait } from './wait.ts';

type Add = (kind: Wait['kind'], place: string, length: number, who?: string[]) => void;
type AddStep = (operation: Operation, row: ScheduledOperation, ready: number, add: Add) => void;

function between(meter: Meter, from: number, to: number): number {
  return from === to ? 0 : meter(to) - meter(from);
}

/** Adds the time in which the station is not open, but for the `nights` that count elsewhere. Returns the time in which it is. */
function addClosed(station: Station, group: string, [from, to]: Interval, add: Add, nights = 0): number {
  const open = between(station.open, from, to);
  let closed = to - from - open - nights;
  for (const { kind, length, who } of closed > 0 ? station.absences(from, to) : []) {
    add(kind, group, length, who);
    closed -= length;
  }
  add('hours', group, closed);
  return open;
}

/** From when the job is ready for a step on a machine to the step's end. */
function addStep(
  operation: Operation,
  row: ScheduledOperation,
  ready: number,
  machineGroup: MachineGroup,
  queues: Queues,
  add: Add,
): void {
  const group = machineGroup.id;
  const pieces = row.work ?? (row.worker === null ? [] : [{ kind: 'run', start: row.start, end: row.end }]);

  // Until it has the machine.
  const taken = operation.status === 'running' ? ready : Math.max(ready, holdStart(row));
  if (taken > ready) {
    const queue = queues.of(operation, row, machineGroup);
    const { tools = [] } = operation;
    const { causes, nights } = queue.metersFor(ready, taken, tools);
    const names: [Wait['kind'], string][] = [
      ...tools.map((tool): [Wait['kind'], string] => ['tool', tool]),
      ['people', group],
      queue.isTied && machineGroup.machines.length > 1 ? ['machine', row.machine] : ['machines', group],
    ];
    const turnNights = nights(causes.length, ready, taken);
    let allNights = turnNights;
    let explained = 0;
    names.forEach(([kind, place], cause) => {
      const length = between(causes[cause], ready, taken);
      const overnight = nights(cause, ready, taken);
      add(kind, place, length + overnight);
      explained += length;
      allNights += overnight;
    });
    const open = addClosed(queue.station, group, [ready, taken], add, allNights);
    add('turn', group, open - explained + turnNights);
  }

  // Between its pieces it holds the machine, and only a person is missing.
  let now = taken;
  for (const { kind, start, end } of pieces.length > 1 ? pieces.toSorted((a, b) => a.start - b.start) : pieces) {
    if (end <= now) continue;
    if (start > now) {
      add('people', group, addClosed(queues.of(operation, row, machineGroup).station, group, [now, start], add));
    }
    const length = end - Math.max(now, start);
    if (kind === 'run') add('route', '', length);
    else add('changeover', group, length);
    now = end;
  }

  if (now >= row.end) return;
  const station = queues.unattended(row.machine);
  const runs = between(station.open, Math.max(now, row.start), row.end);
  add('turn', group, addClosed(station, group, [now, row.end], add) - runs);
  add('route', '', runs);
}

/** One of each kind and place, the longest first. */
export function collect(addAll: (add: Add) => void): Wait[] {
  const waits: Wait[] = [];
  addAll((kind, place, length, who) => {
    if (length <= 0) return;
    const known = waits.find((wait) => wait.kind === kind && wait.place === place);
    if (known) {
      known.length += length;
      known.who &&= [...new Set([...known.who, ...(who ?? [])])];
    } else waits.push({ kind, place, length, who });
  });
  return waits.sort((a, b) => b.length - a.length);
}

export function stepAdder(shop: Shop, plan: Plan, hours: ShopHours): AddStep {
  const groupOf = new Map(shop.machineGroups.flatMap((group) => group.machines.map((machine) => [machine, group])));
  const queues = new Queues(new Occupancy(shop, plan, hours), groupOf);
  return (operation, row, arrives, add) => {
    const ready = unlockedAt(operation, arrives, hours);
    add('lock', '', ready - arrives);
    const group = groupOf.get(row.machine);
    if (group === undefined) add('outside', '', row.end - ready);
    else addStep(operation, row, ready, group, queues, add);
  };
}

/** Returns a function that gives all the causes of one job, the longest first. */
export function waitsIn(shop: Shop, plan: Plan): (job: string) => Wait[] {
  const hours = new ShopHours(shop);
  const addOne = stepAdder(shop, plan, hours);
  const routes = plannedRoutes(shop, plan, hours);

  function addJob({ job: { due, release = 0, operations }, rows, ready, lastPart }: PlannedRoute, add: Add): void {
    add('overdue', '', -due);
    add('release', '', release);
    add('part', lastPart, ready[0] - release);
    rows.forEach((row, step) => {
      addOne(operations[step], row, ready[step], add);
      add(isOutsideByClock(row) ? 'outside' : 'drying', '', ready[step + 1] - row.end);
    });
  }

  return (id) => {
    const route = routes.get(id);
    return route ? collect((add) => addJob(route, add)) : [];
  };
}

export type MainWaitOf = (job: PlannedJob) => Wait | undefined;

/**
 * Returns a function that gives a late job's longest wait. What is the job's own counts only if its waits are too short to
 * explain its lateness. Of a job that is set aside and is later than it must be, they need explain only that part.
 */
export function mainWaitIn(shop: Shop, plan: Plan): MainWaitOf {
  const certain = new Map(plan.avoidable?.setAside.map(({ job, lateness }) => [job, lateness]));
  let waitsOf: ((job: string) => Wait[]) | undefined;
  function mainWait({ id, lateness }: PlannedJob): Wait | undefined {
    waitsOf ??= waitsIn(shop, plan);
    const all = waitsOf(id);
    const waiting = all.filter(isWaiting);
    const avoidable = lateness - (certain.get(id) ?? 0);
    return (sum(waiting.map(({ length }) => length)) >= (avoidable > 0 ? avoidable : lateness) ? waiting : all).at(0);
  }
  const known = new Map<string, Wait | undefined>();
  return (job) => (job.lateness > 0 ? cached(known, job.id, () => mainWait(job)) : undefined);
}
