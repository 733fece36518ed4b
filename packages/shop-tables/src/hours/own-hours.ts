// Makes one calendar of the shop's shifts and of the hours that people and machines have for themselves. In a shop file each
// has at most one named shift, and a date's rows replace the usual ones for everyone. So where someone has hours of their own,
// or several shifts, every set of hours becomes a shift, written out in full on each date on which any of them differs.
import type { Calendar, Shift } from '@shopcrew/core-model';
import { listNames, quote } from '@shopcrew/primitives';
import { listIds } from '../lists.ts';
import type { Table } from '../table/table.ts';
import { ALWAYS, type Hours, isWeekly, OpenHours, weekdayNamed } from './open-hours.ts';
import type { Owner } from './owners.ts';
import type { Rota } from './rota.ts';

type Days = Omit<Calendar, 'start'>;

export interface Attendance {
  rota: Rota;
  /** The shifts of those who name any. */
  shifts: Map<Owner, string[]>;
  people: Owner[];
  isLightsOut: boolean;
  /** The calendar table, if there is one. */
  table: Table | undefined;
}

const OTHER_DAYS = { off: 'their own rows are their whole week', usual: "on other days they have the shop's hours" };

/** Rows for a few days may be someone's whole week, or the days on which they differ. */
function keepsOtherDays(owner: Owner, own: Hours[], usual: Hours[], table: Table | undefined): boolean {
  const days = new Set(own.map(({ day }) => day));
  const others = [...new Set(usual.map(({ day }) => day))].filter((day) => !days.has(day));
  if (others.length === 0 || !table) return false;
  const guess = usual.some(({ day }) => days.has(day)) && days.size > 1 ? 'off' : 'usual';
  const doubt = {
    place: table.layout.sheet.place,
    message: `${quote(owner.id)} has hours of their own, but none on ${listNames(others)}.`,
    done: guess === 'off' ? 'They are not there on such days.' : "On such days they have the shop's hours.",
  };
  return table.rule(`otherDays ${owner.id}`, OTHER_DAYS, guess, doubt) === 'usual';
}

/** The hours in which anyone is there. A date on which only some differ has the usual hours of the rest. */
function anyones(rota: Rota): Hours[] {
  const { open } = rota.all;
  if (open.length === 0) return ALWAYS;
  const shopDates = new Set(rota.shop.open.map(({ day }) => day));
  const dates = new Set(open.map(({ day }) => day).filter((day) => !isWeekly({ day }) && !shopDates.has(day)));
  const usual = [...dates].flatMap((date) =>
    open.filter(({ day }) => day === weekdayNamed(date)).map((span) => ({ ...span, day: date })),
  );
  return [...open, ...usual];
}

function daysOf(
  owner: Owner | undefined,
  names: string[] | undefined,
  { rota, table, people, isLightsOut }: Attendance,
): Days {
  const own = (owner && rota.own.get(owner)) ?? new OpenHours();
  const isTheirs = ({ name }: Hours): boolean => name === undefined || !names || names.includes(name);
  const isFreeRunning = owner && isLightsOut && !names && !people.includes(owner) && own.open.length === 0;
  let usual = isFreeRunning ? ALWAYS : rota.shop.open.filter(isTheirs);
  const isMachine = owner !== undefined && !people.includes(owner);
  if (own.open.length === 0 && !isFreeRunning && (rota.shop.open.length === 0 || (isMachine && !names))) {
    usual = anyones(rota);
  }
  const regular = own.open.filter(({ isExtra }) => !isExtra);
  const ownDays = new Set(regular.map(({ day }) => day));
  const weekly = regular.filter(isWeekly);
  const hasUsual = !owner || weekly.length === 0 || keepsOtherDays(owner, weekly, usual.filter(isWeekly), table);
  const hours = new OpenHours();
  hours.open.push(...regular, ...usual.filter((span) => !ownDays.has(span.day) && (hasUsual || !isWeekly(span))));
  hours.open.push(...own.open.filter(({ isExtra }) => isExtra));
  const shopBreaks = isFreeRunning ? [] : rota.shop.breaks;
  const isForThem = ({ name }: Hours): boolean =>
    name === undefined || !rota.names.includes(name) || hours.open.some((span) => span.name === name);
  hours.breaks.push(...own.breaks, ...shopBreaks.filter(isForThem));
  const dates = new Set(hours.open.map(({ day }) => day));
  for (const { day } of rota.shop.open) if (!isWeekly({ day }) && !dates.has(day)) hours.closed.add(day);
  for (const day of rota.shop.closed) if (!ownDays.has(day)) hours.closed.add(day);
  const { shifts = [], closed } = hours.toCalendar(true);
  return { shifts: shifts.map(({ day, from, to }) => ({ day, from, to })), closed };
}

