// The lists that are nobody's own: for the change of shift, for whoever sends work out, and for assembly.
import type { Piece, Plan, PlannedJob, Shop } from '@shopcrew/core-model';
import { formatMoment, parseMoment, ShopHours } from '@shopcrew/core-model/time';
import { isOutsideByClock } from '@shopcrew/plan-analysis';
import type { TimeFormat } from '../time/time-format.ts';
import { type DispatchRow, taskOf } from './dispatch.ts';
import { lengthColumn, type List, listOf, textColumn, type When, whenColumn } from './list.ts';
import { isAtOnce, joined } from './notes.ts';
import { endOf, startOf, stepColumns } from './step-columns.ts';
import { timeOffList } from './time-off-list.ts';

/** A piece that is left unfinished, and that someone else takes up. */
export type Handover = DispatchRow & { after: Piece };

export function handoversIn({ pieces = [] }: DispatchRow): Handover[] {
  return pieces.filter(
    (piece): piece is Handover => piece.after?.kind === piece.kind && piece.after?.worker !== piece.worker,
  );
}

/** When the job may go on after a step and its wait. */
export function readyAfter({ end, wait, instant }: DispatchRow, hours: ShopHours): When {
  const arrived = parseMoment(instant ?? '');
  const date = wait > 0 && hours.clock?.covers(end) ? formatMoment(hours.endedAt(end, arrived) + wait) : instant;
  return { time: hours.afterWait(end, wait, arrived), side: 'end', date };
}

function handoverList(rows: DispatchRow[], time: TimeFormat): List {
  return listOf<Handover>(
    'Handovers',
    'Work that one person leaves unfinished and another takes up.',
    [
      whenColumn('Left', endOf),
      textColumn('Machine', ({ machine }) => machine),
      ...stepColumns<Handover>(rows, (row) => row),
      textColumn('Task', taskOf),
      textColumn('From', ({ worker }) => worker),
      textColumn('To', ({ after }) => after.worker),
      whenColumn('Taken up', ({ after }) => ({ time: after.start, side: 'start' })),
      textColumn('Note', ({ end, after }) => (isAtOnce(end, after.start, time) ? null : 'left waiting')),
    ],
    rows.flatMap(handoversIn).sort((a, b) => a.end - b.end),
  );
}

/** A job is away from the machines: outside, or waiting after a step. */
interface Spell {
  row: DispatchRow;
  what: 'Outside' | 'Wait';
  from: When;
  to: When;
  length: number;
}

function spellsOf(row: DispatchRow, hours: ShopHours): Spell[] {
  const spells: Spell[] = [];
  const isOneSpell = isOutsideByClock(row) && row.wait > 0;
  if (row.machine === '' && !isOneSpell) {
    spells.push({ row, what: 'Outside', from: startOf(row), to: endOf(row), length: row.length });
  }
  if (row.wait > 0) {
    const what = isOneSpell ? 'Outside' : 'Wait';
    spells.push({ row, what, from: endOf(row), to: readyAfter(row, hours), length: row.wait });
  }
  return spells;
}

function outsideList(shop: Shop, rows: DispatchRow[]): List {
  const hours = new ShopHours(shop);
  const spells = rows.flatMap((row) => spellsOf(row, hours));
  const jobs = new Set(spells.map(({ row }) => row.job));
  const steps = new Map(rows.filter(({ job }) => jobs.has(job)).map((row) => [`${row.operation} ${row.job}`, row]));
  const nextOf = ({ row }: Spell): DispatchRow | undefined => steps.get(`${row.operation + 1} ${row.job}`);
  return listOf<Spell>(
    'Outside steps and waits',
    'When to send a job out and when it is back, and how long it must stand after a step.',
    [
      whenColumn('Send, or from', ({ from }) => from),
      whenColumn('Back, or ready', ({ to }) => to),
      textColumn('What', ({ what }) => what),
      ...stepColumns<Spell>(rows, ({ row }) => row),
      lengthColumn('Takes', ({ length }) => length),
      textColumn('Next at', (spell) => (nextOf(spell)?.machine ?? 'complete') || 'outside'),
      whenColumn('Next starts', (spell) => {
        const next = nextOf(spell);
        return next ? startOf(next) : null;
      }),
      textColumn('Note', ({ row, what }) => joined([what === 'Outside' && row.running && 'already out'], row)),
    ],
    spells.sort((a, b) => a.from.time - b.from.time),
  );
}

interface Part {
  /** The assembly's first step. */
  first: DispatchRow;
  part: PlannedJob;
  isLast: boolean;
}

function assemblyList(shop: Shop, plan: Plan, rows: DispatchRow[]): List {
  const jobs = new Map(plan.jobs.map((job) => [job.id, job]));
  const partsOf = new Map(shop.jobs.map(({ id, after }) => [id, after]));
  const parts = rows
    .filter(({ operation }) => operation === 1)
    .flatMap((first) => {
      const own = (partsOf.get(first.job) ?? []).flatMap((id) => jobs.get(id) ?? []);
      own.sort((a, b) => a.completion - b.completion);
      return own.map((part) => ({ first, part, isLast: part.completion === own.at(-1)?.completion }));
    });
  return listOf<Part>(
    'Assemblies',
    'An assembly cannot start until all its parts are complete.',
    [
      textColumn('Assembly', ({ first }) => first.job),
      whenColumn('Starts', ({ first }) => startOf(first)),
      textColumn('At', ({ first }) => first.machine || 'outside'),
      textColumn('Waits for', ({ part }) => part.id),
      whenColumn('Part complete', ({ part }) => ({ time: part.completion, side: 'end', date: part.completesAt })),
      textColumn('Note', ({ isLast }) => (isLast ? 'its last part' : null)),
    ],
    parts,
  );
}

/** Those that have anything in them. */
export function shopLists(shop: Shop, plan: Plan, rows: DispatchRow[], time: TimeFormat): List[] {
  return [
    handoverList(rows, time),
    outsideList(shop, rows),
    assemblyList(shop, plan, rows),
    timeOffList(shop, plan),
  ].filter(({ size }) => size > 0);
}
