// The shop's time, and how much of it each person and machine is there.
import { type Interval, union } from '@shopcrew/primitives';
import type { Away, Calendar, Extra } from '../shop.ts';
import { parseDate, parseMoment } from './wall-clock.ts';
import { WorkingTime } from './working-time.ts';

/** The hours of a person or a machine. */
export interface Hours {
  /** Runs while their shift does. Undefined if that is all the shop's time. */
  shift: WorkingTime | undefined;
  /** In shop time, ascending and apart. */
  away: Interval[];
}

/** What decides when a shop's time runs: its calendar, and everyone's overtime. Any shop has it. */
export interface Timekeeping {
  calendar?: Calendar;
  workerGroups?: readonly { extra?: Extra[] }[];
  machines?: readonly { extra?: Extra[] }[];
}

function spansOf(extra: Extra[]): Interval[] {
  return extra.map(({ from, to }) => [parseMoment(from) ?? 0, parseMoment(to) ?? 0]);
}

function allExtra({ workerGroups = [], machines = [] }: Timekeeping): Extra[] {
  return [...workerGroups, ...machines].flatMap(({ extra = [] }) => extra);
}

/** Shop time. Undefined without a calendar. */
export function clockOf(shop: Timekeeping): WorkingTime | undefined {
  return shop.calendar && new WorkingTime(shop.calendar, spansOf(allExtra(shop)));
}

export class ShopHours {
  /** Shop time. Undefined without a calendar. */
  readonly clock: WorkingTime | undefined;
  /** The hours in which a step that is done outside goes on: the calendar's, without anyone's overtime. */
  readonly outside: Hours;
  readonly #calendar: Calendar | undefined;
  /** By the name of a shift, with any overtime. */
  readonly #shifts = new Map<string, WorkingTime>();
  readonly #horizon: number;

  constructor(shop: Timekeeping) {
    this.#calendar = shop.calendar;
    this.clock = clockOf(shop);
    this.#horizon = this.clock?.horizon ?? Infinity;
    const hasOvertime = this.pauses && allExtra(shop).length > 0;
    this.outside = { shift: hasOvertime ? this.#shiftNamed(undefined, []) : undefined, away: [] };
  }

  /** Whether the wall clock runs on at times when the shop's does not. */
  get pauses(): boolean {
    return (
      this.#calendar !== undefined &&
      !this.#calendar.lightsOut &&
      (this.#calendar.shifts ?? this.#calendar.closed) !== undefined
    );
  }

  /** Without a shift a person works every row of the calendar, and a machine is always there. */
  of({ shift, away = [], extra = [] }: { shift?: string; away?: Away[]; extra?: Extra[] }, isPerson: boolean): Hours {
    const outlastsCalendar = this.#calendar?.lightsOut === true || this.outside.shift !== undefined;
    const hasShift = shift !== undefined || (isPerson && outlastsCalendar);
    return { shift: hasShift ? this.#shiftNamed(shift, extra) : undefined, away: this.#inShopTime(away) };
  }

  /** How much of the time from `from` to `to` they are there. */
  timeThere({ shift, away }: Hours, from: number, to: number): number {
    const onShift = (start: number, end: number): number =>
      shift ? this.#shiftTime(shift, end) - this.#shiftTime(shift, start) : end - start;
    let total = to > from ? onShift(from, to) : 0;
    for (const [start, end] of away) {
      if (start >= to) break;
      if (end > from && to > from) total -= onShift(Math.max(from, start), Math.min(to, end));
    }
    return total;
  }

  /** When an outside step of that length ends. Infinity if the calendar runs out first. */
  endOutside(start: number, length: number): number {
    const { shift } = this.outside;
    if (!shift || !this.clock || length === 0) return start + length;
    const end = this.#shiftTime(shift, start) + length;
    return shift.covers(end) ? this.clock.toWorking(shift.toWall(end, 'end')) : Infinity;
  }

  /** The moment on the wall clock at which a job with that release is there. It needs a calendar. */
  releasedAt(release: number): number {
    if (!this.clock || release >= this.#horizon) return Infinity;
    return release === 0 ? this.clock.start : this.clock.toWall(release, 'start');
  }

  /**
   * The moment at which a step ends. One that takes no time may be reached while the shop is closed, and then ends
   * when its job `arrived`. It needs a calendar.
   */
  endedAt(end: number, arrived = -Infinity): number {
    if (!this.clock || end > this.#horizon) return Infinity;
    return Math.max(arrived, this.clock.toWall(Math.max(0, Math.floor(end)), 'end'));
  }

  /** When a job may go on that waits so long by the wall clock. Infinity if the calendar has run out. */
  afterWait(end: number, wait: number, arrived?: number): number {
    if (wait === 0 || !this.clock || !this.pauses) return end + wait;
    const moment = this.endedAt(end, arrived) + wait;
    return moment === Infinity ? moment : this.clock.toWorking(moment);
  }

  /** The latest end from which `afterWait` is at most `time`, or a later one. */
  beforeWait(time: number, wait: number): number {
    if (wait === 0 || !this.clock || !this.pauses) return time - wait;
    return time < 0 || time >= this.#horizon ? time : this.clock.toWorking(this.clock.toWall(time, 'start') - wait);
  }

  #shiftTime(shift: WorkingTime, time: number): number {
    return time <= 0 || !this.clock ? 0 : shift.toWorking(this.clock.toWall(Math.min(time, this.#horizon), 'end'));
  }

  /** A date's rows replace the usual ones for everyone, so on a date that has none of theirs they are off. */
  #shiftNamed(name: string | undefined, extra: Extra[]): WorkingTime | undefined {
    if (!this.#calendar) return undefined;
    const key = JSON.stringify([name, extra]);
    let hours = this.#shifts.get(key);
    if (hours) return hours;
    const { start, shifts: all, closed = [] } = this.#calendar;
    const shifts = all?.filter((row) => name === undefined || (row.name ?? name) === name);
    const own = new Set(shifts?.map(({ day }) => day));
    const off = (all ?? []).map(({ day }) => day).filter((day) => parseDate(day) !== undefined && !own.has(day));
    hours = new WorkingTime({ start, shifts, closed: [...closed, ...off] }, spansOf(extra));
    this.#shifts.set(key, hours);
    return hours;
  }

  #inShopTime(away: Away[]): Interval[] {
    const timeOf = (value: number | string): number =>
      Math.max(0, typeof value === 'number' ? value : (this.clock?.toWorking(parseMoment(value) ?? 0) ?? 0));
    return union(away.map(({ from, to }) => [timeOf(from), timeOf(to)]));
  }
}
