// The Gantt chart's time axis. A place on it is counted in working time, plus a narrow band for each time that the shop
// closes. At their true length, nights and weekends would take three quarters of the chart.
import { DAY, formatClock, momentParts, type WorkingTime } from '@shopcrew/core-model/time';
import { firstAtLeast } from '@shopcrew/primitives';
import type { TimeFormat } from '@shopcrew/report';
import { scaleLinear } from 'd3-scale';

/** In minutes: the widest band, for a closure of up to a day and for a longer one. */
const BAND = { night: 50, longer: 110 };
const MOST_DAYS = 4000;
const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 180, 240, 360];

export interface Tick {
  place: number;
  label: string;
}

export interface TimeAxis {
  length: number;
  place: (time: number, side: 'start' | 'end') => number;
  /** The bands, in order. */
  closed: { from: number[]; to: number[] };
  /** The labels between two places, in two rows, at `scale` pixels to a unit. Those of the upper row may be too many to fit. */
  ticks: (from: number, to: number, scale: number) => [upper: Tick[], lower: Tick[]];
}

function plainAxis(end: number, time: TimeFormat): TimeAxis {
  return {
    length: end,
    place: (at) => at,
    closed: { from: [], to: [] },
    ticks(from, to, scale) {
      const unit = time.inMinutes && to - from > 300 ? 60 : 1;
      const values = scaleLinear([from / unit, to / unit], [0, 1])
        .ticks(((to - from) * scale) / 110)
        .filter(Number.isInteger);
      return [
        values.map((value) => ({ place: value * unit, label: (time.clock ? time.moment : time.span)(value * unit) })),
        [],
      ];
    },
  };
}

function datedAxis(end: number, clock: WorkingTime): TimeAxis {
  const lastMoment = clock.toWall(end, 'end');
  /** Each stretch of open time within one day. */
  const open: { from: number; to: number; place: number }[] = [];
  const closed = { from: [] as number[], to: [] as number[] };
  const closesAt = [] as number[];
  const addedBy = [0];
  const days: Tick[] = [];
  let wall = clock.start;
  let worked = 0;
  for (let day = Math.floor(clock.start / DAY); day * DAY < lastMoment; day++) {
    const spans = clock.spansOn(day).map(([from, to]) => [Math.max(clock.start, day * DAY + from), day * DAY + to]);
    for (const [i, [from, to]] of spans.filter((span) => span[1] > span[0] && span[0] < lastMoment).entries()) {
      if (from > wall) {
        const added = addedBy[closesAt.length];
        const band = Math.min(from - wall, from - wall > DAY ? BAND.longer : BAND.night);
        closed.from.push(worked + added);
        closed.to.push(worked + added + band);
        addedBy[closesAt.push(worked)] = added + band;
      }
      const place = worked + addedBy[closesAt.length];
      const parts = momentParts(from);
      if (i === 0) days.push({ place, label: `${parts.weekday} ${parts.day} ${parts.month}` });
      open.push({ from, to, place });
      wall = to;
      worked = worked + to - from;
    }
  }
  const place: TimeAxis['place'] = (time, side) =>
    time + addedBy[firstAtLeast(closesAt, side === 'start' ? time + 1 : time)];
  return {
    length: place(end, 'end'),
    place,
    closed,
    ticks(left, right, scale) {
      const step = CLOCK_STEPS.find((minutes) => minutes * scale >= 42);
      const hours: Tick[] = [];
      for (const { from, to, place: at } of open) {
        if (!step || at > right || at + to - from < left) continue;
        const first = Math.ceil(Math.max(from, from + left - at) / step) * step;
        for (let moment = first; moment < to && at + moment - from <= right; moment += step) {
          hours.push({ place: at + moment - from, label: formatClock(((moment % DAY) + DAY) % DAY) });
        }
      }
      return [days.filter((day, i) => day.place <= right && (days.at(i + 1)?.place ?? Infinity) > left), hours];
    },
  };
}

/** `end` is when the last operation ends. */
export function timeAxis(end: number, time: TimeFormat): TimeAxis {
  const { clock } = time;
  const isDated = clock && end > 0 && clock.toWall(end, 'end') - clock.start < MOST_DAYS * DAY;
  return isDated ? datedAxis(end, clock) : plainAxis(Math.max(1, end), time);
}
