import type { Plan, Shop } from '@shopcrew/core-model';
import { type Interval, union } from '@shopcrew/primitives';
import { holdStart } from '../rows.ts';
import { cached } from './cached.ts';

/** When at least `count` of the intervals overlap. They are in any order. */
function coveredBy(count: number, holds: Interval[]): Interval[] {
  const starts = Float64Array.from(holds, ([from]) => from).sort();
  const ends = Float64Array.from(holds, ([, to]) => to).sort();
  const spans = [...starts.subarray(count - 1)].map((from, i): Interval => [from, ends[i]]);
  return union(spans.filter(([from, to]) => from < to));
}

/** By tool: when every one of its kind is held. */
export function toolsInUse({ tools = [], jobs }: Shop, { schedule }: Plan): Map<string, Interval[]> {
  if (tools.length === 0) return new Map();
  const routes = new Map(jobs.map(({ id, operations }) => [id, operations]));
  const holds = new Map<string, Interval[]>();
  for (const row of schedule) {
    const operation = routes.get(row.job)?.[row.operation - 1];
    if (!operation?.tools || row.machine === '' || row.start === row.end) continue;
    const from = operation.status === 'running' ? 0 : holdStart(row);
    for (const tool of operation.tools) cached(holds, tool, () => []).push([from, row.end]);
  }
  return new Map(tools.map(({ id, count = 1 }) => [id, coveredBy(count, holds.get(id) ?? [])]));
}
