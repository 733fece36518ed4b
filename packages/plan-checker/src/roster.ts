// Who and what is there when.
import type { Machine, Shop, WorkerGroup } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/wall-clock';
import { Clock, type OpenRows } from './clock.ts';
import { edgesOf } from './edges.ts';
import { groupsOfMachines } from './job-rules.ts';
import { type Hours, Profile } from './profile.ts';

/** Those whose hours are written alike share one. */
export interface Presence extends Hours {
  /** 1 while they are there. */
  there: Profile;
}

type Written = Pick<Machine | WorkerGroup, 'shift' | 'away' | 'extra'>;

export class Roster {
  readonly clock: Clock;
  /** By machine. */
  readonly groupOf: Map<string, string>;
  readonly teams: Map<string, { team: WorkerGroup; presence: Presence }>;
  /** When an outside step's duration passes. */
  readonly vendor: Presence;
  readonly #machines: Map<string, Presence>;
  readonly #always: Presence;
  readonly #known = new Map<string, Presence>();

  constructor(shop: Shop) {
    const { calendar, workerGroups, machines = [] } = shop;
    const overtime = [...workerGroups, ...machines]
      .flatMap(({ extra = [] }) => extra)
      .map(({ from, to }) => ({ from: parseMoment(from) ?? 0, to: parseMoment(to) ?? 0 }));
    this.clock = new Clock(calendar, edgesOf(overtime));
    this.groupOf = groupsOfMachines(shop);
    this.teams = new Map(workerGroups.map((team) => [team.id, { team, presence: this.#presenceOf(team, true) }]));
    this.vendor = this.#presenceOf({}, !calendar?.lightsOut);
    this.#machines = new Map(machines.map((machine) => [machine.id, this.#presenceOf(machine, false)]));
    this.#always = this.#presenceOf({}, false);
  }

  machine(id: string): Presence {
    return this.#machines.get(id) ?? this.#always;
  }

  /** Without a shift they are there in every row of the calendar if they keep to it, and otherwise all the time. */
  #presenceOf({ shift, extra = [], away = [] }: Written, keepsToCalendar: boolean): Presence {
    const key = JSON.stringify([shift ?? keepsToCalendar, extra, away]);
    const known = this.#known.get(key);
    if (known) return known;
    const timeOf = (value: number | string): number =>
      typeof value === 'number' ? value : this.clock.timeAt(parseMoment(value) ?? 0);
    const inShopTime = (periods: typeof away): number[] =>
      edgesOf(periods.map(({ from, to }) => ({ from: timeOf(from), to: timeOf(to) })));
    const isOnShift = (rows: OpenRows): boolean =>
      shift === undefined ? !keepsToCalendar || rows.length > 0 : rows.some((name) => (name ?? shift) === shift);
    const hours = { isOnShift, extra: inShopTime(extra), away: inShopTime(away) };
    const presence = { ...hours, there: new Profile(this.clock, [hours], (isThere) => Number(isThere(hours))) };
    this.#known.set(key, presence);
    return presence;
  }
}
