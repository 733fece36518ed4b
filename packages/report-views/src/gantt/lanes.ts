import { firstAtLeast, type Interval } from '@shopcrew/primitives';
import type { Owner } from '../parts.tsx';
import type { View } from '../view.ts';
import type { TimeAxis } from './axis.ts';
import type { Bar } from './bars.ts';
import type { Gaps, Off } from './gaps.ts';

/** With more names than this among the outside steps, or the waits, they share their lanes. */
const MOST_NAMED_LANES = 8;

/** Things that are in order and do not overlap, and the places of each on the axis. */
export interface Track<T> {
  items: T[];
  from: number[];
  to: number[];
}

export type GapKind = 'off-shift' | 'leave' | 'down' | 'lights-out';

/** A time when someone or something is not there. */
export interface Gap {
  kind: GapKind;
  start: number;
  end: number;
}

/** One machine or person, or some of the outside steps or waits. */
export interface Lane {
  name: string;
  group: string;
  shift?: string;
  bars: Track<Bar>;
  /** Those of a later track lie over those of an earlier one. */
  gaps: Track<Gap>[];
}

type LaneContent = Omit<Lane, 'bars' | 'gaps'> & { bars: Bar[]; gaps: [GapKind, Interval[]][] };

function gapsIn({ away, offShift }: Off, awayKind: GapKind): LaneContent['gaps'] {
  return [
    ['off-shift', offShift],
    [awayKind, away],
  ];
}

function machineLanes({ shop }: View, allGaps: Gaps): LaneContent[] {
  const shifts = new Map(shop.machines?.map(({ id, shift }) => [id, shift]));
  return shop.machineGroups.flatMap(({ id, machines }) =>
    machines.map((name): LaneContent => ({
      name,
      group: id,
      shift: shifts.get(name),
      bars: [],
      gaps: [['lights-out', allGaps.lightsOut], ...gapsIn(allGaps.ofMachine(name), 'down')],
    })),
  );
}

/** By group, and within a group by shift. */
function personLanes({ shop, plan, placement }: View, allGaps: Gaps): LaneContent[] {
  const order = new Map(shop.machineGroups.map(({ id }, i) => [id, i]));
  const movers = new Map([
    ...plan.floaters.map((id) => [id, 'Floating'] as const),
    ...placement.changers.map(({ worker }) => [worker, 'Changing station'] as const),
  ]);
  const shifts = new Map(shop.workerGroups.map(({ id, shift }) => [id, shift]));
  const shiftOrder = [...new Set(shop.calendar?.shifts?.map(({ name }) => name))];
  const rank = (group: string): number => order.get(group) ?? order.size + Number(group === 'Unassigned');
  return placement.workers
    .map(({ id, workerGroup, machineGroup }) => ({
      name: id,
      group: machineGroup ?? movers.get(id) ?? 'Unassigned',
      shift: shifts.get(workerGroup),
      bars: [],
      gaps: gapsIn(allGaps.ofTeam(workerGroup), 'leave'),
    }))
    .sort(
      (a, b) =>
        rank(a.group) - rank(b.group) ||
        a.group.localeCompare(b.group) ||
        shiftOrder.indexOf(a.shift) - shiftOrder.indexOf(b.shift),
    );
}

/** Bars that hold nothing may overlap. Each goes into the first free lane of its step's name, so the lanes are the fewest. */
function packedLanes(group: string, bars: Bar[]): LaneContent[] {
  const isNamed = new Set(bars.map(({ row }) => row.name)).size <= MOST_NAMED_LANES;
  const byName = new Map<string, LaneContent[]>();
  for (const bar of bars) {
    const name = isNamed ? bar.row.name : '';
    const lanes = byName.get(name) ?? [];
    byName.set(name, lanes);
    const free = lanes.find((lane) => lane.bars[lane.bars.length - 1].end <= bar.start);
    if (free) free.bars.push(bar);
    else lanes.push({ name, group, bars: [bar], gaps: [] });
  }
  return [...byName.values()].flat();
}

/** `bars` are in order of start. The outside steps and the waits come under the machines. */
export function lanesOf(view: View, bars: Bar[], allGaps: Gaps, by: Owner, axis: TimeAxis): Lane[] {
  const contents = by === 'machine' ? machineLanes(view, allGaps) : personLanes(view, allGaps);
  const byName = new Map(contents.map((lane): [string | undefined, LaneContent] => [lane.name, lane]));
  for (const bar of bars) {
    if (bar.kind !== 'wait') byName.get(by === 'machine' ? bar.row.machine : bar.worker)?.bars.push(bar);
  }
  const packed = (group: string, kind: Bar['kind']): LaneContent[] =>
    packedLanes(group, by === 'machine' ? bars.filter((bar) => bar.kind === kind) : []);
  const trackOf = <T extends Bar | Gap>(items: T[]): Track<T> => ({
    items,
    from: items.map(({ start }) => axis.place(start, 'start')),
    to: items.map(({ end }) => axis.place(end, 'end')),
  });
  // Those of one shift share their track.
  const shared = new Map<Interval[], Track<Gap>>();
  function gapTrack([kind, spans]: [GapKind, Interval[]]): Track<Gap> {
    const track = shared.get(spans) ?? trackOf(spans.map(([start, end]) => ({ kind, start, end })));
    shared.set(spans, track);
    return track;
  }
  return [...contents, ...packed('Outside', 'outside'), ...packed('Waits', 'wait')].map((lane) => ({
    ...lane,
    bars: trackOf(lane.bars),
    gaps: lane.gaps.filter(([, spans]) => spans.length > 0).map(gapTrack),
  }));
}

/** The lanes in which these jobs have a bar, or all if there is none. */
export function lanesWith(lanes: Lane[], jobs: Set<string>): Lane[] {
  const visited = lanes.filter(({ bars }) => bars.items.some(({ row }) => jobs.has(row.job)));
  return visited.length > 0 ? visited : lanes;
}

function itemAt<T>({ items, from, to }: Track<T>, place: number, reach: number): T | undefined {
  const next = firstAtLeast(to, place);
  if (from[next] <= place + reach) return items[next];
  return to[next - 1] >= place - reach ? items[next - 1] : undefined;
}

/** What lies under the pointer. */
export interface Hit {
  lane: Lane;
  bar: Bar | undefined;
  gap: Gap | undefined;
}

/** A bar counts within `reach` of the place. */
export function hitAt(lane: Lane, place: number, reach: number): Hit | undefined {
  const bar = itemAt(lane.bars, place, reach);
  const gap = lane.gaps.flatMap((track) => itemAt(track, place, 0) ?? []).at(-1);
  return (bar ?? gap) && { lane, bar, gap };
}

/** The length of the letters before the first digit, such as `WO-`, if every name starts with the same. */
export function commonPrefix(names: string[]): number {
  const prefix = /^\D+(?=\d)/.exec(names[0])?.[0] ?? '';
  return names.every((name) => name.startsWith(prefix)) ? prefix.length : 0;
}
