// A plan as tables for the shop floor.
import { describeShop, type Plan, type Shop } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/time';
import { formatNumber } from '@shopcrew/primitives';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { describeAvoidable, describeLateJobs, describeProof, describeWorst } from './answer.ts';
import { dispatchLists, dispatchRows, noteOf, peopleOn, startSide } from './dispatch.ts';
import { describeCause } from './plan-cause.ts';
import { describeClock, describeFloating, undatedJobs } from './sentences.ts';
import { describeSetAside } from './set-aside.ts';
import { daysLate, type TimeFormat, timeFormat } from './time-format.ts';
import { describeMainWait, mainWaitIn } from './waits/job-waits.ts';

/** A workbook's lists hold this many operations, the earliest. Longer ones take seconds to write, and nobody reads them. */
export const MOST_IN_WORKBOOK = 12_000;

/** Dates where the shop has them, hours where its unit is known, and otherwise its own numbers. */
function cellsOf({ clock, inMinutes }: TimeFormat): {
  at: (time: number, side: 'start' | 'end', date?: string) => OutputCell;
  length: (time: number) => OutputCell;
  lengthUnit: string;
  atUnit: string;
} {
  return {
    at: (time, side, date = '') =>
      clock?.covers(time) ? { moment: parseMoment(date) ?? clock.toWall(time, side) } : time,
    length: (minutes) => (inMinutes ? { minutes } : minutes),
    lengthUnit: inMinutes ? ' (h)' : '',
    atUnit: inMinutes && !clock ? ' (min)' : '',
  };
}

/** Every operation in order of start, under the plan file's own field names. */
export function scheduleSheet(shop: Shop, plan: Plan): OutputSheet {
  const time = timeFormat(shop);
  const { at } = cellsOf(time);
  return {
    name: 'schedule',
    head: [
      'job',
      'operation',
      'step',
      'name',
      'machineGroup',
      'machine',
      'workerGroup',
      'worker',
      'start',
      'end',
      ...(time.clock ? ['startsAt', 'endsAt'] : []),
    ],
    rows: dispatchRows(shop, plan).map((row) => [
      ...[
        row.job,
        row.operation,
        row.step,
        row.name,
        row.machineGroup,
        row.machine,
        row.workerGroup,
        row.worker,
        row.start,
        row.end,
      ],
      ...(time.clock ? [at(row.start, startSide(row)), at(row.end, 'end')] : []),
    ]),
  };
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
    plan.schedule.length > MOST_IN_WORKBOOK && [
      'Lists',
      `They hold the first ${formatNumber(MOST_IN_WORKBOOK)} operations. schedule.csv has them all.`,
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
      .slice(0, MOST_IN_WORKBOOK)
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

export function planSheets(shop: Shop, plan: Plan): OutputSheet[] {
  const time = timeFormat(shop);
  const { at, length, lengthUnit, atUnit } = cellsOf(time);
  const rows = dispatchRows(shop, plan);
  const workOf = new Map(dispatchLists(shop, plan, rows, 'worker'));
  const named = rows.some(({ name }) => name !== '');
  const list = (name: string, by: 'worker' | 'machine'): OutputSheet => ({
    name,
    head: [
      by === 'worker' ? 'Person' : 'Machine',
      `Start${atUnit}`,
      `End${atUnit}`,
      by === 'worker' ? 'Machine' : 'Person',
      'Job',
      'Step',
      ...(named ? ['Operation'] : []),
      `Work${lengthUnit}`,
      'Note',
    ],
    rows: dispatchLists(shop, plan, rows.slice(0, MOST_IN_WORKBOOK), by).flatMap(([owner, own]) =>
      own.map((row) => [
        ...[
          owner,
          at(row.start, startSide(row)),
          at(row.end, 'end'),
          by === 'worker' ? row.machine : peopleOn(row),
          row.job,
          row.step,
        ],
        ...(named ? [row.name] : []),
        length(row.length),
        noteOf(row) || null,
      ]),
    ),
  });
  const groups = new Map(shop.machineGroups.map(({ id }, i): [string | null, number] => [id, i]));
  const floaters = new Map(plan.floating?.workers.map((floater) => [floater.worker, floater]));
  const people = plan.workers.toSorted(
    (a, b) => (groups.get(a.machineGroup) ?? groups.size) - (groups.get(b.machineGroup) ?? groups.size),
  );
  return [
    summarySheet(shop, plan, time),
    {
      name: 'Who works where',
      head: ['Machine group', 'Person', 'Operations', `Work${lengthUnit}`, ...(plan.floating ? ['Moves'] : [])],
      rows: people.map(({ id, machineGroup }) => {
        const own = workOf.get(id) ?? [];
        const floater = floaters.get(id);
        return [
          floater ? `floats: ${floater.machineGroups.join(', ') || 'no work'}` : (machineGroup ?? 'unassigned'),
          id,
          new Set(own.map(({ job, operation }) => `${operation} ${job}`)).size,
          length(own.reduce((total, { start, end }) => total + end - start, 0)),
          ...(floater ? [floater.moves] : []),
        ];
      }),
    },
    jobsSheet(shop, plan, time),
    list('By person', 'worker'),
    list('By machine', 'machine'),
  ];
}
