// Rechecks the thesis's evidence from the shop file alone, by one sweep over time. It knows nothing of the flow. It takes each
// step to need its duration and a person, and everyone to be always there.
import type { Job, JobOperations, Operation, Shop } from '@shopcrew/core-model';
import { groupsOfMachines } from '../job-rules.ts';

export interface OverloadClaim {
  bound: number;
  machineGroup: string;
  /** In place of `machineGroup`: several that count as one. */
  machineGroups?: readonly string[];
  workers: number;
  jobs: readonly JobOperations[];
}

/** The work that must be done between `from` and `to`, and the most that can be. */
export interface Overload {
  from: number;
  to: number;
  work: number;
  capacity: number;
}

interface Window {
  opens: number;
  closes: number;
  duration: number;
  /** An operation that any of several machines may take counts as a machine of its own. */
  machine: unknown;
}

/** Whether no step of these jobs can take less than its `duration`. */
export function takeTheirDurations({ workerGroups }: Shop, jobs: Job[]): boolean {
  const isFast = workerGroups.some(({ speeds = {} }) => Object.values(speeds).some((speed) => speed > 100));
  const isShort = ({ duration, options }: Operation): boolean =>
    options?.some((option) => (option.duration ?? duration) < duration) ?? false;
  return !isFast && !jobs.some(({ operations }) => operations.some(isShort));
}

/** The windows of the claim's operations if no job is `bound` late. Operations of other groups are passed over. */
function windowsOf(shop: Shop, { bound, machineGroup, machineGroups = [machineGroup], jobs }: OverloadClaim): Window[] {
  const groups = new Set<string | undefined>(machineGroups);
  const groupOf = groupsOfMachines(shop);
  const onlyMachine = new Map<string | undefined, string>(
    shop.machineGroups.filter(({ machines }) => machines.length === 1).map(({ id, machines }) => [id, machines[0]]),
  );
  const claimed = new Map(jobs.map(({ job, operations }) => [job, operations]));
  const windows: Window[] = [];
  for (const job of shop.jobs) {
    if (!claimed.has(job.id) || job.weight === 0) continue;
    const positions = new Set(claimed.get(job.id));
    let opens = job.release ?? 0;
    let closes = job.operations.reduce((time, { duration }) => time - duration, job.due + bound - 1);
    job.operations.forEach(({ machine, group, duration, status }, i) => {
      closes += duration;
      if (
        positions.has(i + 1) &&
        status !== 'running' &&
        groups.has(machine === undefined ? group : groupOf.get(machine))
      ) {
        windows.push({
          opens,
          closes: Math.max(opens, closes),
          duration,
          machine: machine ?? onlyMachine.get(group) ?? windows.length,
        });
      }
      opens += duration;
    });
  }
  return windows;
}

/** The claim holds when the result has more work than capacity. `visit` gets the work due and the capacity up to each time. */
export function measureOverload(
  shop: Shop,
  claim: OverloadClaim,
  visit?: (time: number, work: number, capacity: number) => void,
): Overload {
  const windows = windowsOf(shop, claim);
  const events = windows
    .map(({ opens, machine }) => ({ time: opens, machine, change: 1, due: 0 }))
    .concat(windows.map(({ closes, machine, duration }) => ({ time: closes, machine, change: -1, due: duration })))
    .sort((a, b) => a.time - b.time);
  const from = events.at(0)?.time ?? 0;
  const open = new Map<unknown, number>();
  let work = 0;
  let capacity = 0;
  let now = from;
  for (const { time, machine, change, due } of events) {
    capacity += Math.min(claim.workers, open.size) * (time - now);
    now = time;
    work += due;
    visit?.(time, work, capacity);
    const stillOpen = (open.get(machine) ?? 0) + change;
    if (stillOpen === 0) open.delete(machine);
    else open.set(machine, stillOpen);
  }
  return { from, to: now, work, capacity };
}
