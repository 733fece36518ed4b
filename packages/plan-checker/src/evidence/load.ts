// Measures a claim about some machines in any shop: the work that the listed steps must do there between two times, if every job is
// less than `bound` late. For the machines that is the time for which the steps hold them. For their people it is attended work at
// a speed of 100. Both count the changeovers that cannot be avoided.
import type { Job, Operation, Shop } from '@shopcrew/core-model';
import { smallest } from '@shopcrew/primitives';
import { once } from '../maps.ts';
import type { Profile } from '../profile.ts';
import type { Range } from './packing.ts';
import { unavoidableChangeovers } from './setups.ts';
import type { Supplies, Mode } from './supplies.ts';
import { latestOf, type Windows } from './windows.ts';

export interface LoadClaim {
  of: 'machines' | 'people';
  machines: string[];
  bound: number;
  from: number;
  to: number;
  /** By job: the positions of the listed steps, from 1. */
  steps: Map<Job, number[]>;
}

/** The shop's due dates may have been moved since the other two were made. */
export interface Relaxation {
  shop: Shop;
  supplies: Supplies;
  windows: Windows;
}

/** Makes the supplies and the windows when they are first needed. */
export type Relax = () => Omit<Relaxation, 'shop'>;

/** Rounded down. Infinity if it is too large to be exact. */
export function measureRoom(supplies: Supplies, { of, machines, from, to }: LoadClaim): number {
  const room = (of === 'people' ? supplies.ofPeople(machines) : supplies.ofMachines(machines)).between(from, to);
  if (!Number.isSafeInteger(room)) return Infinity;
  return of === 'people' ? Math.floor(room / 100) : room;
}

/** The changeovers are left out once the work is `enough` without them. */
export function measureWork({ shop, supplies, windows }: Relaxation, claim: LoadClaim, enough: number): Range {
  const { of, bound, from, to } = claim;
  const pool = new Set(claim.machines);
  const ids = [...claim.steps.keys()].map(({ id }) => id);
  const deadlines = new Map(shop.jobs.map(({ id, due, weight }) => [id, weight === 0 ? Infinity : due + bound - 1]));
  const soonest = windows.soonest(ids);
  const latest = windows.latest(ids, (job) => deadlines.get(job) ?? Infinity);
  const peaks = new Map<Profile, number>();
  /** Infinity if nobody is there to do it in the window. */
  const costOf = (people: Profile, work: number): number => {
    if (work === 0) return 0;
    const peak = once(peaks, people, () => people.peak(from, to));
    return Math.ceil((100 * work) / (of === 'people' && peak > 0 ? 100 : peak));
  };
  const workOf = ({ station, attended, unattended }: Mode): number =>
    costOf(station.people, attended) + (of === 'people' ? 0 : unattended);

  let work = 0;
  const setUp: Operation[] = [];
  for (const [job, positions] of claim.steps) {
    const { opens } = soonest(job.id);
    const { starts = [], ends = [] } = latest.get(job.id) ?? {};
    for (const position of new Set(positions)) {
      const step = position - 1;
      const operation = job.operations[step];
      if (operation.outside || !supplies.machinesFor(operation).every((machine) => pool.has(machine))) continue;
      // A changeover may be done at any time from 0 on.
      if (from <= 0 && starts[step] <= to) setUp.push(operation);
      // Someone from any group may go on with a running step, so it is no load on the people of its own.
      if (opens[step] < from || (of === 'people' && operation.status === 'running')) continue;
      const modes = supplies.modesOf(operation);
      const mayBeAttendedLater = (mode: Mode): boolean => {
        const { start, attendedBy } = latestOf(mode, ends[step]);
        return attendedBy > to && start >= opens[step];
      };
      if (ends[step] <= to || (of === 'people' && !modes.some(mayBeAttendedLater))) work += smallest(modes.map(workOf));
    }
  }
  if (work >= enough || setUp.length === 0) return { least: work, most: work };
  const supplyAt = new Map<string, Profile>();
  const { least, most } = unavoidableChangeovers(shop, supplies, setUp, enough - work, (machine, length) =>
    costOf(
      once(supplyAt, machine, () => supplies.ofPeople([machine])),
      length,
    ),
  );
  return { least: work + least, most: work + most };
}
