// Overtime for the people of the groups that hold the late jobs back, at the times when most of that work is waiting.
import { DAY, type WorkingTime } from '@shopcrew/core-model/time';
import type { Delay } from '@shopcrew/plan-analysis';
import { type Interval, lengthOf, sum } from '@shopcrew/primitives';
import { OVERTIME } from '../tuning.ts';
import { type Candidate, inTurns } from './candidate.ts';
import { freeHours, type Opening } from './free-hours.ts';
import type { Holdup, Outlook } from './outlook.ts';
import { overtimeIn } from './overtime-span.ts';

/** An opening that some people of one group share. The busiest is first. */
interface Slot extends Opening {
  workers: string[];
  promise: number;
}

/**
 * In hours that the shop has anyway, more people help only where a machine stands still. New hours count toward the lateness of
 * any job that is due before them, so they help only those that are due later.
 */
function promiseOf(delays: Delay[], clock: WorkingTime, [from, to]: Interval): number {
  const start = clock.toWorking(from);
  const end = clock.toWorking(to);
  return sum(
    delays.map(({ span: [ready, done], still, due, weight }) => {
      if (end > start) return (weight * lengthOf(still, [start, end])) / (to - from);
      if (done <= start || due <= start) return 0;
      return ready <= start ? weight : weight * OVERTIME.notReady;
    }),
  );
}

/** The most promising first, and of equals the one with more people, and then the sooner. */
function slotsOf({ shop, hours: { clock }, people }: Outlook, { machineGroup, delays }: Holdup): Slot[] {
  const { calendar, machineGroups } = shop;
  if (!calendar?.shifts || !clock) return [];
  const machines = machineGroups.find(({ id }) => id === machineGroup)?.machines.length ?? 0;
  const crew = people
    .map((person) => {
      const here = person.work.filter((stint) => stint.machineGroup === machineGroup);
      return { person, worked: lengthOf(here.map(({ span }) => span)) };
    })
    .filter(({ worked }) => worked > 0)
    .sort((a, b) => b.worked - a.worked);
  const slots = new Map<string, Slot>();
  for (const { person } of crew) {
    for (const opening of freeHours(person, calendar, clock)) {
      const key = opening.span.join();
      const slot = slots.get(key) ?? { ...opening, workers: [], promise: promiseOf(delays, clock, opening.span) };
      if (slot.workers.length < Math.min(machines, OVERTIME.mostPeople)) slot.workers.push(person.name);
      slots.set(key, slot);
    }
  }
  return [...slots.values()]
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise || b.workers.length - a.workers.length || a.span[0] - b.span[0]);
}

function working(slots: Pick<Slot, 'span' | 'workers'>[]): Candidate {
  const changes = slots.toSorted((a, b) => a.span[0] - b.span[0]).map(({ span, workers }) => overtimeIn(span, workers));
  return { changes, float: [], seats: new Map() };
}

function areOneDay(a: Interval, b: Interval): boolean {
  return lengthOf([a], b) === 0 && Math.abs(a[0] - b[0]) < DAY;
}

function eachAlone(slots: Pick<Slot, 'span' | 'workers'>[]): Candidate[] {
  return slots.map((slot) => working([slot]));
}

/** The best one; with the next best too, if that is another shift's on the same day; that alone; and for one person. */
function onDaysOff(slots: Slot[]): Candidate[] {
  const two = slots.filter(({ kind }) => kind === 'day off').slice(0, 2);
  const best = two.slice(0, 1);
  const both = two.length > 1 && areOneDay(two[0].span, two[1].span) ? [working(two)] : [];
  const forOne = best.map(({ span, workers }) => ({ span, workers: workers.slice(0, 1) }));
  return [...eachAlone(best), ...both, ...eachAlone([...two.slice(1), ...forOne])];
}

/** On several days, after a shift and before one, and then on the best day alone. */
function onLongerDays(slots: Slot[]): Candidate[] {
  const longer = slots.filter(({ kind }) => kind !== 'day off');
  const bestOfKinds = longer.filter((slot) => longer.find(({ kind }) => kind === slot.kind) === slot);
  const series = bestOfKinds.map((best) =>
    longer
      .filter(({ kind, workers }) => kind === best.kind && workers.join() === best.workers.join())
      .slice(0, OVERTIME.mostDays),
  );
  return [...series.map(working), ...eachAlone(longer.slice(0, 1))];
}

/** The best day off of each group, worked by the other groups too, since work that one passes on may then go further. */
function together(byGroup: Slot[][]): Candidate[] {
  const all = byGroup.flat().filter(({ kind }) => kind === 'day off');
  return byGroup
    .flatMap((slots) => slots.find(({ kind }) => kind === 'day off') ?? [])
    .map(({ span }) => {
      const workers = all.filter((slot) => slot.span[0] === span[0]).flatMap((slot) => slot.workers);
      return working([{ span, workers: [...new Set(workers)] }]);
    });
}

/** The most promising first. */
export function overtimeMoves(outlook: Outlook): Candidate[] {
  const byGroup = outlook.shortOfHours.map((holdup) => slotsOf(outlook, holdup));
  const moves = byGroup.map((slots) => inTurns([onDaysOff(slots), onLongerDays(slots)]));
  // The worst group takes every second turn.
  return inTurns([moves.at(0) ?? [], inTurns([...moves.slice(1), together(byGroup)])]);
}
