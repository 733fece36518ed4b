// A rough schedule of a binding group is usually too late in one short period. The work that it does in and around that
// period is a small workload of its own. If the flow can fit that between the period's ends, the whole fits, since
// the rest is on time as it stands. If it cannot, the items that it finds overloaded, with all that were done before the
// period, are a guess at an overloaded set of the whole. The guess is measured, and counts only if it holds.
import { largest, orderBy } from '@shopcrew/primitives';
import type { PreemptiveSchedule } from '../constructive.ts';
import { overloads } from '../least-fit.ts';
import { type FlowResult, maximiseFlow } from '../max-flow.ts';
import { buildNetwork } from '../network.ts';
import type { Workload } from '../workload.ts';
import type { RoughSchedule } from './rough-schedule.ts';
import { ROUGH } from './tuning.ts';

interface Period {
  from: number;
  to: number;
}

/** From the first deadline that is missed to the last end that misses one. */
function latePeriod({ due, duration }: Workload, { start }: RoughSchedule, lateness: number): Period {
  const period = { from: Infinity, to: -Infinity };
  for (let item = 0; item < start.length; item++) {
    if (start[item] + duration[item] <= due[item] + lateness) continue;
    period.from = Math.min(period.from, due[item] + lateness);
    period.to = Math.max(period.to, start[item] + duration[item]);
  }
  return period;
}

function itemsIn({ duration }: Workload, { start }: RoughSchedule, { from, to }: Period): number[] {
  const items: number[] = [];
  for (let item = 0; item < start.length; item++) {
    if (start[item] < to && start[item] + duration[item] > from) items.push(item);
  }
  return items;
}

/** The part of those items' work that is done in the period, with windows that keep it there. */
function partIn(
  whole: Workload,
  { start }: RoughSchedule,
  items: number[],
  { from, to }: Period,
  lateness: number,
): Omit<PreemptiveSchedule, 'lmax'> {
  const operation = new Int32Array(items.length);
  const release = new Float64Array(items.length);
  const due = new Float64Array(items.length);
  const duration = new Float64Array(items.length);
  const lane = new Int32Array(items.length);
  const pieces: number[] = [];
  items.forEach((item, i) => {
    const begin = Math.max(from, start[item]);
    const end = Math.min(to, start[item] + whole.duration[item]);
    operation[i] = whole.operation[item];
    release[i] = Math.max(from, whole.release[item]);
    due[i] = Math.min(to - lateness, whole.due[item]);
    duration[i] = end - begin;
    lane[i] = whole.lane[item];
    if (begin < due[i] + lateness) pieces.push(i, begin, end);
  });
  const { laneCount } = whole;
  return {
    workload: { operation, release, due, duration, lane, laneCount, byRelease: orderBy(release), byDue: orderBy(due) },
    pieces,
  };
}

function withEarlierItems(
  { duration }: Workload,
  { start }: RoughSchedule,
  { from }: Period,
  items: number[],
): Uint8Array {
  const members = new Uint8Array(start.length);
  for (let item = 0; item < start.length; item++) if (start[item] + duration[item] <= from) members[item] = 1;
  for (const item of items) members[item] = 1;
  return members;
}

/** Whether `lateness` can be reached, or undefined if this does not tell. The schedule must miss it, and no window may be empty at it. */
export function mend(
  workload: Workload,
  rough: RoughSchedule,
  workers: number,
  lateness: number,
  shouldStop: () => boolean,
): FlowResult | undefined {
  const late = latePeriod(workload, rough, lateness);
  const longest = largest(workload.duration);
  const mostItems = Math.min(ROUGH.mostItemsToMend, ROUGH.mostShareToMend * rough.start.length);
  for (const margin of ROUGH.margins) {
    const period = { from: late.from - margin * longest, to: late.to + margin * longest };
    const items = itemsIn(workload, rough, period);
    if (items.length > mostItems) return undefined;
    const network = buildNetwork(partIn(workload, rough, items, period, lateness), workers, lateness);
    const result = maximiseFlow(network, shouldStop);
    if (result.outcome !== 'overloaded') return result;
    const members = withEarlierItems(
      workload,
      rough,
      period,
      items.filter((_, i) => result.members[i]),
    );
    if (overloads(workload, members, workers, lateness)) return { outcome: 'overloaded', members };
  }
  return undefined;
}
