// Work against the hours that there really are, by machine group and week. Shifts, leave and downtime are taken off,
// and so is the time before the plan's start and after its end.
import type { Plan, Shop } from '@shopcrew/core-model';
import { type Hours, ShopHours } from '@shopcrew/core-model/time';
import { firstAtLeast, sum, within } from '@shopcrew/primitives';
import { staysOf } from '../postings.ts';
import { planEnd } from '../rows.ts';
import { cached } from '../waits/cached.ts';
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

/** One floater's work in each week, by the loads of the group that it is done in. */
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

export function weeklyLoads(shop: Shop, plan: Plan): WeeklyLoads {
  const time = new ShopHours(shop);
  const weeks = weeksUpTo(planEnd(plan), time.clock);
  const ends = weeks.map(({ to }) => to);
  const weekly = (hours: Hours): number[] => weeks.map(({ from, to }) => time.timeThere(hours, from, to));
  function eachWeek(start: number, end: number, visit: (week: number, from: number, to: number) => void): void {
    for (
      let from = start, week = firstAtLeast(ends, start + 1);
      from < end && week < ends.length;
      from = ends[week++]
    ) {
      visit(week, from, Math.min(end, ends[week]));
    }
  }

  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  const groups = new Map<string | null, Load[]>();
  const machines = new Map<string, { group: string; loads: Load[]; hours: Hours }>();
  for (const group of shop.machineGroups) {
    const loads = weeks.map(() => totalOf([]));
    groups.set(group.id, loads);
    for (const id of group.machines) {
      const hours = time.of(details.get(id) ?? {}, false);
      machines.set(id, { group: group.id, loads, hours });
      for (const [week, there] of weekly(hours).entries()) loads[week].machineHours += there;
    }
  }

  const stays = staysOf(plan);
  function addHours(group: string, start: number, end: number, hours: (from: number, to: number) => number): void {
    const loads = groups.get(group) ?? [];
    eachWeek(start, end, (week, from, to) => {
      loads[week].peopleHours += hours(from, to);
    });
  }
  /** Someone may finish a running step outside their own group. They count there for just that long. */
  function lend(worker: string, group: string, start: number, end: number): void {
    addHours(group, start, end, (from, to) => to - from);
    for (const [since, until, own] of within(stays.get(worker) ?? [], [start, end])) {
      addHours(own, Math.max(start, since), Math.min(end, until), (from, to) => from - to);
    }
  }

  const doneBy = new Map(plan.floaters.map((id): [string, WorkDone] => [id, new Map<Load[], number[]>()]));
  for (const row of plan.schedule) {
    const machine = machines.get(row.machine);
    if (!machine) continue;
    const { group, loads, hours } = machine;
    let leftAlone = row.start;
    for (const { kind, worker, start, end } of row.work ?? [
      { kind: 'run', worker: row.worker, start: row.start, end: row.end },
    ]) {
      if (worker === null || end === start) continue;
      const done = doneBy.get(worker);
      const byWeek = done && cached(done, loads, () => new Array<number>(weeks.length).fill(0));
      if (!done && row.operation === 1) lend(worker, group, start, end);
      leftAlone = Math.max(leftAlone, end);
      eachWeek(start, end, (week, from, to) => {
        loads[week][kind === 'run' ? 'attended' : 'changeover'] += to - from;
        if (byWeek) byWeek[week] += to - from;
      });
    }
    eachWeek(leftAlone, row.end, (week, from, to) => {
      loads[week].unattended += time.timeThere(hours, from, to);
    });
  }

  const teams = new Map(shop.workerGroups.map((team) => [team.id, time.of(team, true)]));
  for (const { id, workerGroup } of plan.workers) {
    const hours = teams.get(workerGroup);
    if (!hours) continue;
    const done = doneBy.get(id);
    if (done) addFloater(done, weekly(hours));
    for (const [start, end, group] of stays.get(id) ?? []) {
      addHours(group, start, end, (from, to) => time.timeThere(hours, from, to));
    }
  }

  return {
    weeks,
    groups: shop.machineGroups.map(({ id }) => {
      const byWeek = groups.get(id) ?? [];
      return { id, byWeek, total: totalOf(byWeek) };
    }),
  };
}
