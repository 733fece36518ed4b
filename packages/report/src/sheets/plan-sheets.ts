// A plan as tables for the shop floor.
import { describeShop, type Plan, type PlannedJob, type Shop } from '@shopcrew/core-model';
import { momentParts } from '@shopcrew/core-model/time';
import { mainWaitIn, type MainWaitOf } from '@shopcrew/plan-analysis';
import { formatNumber } from '@shopcrew/primitives';
import { type LongSheet, MOST_ROWS, type OutputCell, type OutputSheet } from '@shopcrew/spreadsheet/write';
import { dispatchRows } from '../lists/dispatch.ts';
import { ownLists } from '../lists/own-lists.ts';
import { shopLists } from '../lists/shop-lists.ts';
import { describeAvoidable, describeLateJobs, describeProof, describeWorst } from '../plan/answer.ts';
import { describeMissedLocks } from '../plan/locks.ts';
import { describeCause } from '../plan/plan-cause.ts';
import { describeChangesOfStation } from '../plan/roster.ts';
import { describeClock, describeFloating, describeJobLateness } from '../plan/sentences.ts';
import { describeSetAside } from '../plan/set-aside.ts';
import { describeMainWait } from '../plan/waits.ts';
import { timeFormat, type TimeFormat } from '../time/time-format.ts';
import { cellsOf } from './cells.ts';
import { crewSheet, loadsSheet } from './crew-sheets.ts';
import { firstRows, rowsOf, rowsOfLists } from './long-rows.ts';
import { rosterSheets } from './roster-sheet.ts';

function describeCut({ name, rows }: LongSheet, mostRows: number): string {
  const held = `the first ${formatNumber(mostRows)} of its ${formatNumber(rows.length)} rows`;
  return `The sheet "${name}" has only ${held}, since a sheet can hold no more. schedule.csv has every operation.`;
}

/** `cuts` say which of the other sheets are not whole. */
function summarySheet(shop: Shop, plan: Plan, time: TimeFormat, waitOf: MainWaitOf, cuts: string[]): OutputSheet {
  const proof = describeProof(shop, plan, time);
  const rows = [
    ...describeMissedLocks(shop, plan, time).map((sentence) => ['Missed lock', sentence]),
    ...(plan.warnings ?? []).map(({ place, message }) => ['Warning', `${place}: ${message}`]),
    ...cuts.map((cut) => ['Not whole', cut]),
    ['Result', `${describeLateJobs(plan, time)} ${describeWorst(shop, plan, time)}`],
    plan.avoidable && [
      'Set aside',
      `${describeSetAside(plan.avoidable.setAside, time)} ${describeAvoidable(shop, plan, time)}`.trimEnd(),
    ],
    proof !== '' && ['How good it is', proof],
    plan.floating && ['Floaters', describeFloating(plan.floating, time)],
    plan.roster && ['Roster', describeChangesOfStation(shop, plan)],
    ['Why', describeCause(shop, plan, time, 'full', waitOf)],
    ['The shop', `${describeShop(shop)}.`],
    time.clock && ['Start', `${time.moment(0, 'end')}. ${describeClock(shop)}`],
  ];
  return { name: 'Summary', rows: rows.filter((row) => Array.isArray(row)) };
}

function jobsSheet(shop: Shop, plan: Plan, time: TimeFormat, waitOf: MainWaitOf): LongSheet {
  const { at, length, lengthUnit, atUnit } = cellsOf(time);

  const certain = new Map(plan.avoidable?.setAside.map(({ job, lateness }) => [job, length(lateness)]));
  function rowOf(job: PlannedJob): OutputCell[] {
    const { id, completion, lateness, completesAt } = job;
    const done = at(completion, 'end', completesAt);
    const due = time.due.of(job);
    if (!due) return [id, null, done, null, 'no due date'];
    const wait = waitOf(job);
    const inTime = time.due.isLateWhileClosed(job) ? describeJobLateness(job, time) : 'on time';
    const row = [id, at(...due), done, length(lateness), lateness > 0 ? 'late' : inTime];
    row.push(wait ? describeMainWait(wait) : null, wait ? length(wait.length) : null);
    if (time.clock) row.push(time.due.daysLate(job));
    if (plan.avoidable) row.push(certain.get(id) ?? null);
    return row;
  }
  return {
    name: 'Jobs',
    head: [
      ...['Job', `Due${atUnit}`, `Finishes${atUnit}`, `Lateness${lengthUnit}`, 'Late?'],
      ...['Waited most for', `For${lengthUnit}`],
      ...(time.clock ? ['Days late'] : []),
      ...(plan.avoidable ? [`Late whatever one does${lengthUnit}`] : []),
    ],
    rows: rowsOf(
      plan.jobs.toSorted((a, b) => b.lateness - a.lateness),
      rowOf,
    ),
  };
}

/** Says on each printed page which plan it is from. */
function captionOf({ clock }: TimeFormat): string {
  if (!clock) return 'Shopcrew plan';
  const { weekday, day, month, year, clock: at } = momentParts(clock.start);
  return `Shopcrew plan from ${weekday} ${day} ${month} ${year} ${at}`;
}

/** `rows` are the plan's `dispatchRows`. */
export function planSheets(shop: Shop, plan: Plan, rows = dispatchRows(shop, plan), mostRows = MOST_ROWS): LongSheet[] {
  const time = timeFormat(shop);
  const cells = cellsOf(time);
  const waitOf = mainWaitIn(shop, plan);
  const ownSheet = (name: string, owner: string, by: 'worker' | 'machine'): LongSheet => {
    const { head, lists } = ownLists(shop, plan, rows, time, by);
    return {
      name,
      head: [owner, ...head.map(cells.heading)],
      rows: rowsOfLists(lists, cells, true),
      sections: 'pages',
    };
  };
  const others = shopLists(shop, plan, rows, time).map((list) => ({
    name: list.name,
    head: list.head.map(cells.heading),
    rows: rowsOfLists([list], cells, false),
  }));
  const tables: LongSheet[] = [
    ...rosterSheets(shop, plan),
    crewSheet(shop, plan, cells),
    jobsSheet(shop, plan, time, waitOf),
    ownSheet('By person', 'Person', 'worker'),
    ownSheet('By machine', 'Machine', 'machine'),
    loadsSheet(shop, plan, cells),
    ...others,
  ];
  const cuts = tables.filter((table) => table.rows.length > mostRows).map((table) => describeCut(table, mostRows));
  return [
    summarySheet(shop, plan, time, waitOf, cuts),
    ...tables.map((table) => ({ ...table, rows: firstRows(table.rows, mostRows) })),
  ].map((sheet) => ({ ...sheet, caption: captionOf(time), isCompact: true }));
}
