// The way of a chosen job through the chart, with the ways of its parts.
import type { Job } from '@shopcrew/core-model';
import { type Interval, largest, smallest } from '@shopcrew/primitives';
import type { View } from '../view.ts';
import type { TimeAxis } from './axis.ts';
import type { Bar } from './bars.ts';
import type { Lane } from './lanes.ts';

/** Bars of one step that follow each other in one lane. */
interface Stop {
  lane: number;
  from: number;
  to: number;
}

export interface Trace {
  /** The job and its parts, and theirs. */
  jobs: Set<string>;
  stops: Stop[];
  /** In an assembly: each job's last stop, which bears its name. */
  ends: { job: string; stop: Stop }[];
  links: { before: Stop; after: Stop; isPart: boolean }[];
  /** The places between which lie the job, the last of its parts to be complete, and so on. */
  extent?: Interval;
  /** The place of the job's due date, if that is within the plan. */
  due?: number;
}

/** In route order. A changeover may come before the job's previous step, and is then a stop that nothing leads to. */
function stopsOf(placed: (Stop & { bar: Bar })[]): { all: Stop[]; linked: Stop[] } {
  const all: Stop[] = [];
  const linked: Stop[] = [];
  let last: (Stop & { bar: Bar }) | undefined;
  for (const each of placed.toSorted((a, b) => a.bar.row.operation - b.bar.row.operation || a.from - b.from)) {
    // A machine that is set up early waits for the job, and not the job for it.
    if (each.bar.kind === 'held' && each.bar.start < each.bar.row.start) continue;
    const isRun = each.bar.start >= each.bar.row.start;
    if (
      last?.lane === each.lane &&
      last.bar.row === each.bar.row &&
      last.bar.end === each.bar.start &&
      last === linked.at(-1)
    ) {
      last.to = each.to;
      last.bar = each.bar;
      continue;
    }
    last = { ...each };
    all.push(last);
    if (isRun) linked.push(last);
  }
  return { all, linked };
}

/** A job, its parts, and theirs. */
export function withParts({ jobs }: View, job: Job): Set<string> {
  const ids = new Set([job.id]);
  for (const id of ids) for (const part of jobs.get(id)?.after ?? []) ids.add(part);
  return ids;
}

function withLastParts({ jobs, plan }: View, job: Job): Set<string> {
  const completions = new Map(plan.jobs.map(({ id, completion }) => [id, completion]));
  const ids = new Set([job.id]);
  for (const id of ids) {
    const parts = jobs.get(id)?.after?.toSorted((a, b) => (completions.get(b) ?? 0) - (completions.get(a) ?? 0));
    if (parts?.length) ids.add(parts[0]);
  }
  return ids;
}

export function traceOf(view: View, job: Job, lanes: Lane[], axis: TimeAxis): Trace {
  const { jobs: byId, end } = view;
  const jobs = withParts(view, job);
  const placed = new Map([...jobs].map((id): [string, (Stop & { bar: Bar })[]] => [id, []]));
  lanes.forEach(({ bars: { items, from, to } }, lane) => {
    items.forEach((bar, i) => placed.get(bar.row.job)?.push({ bar, lane, from: from[i], to: to[i] }));
  });
  const ways = new Map([...placed].map(([id, bars]) => [id, stopsOf(bars)]));

  const links: Trace['links'] = [];
  for (const [id, { linked }] of ways) {
    linked.slice(1).forEach((after, i) => links.push({ before: linked[i], after, isPart: false }));
    for (const part of linked.length > 0 ? (byId.get(id)?.after ?? []) : []) {
      const before = ways.get(part)?.linked.at(-1);
      if (before) links.push({ before, after: linked[0], isPart: true });
    }
  }
  const decisive = [...withLastParts(view, job)].flatMap((id) => ways.get(id)?.all ?? []);
  const isDueInPlan = job.weight !== 0 && job.due >= 0 && job.due <= end;
  return {
    jobs,
    stops: [...ways.values()].flatMap(({ all }) => all),
    ends:
      jobs.size > 1 ? [...ways].flatMap(([id, { linked }]) => linked.slice(-1).map((stop) => ({ job: id, stop }))) : [],
    links,
    extent:
      decisive.length > 0
        ? [smallest(decisive.map(({ from }) => from)), largest(decisive.map(({ to }) => to))]
        : undefined,
    due: isDueInPlan ? axis.place(job.due, 'end') : undefined,
  };
}
