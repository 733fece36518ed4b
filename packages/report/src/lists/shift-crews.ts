// Who works where, by shift.
import type { Floater, Plan, PlannedWorker, Shift, Shop } from '@shopcrew/core-model';
import { ShopHours, WEEKDAYS } from '@shopcrew/core-model/time';
import { placementOf, planEnd } from '@shopcrew/plan-analysis';

export interface CrewMember extends PlannedWorker {
  /** Only for someone who floats. */
  floater: Floater | undefined;
  /** Only for someone who changes station. */
  changer: Floater | undefined;
  /** How many operations they have a hand in. */
  operations: number;
  /** Their changeovers and attended runs, and how long they are there up to the end of the plan. */
  work: number;
  hours: number;
}

export interface ShiftCrew {
  /** Undefined for those who work whenever the shop is open. */
  shift: string | undefined;
  /** The shift, or "All shifts". Empty if nobody in the shop has a shift. */
  name: string;
  /** Its usual week, as "Mon–Fri 06:00–14:00". Empty if the calendar gives none. */
  times: string;
  /** By machine group in the shop's order, then those who float or change station, then the unassigned. */
  people: CrewMember[];
}

/** Their machine group, or the groups that they move between. */
export function placeOf({ machineGroup, floater, changer }: CrewMember): string {
  if (changer) return `by the roster: ${changer.machineGroups.join(', ')}`;
  return floater ? `floats: ${floater.machineGroups.join(', ') || 'no work'}` : (machineGroup ?? 'unassigned');
}

/** "Mon–Wed, Fri", from days counted from Monday. */
function daysText(days: number[]): string {
  const firsts = days.filter((day) => !days.includes(day - 1));
  const lasts = days.filter((day) => !days.includes(day + 1));
  return firsts.map((first, i) => WEEKDAYS[first] + (lasts[i] > first ? `–${WEEKDAYS[lasts[i]]}` : '')).join(', ');
}

/** Rows that touch or overlap are one stretch. One that runs over midnight ends the day. */
function stretchesText(rows: Shift[]): string {
  const stretches: { from: string; to: string }[] = [];
  const endOf = ({ from, to }: { from: string; to: string }): string => (to > from ? to : `next ${to}`);
  for (const row of rows.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const last = stretches.at(-1);
    if (!last || row.from > endOf(last)) stretches.push({ from: row.from, to: row.to });
    else if (endOf(row) > endOf(last)) last.to = row.to;
  }
  return stretches.map(({ from, to }) => `${from}–${to}`).join(' and ');
}

function timesOf({ calendar }: Shop, shift: string | undefined): string {
  const rows = calendar?.shifts?.filter(({ name }) => shift === undefined || (name ?? shift) === shift) ?? [];
  const daysWith = new Map<string, number[]>();
  WEEKDAYS.forEach((weekday, day) => {
    const text = stretchesText(rows.filter((row) => row.day === weekday));
    if (text !== '') daysWith.set(text, [...(daysWith.get(text) ?? []), day]);
  });
  return [...daysWith].map(([text, days]) => `${daysText(days)} ${text}`).join('; ');
}

/** The shifts that someone works, in the calendar's order. Undefined, for those who work them all, comes last. */
export function shiftsWorked({ calendar, workerGroups }: Shop): (string | undefined)[] {
  const worked = new Set(workerGroups.map(({ shift }) => shift));
  const named = [...(calendar?.shifts ?? []).map(({ name }) => name), ...worked].filter((name) => name !== undefined);
  return [...new Set([...named, undefined])].filter((name) => worked.has(name));
}

/** Everyone who is not absent, once. A shop without shifts has one crew. */
export function shiftCrews(shop: Shop, plan: Plan): ShiftCrew[] {
  const time = new ShopHours(shop);
  const end = planEnd(plan);
  const teams = new Map(
    shop.workerGroups.map((team) => [team.id, { ...team, hours: time.timeThere(time.of(team, true), 0, end) }]),
  );
  const floaters = new Map(plan.floating?.workers.map((floater) => [floater.worker, floater]));
  const placement = placementOf(shop, plan);
  const changers = new Map(placement.changers.map((changer) => [changer.worker, changer]));
  const members = new Map(
    placement.workers.map((worker): [string | null, CrewMember] => {
      const hours = teams.get(worker.workerGroup)?.hours ?? 0;
      return [
        worker.id,
        {
          ...worker,
          floater: floaters.get(worker.id),
          changer: changers.get(worker.id),
          operations: 0,
          work: 0,
          hours,
        },
      ];
    }),
  );
  for (const row of plan.schedule) {
    const pieces = row.work ?? [row];
    pieces.forEach(({ worker, start, end }, i) => {
      const member = members.get(worker);
      if (!member) return;
      member.work += end - start;
      if (pieces.findIndex((piece) => piece.worker === worker) === i) member.operations++;
    });
  }

  const places = new Map(shop.machineGroups.map(({ id }, i): [string | null, number] => [id, i]));
  const rankOf = ({ machineGroup, floater, changer }: CrewMember): number =>
    places.get(machineGroup) ?? places.size + ((floater ?? changer) ? 0 : 1);
  const everyone = [...members.values()].sort((a, b) => rankOf(a) - rankOf(b));
  const shifts = shiftsWorked(shop);
  return shifts
    .map((shift) => ({
      shift,
      name: shift ?? (shifts.length > 1 ? 'All shifts' : ''),
      times: timesOf(shop, shift),
      people: everyone.filter(({ workerGroup }) => teams.get(workerGroup)?.shift === shift),
    }))
    .filter(({ people }) => people.length > 0);
}