function joined(sets: Map<string, Days>): Days {
  const all = [...sets.values()];
  const dates = new Set(
    all.flatMap(({ shifts = [], closed = [] }) => [
      ...shifts.filter((row) => !isWeekly(row)).map(({ day }) => day),
      ...closed,
    ]),
  );
  const rows = [...sets].flatMap(([name, { shifts = [], closed = [] }]): Shift[] => {
    const given = new Set([...shifts.map(({ day }) => day), ...closed]);
    const usual = [...dates]
      .filter((day) => !given.has(day))
      .flatMap((day) => shifts.filter((row) => row.day === weekdayNamed(day)).map((row) => ({ ...row, day })));
    return [...shifts, ...usual].map((row) => ({ name, ...row }));
  });
  const open = new Set(rows.map(({ day }) => day));
  const closed = [...dates].filter((day) => !open.has(day));
  return { shifts: rows, ...(closed.length > 0 && { closed }) };
}

function withOwnHours(attendance: Attendance): Days {
  const { rota, shifts, people } = attendance;
  const sets = new Map<string, Days>();
  const add = (wish: string, days: Days): string => {
    let name = wish;
    for (let i = 2; sets.has(name) && JSON.stringify(sets.get(name)) !== JSON.stringify(days); i++) {
      name = `${wish} ${i}`;
    }
    sets.set(name, days);
    return name;
  };
  for (const name of rota.names) add(name, daysOf(undefined, [name], attendance));
  const hasUsual = rota.shop.open.length > 0 || rota.all.open.length === 0;
  const usual =
    hasUsual && (rota.names.length === 0 || people.some((each) => !shifts.has(each) && !rota.own.has(each)));
  const usualName = usual ? add('Shop', daysOf(undefined, undefined, attendance)) : undefined;
  for (const owner of new Set([...people, ...shifts.keys(), ...rota.own.keys()])) {
    const names = shifts.get(owner);
    const own = rota.own.get(owner);
    const labels = new Set(own?.open.map(({ name }) => name));
    const wish = own ? ((labels.size === 1 ? [...labels][0] : undefined) ?? owner.id) : names?.join(' + ');
    const days = wish === undefined ? undefined : daysOf(own && owner, names, attendance);
    const shift = wish !== undefined && days ? add(wish, days) : usualName;
    if (shift !== undefined) owner.shift = shift;
  }
  const unlisted = people.filter(({ shift }) => shift === undefined);
  if (unlisted.length > 0 && unlisted.length < people.length) {
    attendance.table?.assume(
      'withoutHours',
      { all: 'they work whenever anyone does' },
      {
        place: attendance.table.layout.sheet.place,
        message: `It has no hours for ${listIds(unlisted)}.`,
        done: 'They work whenever anyone does.',
        remedy: 'Add rows for them, or rows without a name for all the others.',
      },
    );
  }
  return joined(sets);
}

/** A date's rows replace the usual ones of every shift, which is easily overlooked. */
function warnOfLostShifts({ rota, table }: Attendance): void {
  const { open } = rota.shop;
  for (const date of new Set(open.filter((span) => !isWeekly(span)).map(({ day }) => day))) {
    const named = new Set(open.filter(({ day }) => day === date).map(({ name }) => name));
    const lost = open.find(({ day, name }) => day === weekdayNamed(date) && !named.has(name) && name !== undefined);
    if (!lost || named.has(undefined) || !table) continue;
    table.alert('lostShift', {
      place: table.layout.sheet.place,
      message: `${date} has hours of its own, but none for the shift ${quote(lost.name ?? '')}.`,
      done: "A date's rows replace the usual ones, so that shift is off.",
      remedy: 'If it works that day, give it a row for the date too.',
    });
  }
}

function warnOfIdleShift({ rota, shifts, people, table }: Attendance): void {
  const worked = new Set([...shifts.values()].flat());
  const idle = rota.names.find((name) => !worked.has(name));
  if (idle === undefined || !people.every((each) => shifts.has(each))) return;
  table?.layout.decisions.alert('idleShift', {
    place: table.layout.sheet.place,
    message: `Nobody has the shift ${quote(idle)}.`,
    done: 'The shop is open then, but no one works.',
    remedy: 'Give someone that shift. Or leave its name blank, so that it is for everyone.',
  });
}

/** Gives each person and machine its shift, where that changes anything, and returns the calendar's rows. */
export function settleHours(attendance: Attendance, isLiteral: boolean): Days {
  const { rota, shifts, people, isLightsOut } = attendance;
  const isPerson = new Set(people);
  if (!isLiteral) {
    for (const [owner, names] of shifts) {
      if (names.length === rota.names.length && (isPerson.has(owner) || !isLightsOut)) shifts.delete(owner);
    }
    if (shifts.size > 0) warnOfLostShifts(attendance);
    if (shifts.size > 0) warnOfIdleShift(attendance);
  }
  if (rota.own.size > 0 || [...shifts.values()].some((names) => names.length > 1)) return withOwnHours(attendance);
  for (const [owner, [name]] of shifts) owner.shift = name;
  return rota.shop.toCalendar(isLiteral || shifts.size > 0);
}
