// Work against the hours that there really are, by machine group and week. Shifts, leave and downtime are taken off,
// and so is the time before the plan's start and after its end.
import type { Plan, Shop } from '@shopcrew/core-model';
import { type Hours, ShopHours } from '@shopcrew/core-model/time';
import { firstAtLeast, sum } from '@shopcrew/primitives';
import { planEnd } from '../rows.ts';
import { type Week, weeksUpTo } from './weeks.ts';

/** Of one machine group in some period. All are lengths of time. */
export interface Load {
  /** These two take a person and a machine, */
  attended: number;
  changeover: number;
  /** and this only a machine. */
  unattended: number;
  /** How long its people are there. A floater's hours in a week are shared out as their work in that week is. */
  peopleHours: number;
  machineHours: number;
}

export interface WeeklyLoads {
  weeks: Week[];
  /** In the shop's order. */
  groups: { id: string; byWeek: Load[]; total: Load }[];
}

/** The share of their hours for which the group's people are busy. Null if nobody is there. */
export function peopleShare({ attended, changeover, peopleHours }: Load): number | null {
  return peopleHours > 0 ? (attended + changeover) / peopleHours : null;
}

export function machineShare({ attended, changeover, unattended, machineHours }: Load): number | null {
  return machineHours > 0 ? (attended + changeover + unattended) / machineHours : null;
}

function totalOf(loads: Load[]): Load {
  const total = (key: keyof Load): number => sum(loads.map((load) => load[key]));
  return {
    attended: total('attended'),
    changeover: total('changeover'),
    unattended: total('unattended'),
    peopleHours: total('peopleHours'),
    machineHours: total('machineHours'),
  };
}

/** One person's work in each week, by the loads of the group that it is done in. */
type WorkDone = Map<Load[], number[]>;

/** In a week without work, a floater's hours are shared out as all their work is. */
function addFloater(done: WorkDone, there: number[]): void {
  const own = [...done].map(([loads, byWeek]) => ({ loads, byWeek, inAll: sum(byWeek) }));
  const inAll = sum(own.map((group) => group.inAll));
  there.forEach((hours, week) => {
    const inWeek = sum(own.map(({ byWeek }) => byWeek[week]));
    for (const group of own) {
      group.loads[week].peopleHours += hours * (inWeek > 0 ? group.byWeek[week] / inWeek : group.inAll / inAll);
    }
  });
}

/** Someone may finish a running step outside their own group. They count there for just that long. */
function addPlaced(done: WorkDone, there: number[], home: Load[] | undefined): void {
  there.forEach((hours, week) => {
    let left = hours;
    for (const [loads, byWeek] of done) {
      loads[week].peopleHours += byWeek[week];
      left -= byWeek[week];
    }
    if (home) home[week].peopleHours += left;
  });
}

export function weeklyLoads(shop: Shop, plan: Plan): WeeklyLoads {
  const time = new ShopHours(shop);
  const weeks = weeksUpTo(planEnd(plan), time.clock);
  const ends = weeks.map(({ to }) => to);
  const weekly = (hours: Hours): number[] => weeks.map(({ from, to }) => time.timeThere(hours, from, to));
  function eachWeek(start: number, end: number, visit: (week: number, from: number, to: number) => void): void {
    for (let from = start, week = firstAtLeast(ends, start + 1); from < end; from = ends[week++]) {
      visit(week, from, Math.min(end, ends[week]));
    }
  }

  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  const groups = new Map<string | null, Load[]>();
  const machines = new Map<string, { loads: Load[]; hours: Hours }>();
  for (const group of shop.machineGroups) {
    const loads = weeks.map(() => totalOf([]));
    groups.set(group.id, loads);
    for (const id of group.machines) {
      const hours = time.of(details.get(id) ?? {}, false);
      machines.set(id, { loads, hours });
      for (const [week, there] of weekly(hours).entries()) loads[week].machineHours += there;
    }
  }

  const doneBy = new Map(plan.workers.map(({ id }): [string | null, WorkDone] => [id, new Map<Load[], number[]>()]));
  for (const row of plan.schedule) {
    const machine = machines.get(row.machine);
    if (!machine) continue;
    const { loads, hours } = machine;
    let leftAlone = row.start;
    for (const { kind, worker, start, end } of row.work ?? [
      { kind: 'run', worker: row.worker, start: row.start, end: row.end },
    ]) {
      const done = doneBy.get(worker);
      if (!done || end === start) continue;
      if (!done.has(loads)) done.set(loads, new Array<number>(weeks.length).fill(0));
      const byWeek = done.get(loads) ?? [];
      leftAlone = Math.max(leftAlone, end);
      eachWeek(start, end, (week, from, to) => {
        loads[week][kind === 'run' ? 'attended' : 'changeover'] += to - from;
        byWeek[week] += to - from;
      });
    }
    eachWeek(leftAlone, row.end, (week, from, to) => {
      loads[week].unattended += time.timeThere(hours, from, to);
    });
  }

  const teams = new Map(shop.workerGroups.map((team) => [team.id, weekly(time.of(team, true))]));
  const floaters = new Set(plan.floaters);
  for (const { id, workerGroup, machineGroup } of plan.workers) {
    const done = doneBy.get(id) ?? new Map<Load[], number[]>();
    const there = teams.get(workerGroup) ?? [];
    if (floaters.has(id)) addFloater(done, there);
    else addPlaced(done, there, groups.get(machineGroup));
  }

  return {
    weeks,
    groups: shop.machineGroups.map(({ id }) => {
      const byWeek = groups.get(id) ?? [];
      return { id, byWeek, total: totalOf(byWeek) };
    }),
  };
}
