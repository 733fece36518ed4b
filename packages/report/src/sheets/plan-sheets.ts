// A plan as tables for the shop floor.
import { describeShop, isPlain, type Plan, type Shop } from '@shopcrew/core-model';
import { momentParts } from '@shopcrew/core-model/time';
import { formatNumber } from '@shopcrew/primitives';
import type { OutputSheet } from '@shopcrew/spreadsheet/write';
import { describeAvoidable, describeLateJobs, describeProof, describeWorst } from '../answer.ts';
import { dispatchRows } from '../dispatch.ts';
import { ownLists } from '../lists/own-lists.ts';
import { shopLists } from '../lists/shop-lists.ts';
import { describeCause } from '../plan-cause.ts';
import { describeClock, describeFloating, undatedJobs } from '../sentences.ts';
import { describeSetAside } from '../set-aside.ts';
import { daysLate, type TimeFormat, timeFormat } from '../time-format.ts';
import { describeMainWait, mainWaitIn } from '../waits/job-waits.ts';
import { cellsOf } from './cells.ts';
import { crewSheet, loadsSheet } from './crew-sheets.ts';

/**
 * A workbook's lists hold this many operations, the earliest. Longer ones take seconds to write, and nobody reads them.
 * A real shop has more rows to an operation.
 */
export const MOST_IN_WORKBOOK = { plain: 12_000, real: 8000 };
const MOST_JOBS = 12_000;

function mostListed(shop: Shop): number {
  return MOST_IN_WORKBOOK[isPlain(shop) ? 'plain' : 'real'];
}

function summarySheet(shop: Shop, plan: Plan, time: TimeFormat): OutputSheet {
  const proof = describeProof(shop, plan, time);
  const rows = [
    ...(plan.warnings ?? []).map(({ place, message }) => ['Warning', `${place}: ${message}`]),
    ['Result', `${describeLateJobs(plan, time)} ${describeWorst(shop, plan, time)}`],
    plan.avoidable && [
      'Set aside',
      `${describeSetAside(plan.avoidable.setAside, time)} ${describeAvoidable(shop, plan, time)}`.trimEnd(),
    ],
    proof !== '' && ['How good it is', proof],
    plan.floating && ['Floaters', describeFloating(plan.floating, time)],
    ['Why', describeCause(shop, plan, time)],
    ['The shop', `${describeShop(shop)}.`],
    time.clock && ['Start', `${time.moment(0, 'end')}. ${describeClock(shop)}`],
    plan.schedule.length > mostListed(shop) && [
      'Lists',
      `They hold the first ${formatNumber(mostListed(shop))} operations. schedule.csv has them all.`,
    ],
  ];
  return { name: 'Summary', rows: rows.filter((row) => Array.isArray(row)) };
}

function jobsSheet(shop: Shop, plan: Plan, time: TimeFormat): OutputSheet {
  const { at, length, lengthUnit, atUnit } = cellsOf(time);
  const undated = undatedJobs(shop);
  const waitOf = mainWaitIn(shop, plan);
  const certain = new Map(plan.avoidable?.setAside.map(({ job, lateness }) => [job, length(lateness)]));
  return {
    name: 'Jobs',
    head: [
      ...['Job', `Due${atUnit}`, `Finishes${atUnit}`, `Lateness${lengthUnit}`, 'Late?'],
      ...['Waited most for', `For${lengthUnit}`],
      ...(time.clock ? ['Days late'] : []),
      ...(plan.avoidable ? [`Late whatever one does${lengthUnit}`] : []),
    ],
    rows: plan.jobs
      .toSorted((a, b) => b.lateness - a.lateness)
      .slice(0, MOST_JOBS)
      .map((job) => {
        const { id, completion, lateness, completesAt } = job;
        const done = at(completion, 'end', completesAt);
        if (undated.has(id)) return [id, null, done, null, 'no due date'];
        const wait = waitOf(job);
        return [
          ...[id, at(completion - lateness, 'end'), done, length(lateness), lateness > 0 ? 'late' : 'on time'],
          ...(wait ? [describeMainWait(wait), length(wait.length)] : [null, null]),
          ...(time.clock ? [daysLate(job, time)] : []),
          ...(plan.avoidable ? [certain.get(id) ?? null] : []),
        ];
      }),
  };
}

/** Says on each printed page which plan it is from. */
function captionOf({ clock }: TimeFormat): string {
  if (!clock) return 'Shopcrew plan';
  const { weekday, day, month, year, clock: at } = momentParts(clock.start);
  return `Shopcrew plan from ${weekday} ${day} ${month} ${year} ${at}`;
}

export function planSheets(shop: Shop, plan: Plan): OutputSheet[] {
  const time = timeFormat(shop);
  const cells = cellsOf(time);
  const all = dispatchRows(shop, plan);
  const rows = all.slice(0, mostListed(shop));
  const ownSheet = (name: string, owner: string, by: 'worker' | 'machine'): OutputSheet => {
    const { head, lists } = ownLists(shop, plan, rows, time, by);
    return {
      name,
      head: [owner, ...head.map(cells.heading)],
      rows: lists.flatMap((list) => list.rows(Infinity).map((row) => [list.name, ...row.map(cells.cell)])),
      sections: 'pages',
    };
  };
  const others = shopLists(shop, plan, all, time, rows.length).map((list) => ({
    name: list.name,
    head: list.head.map(cells.heading),
    rows: list.rows(Infinity).map((row) => row.map(cells.cell)),
  }));
  return [
    summarySheet(shop, plan, time),
    crewSheet(shop, plan, cells),
    jobsSheet(shop, plan, time),
    ownSheet('By person', 'Person', 'worker'),
    ownSheet('By machine', 'Machine', 'machine'),
    loadsSheet(shop, plan, cells),
    ...others,
  ].map((sheet) => ({ ...sheet, caption: captionOf(time), isCompact: true }));
}
