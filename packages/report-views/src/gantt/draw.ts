// Paints the visible part of the chart. Bars too narrow to tell apart are merged, so a frame costs no more than its pixels.
import { firstAtLeast, range } from '@shopcrew/primitives';
import type { Tick, TimeAxis } from './axis.ts';
import type { Bar } from './bars.ts';
import { type Brush, COLOUR, type Tone, TONES } from './brush.ts';
import type { GapKind, Lane } from './lanes.ts';
import type { Trace } from './trace.ts';

export const HEADER = 36;

/** In pixels. */
const NARROWEST = { pair: 4, label: 30, step: 4, gap: 1 };
const WIDEST_TAG = 140;
const FADED = 0.22;
const GAP_LABELS: Partial<Record<GapKind, string>> = { leave: 'Leave', down: 'Down' };

export interface Scene {
  lanes: Lane[];
  axis: TimeAxis;
  lmax: number;
  /** The ids of the late jobs. */
  late: Set<string>;
  /** The length of the usual step. Where that is too narrow to see, handovers are left out. */
  usual: number;
  /** How many letters every job's name starts with. A narrow bar leaves them out. */
  prefix: number;
  /** In CSS pixels. `left` is the width of the names, of which the groups take `indent`. */
  width: number;
  height: number;
  left: number;
  indent: number;
  laneHeight: number;
  /** The canvas's dots to a CSS pixel. */
  density: number;
  /** The bars to keep in full colour while the others fade. */
  stressed?: (bar: Bar) => boolean;
  trace?: Trace;
}

/** The place at the left edge, pixels to a unit, and pixels scrolled down. */
export interface Camera {
  origin: number;
  scale: number;
  scroll: number;
}

export class Painter {
  readonly #brush: Brush;
  readonly #scene: Scene;
  readonly #camera: Camera;
  /** The place at the right edge. */
  readonly #end: number;

  constructor(brush: Brush, scene: Scene, camera: Camera) {
    this.#brush = brush;
    this.#scene = scene;
    this.#camera = camera;
    this.#end = camera.origin + (scene.width - scene.left) / camera.scale;
  }

  paint(): void {
    const { lanes, axis, width, height, density, left, laneHeight } = this.#scene;
    const { origin, scale, scroll } = this.#camera;
    const brush = this.#brush;
    const [upper, lower] = axis.ticks(origin, this.#end, scale);
    const visible = range(lanes.length).slice(
      Math.floor(scroll / laneHeight),
      Math.ceil((scroll + height - HEADER) / laneHeight),
    );
    brush.begin(width, height, density);
    brush.box(COLOUR.paper, 0, 0, width, height);
    if (upper.length < width / 12) {
      for (const { place } of [...upper, ...lower]) brush.box(COLOUR.rule, this.#x(place), HEADER, 1, height);
    }
    for (const lane of visible) this.#gaps(lane);
    for (const lane of visible) this.#bars(lane);
    this.#closedTime();
    for (const lane of visible) {
      this.#gapLabels(lane);
      if (this.#scene.usual * scale >= NARROWEST.step) this.#handovers(lane);
      this.#captions(lane);
    }
    this.#trace();
    brush.box(COLOUR.paper, 0, 0, left, height);
    for (const lane of visible) this.#name(lane, lane === visible[0]);
    brush.box(COLOUR.paper, 0, 0, width, HEADER);
    this.#labels(upper, lower.length > 0 ? 12 : 26, COLOUR.text);
    this.#labels(lower, 26, COLOUR.faint);
    brush.box(COLOUR.strongRule, 0, HEADER - 1, width, 1);
    this.#position();
    brush.end();
  }

  #x(place: number): number {
    const x = Math.round(this.#scene.left + (place - this.#camera.origin) * this.#camera.scale);
    // Far beyond the edges, a canvas loses its precision.
    return Math.max(-1e5, Math.min(1e5, x));
  }

  /** The left edge and the width of what is in view between two places. */
  #stretch(from: number, to: number): [x: number, width: number] {
    const x = Math.max(this.#scene.left - 1, this.#x(from));
    return [x, Math.min(this.#scene.width + 2, this.#x(to)) - x];
  }

  #y(lane: number): number {
    return HEADER + lane * this.#scene.laneHeight - this.#camera.scroll;
  }

  #toneOf({ row: { job, lateness } }: Bar): Tone {
    if (!this.#scene.late.has(job)) return TONES.onTime;
    return lateness > 0 && lateness === this.#scene.lmax ? TONES.latest : TONES.late;
  }

  #alphaOf(bar: Bar): number {
    return this.#scene.stressed?.(bar) === false ? FADED : 1;
  }

  #gaps(index: number): void {
    const { lanes, laneHeight } = this.#scene;
    const top = this.#y(index);
    for (const { items, from, to } of lanes[index].gaps) {
      for (let i = firstAtLeast(to, this.#camera.origin); i < items.length && from[i] < this.#end; i++) {
        const [x, width] = this.#stretch(from[i], to[i]);
        if (width >= NARROWEST.gap) this.#brush.gap(items[i].kind, [x, top, width, laneHeight]);
      }
    }
  }

  #gapLabels(index: number): void {
    const middle = this.#y(index) + this.#scene.laneHeight / 2;
    for (const { items, from, to } of this.#scene.lanes[index].gaps) {
      const label = GAP_LABELS[items[0].kind];
      if (label === undefined) continue;
      const room = this.#brush.widthOf(label) + 4;
      for (let i = firstAtLeast(to, this.#camera.origin); i < items.length && from[i] < this.#end; i++) {
        const [x, width] = this.#stretch(from[i], to[i]);
        if (width < room + 6) continue;
        this.#brush.box(COLOUR.paper, x + 3, middle - 6, room, 12);
        this.#brush.text(COLOUR.text, label, x + 5, middle + 1, room);
      }
    }
  }

  #handovers(index: number): void {
    const { items, from, to } = this.#scene.lanes[index].bars;
    const top = this.#y(index);
    for (let i = firstAtLeast(to, this.#camera.origin); i < items.length && from[i] < this.#end; i++) {
      const { takesOverFrom, handsOverTo, row } = items[i];
      if (takesOverFrom === undefined && handsOverTo === undefined) continue;
      this.#brush.pen.globalAlpha = this.#alphaOf(items[i]);
      if (takesOverFrom !== undefined) this.#brush.handover(this.#x(from[i]), top);
      // On a machine's lane the next bar has the mark.
      if (handsOverTo !== undefined && items.at(i + 1)?.row !== row) this.#brush.handover(this.#x(to[i]), top);
    }
    this.#brush.pen.globalAlpha = 1;
  }

  #bars(index: number): void {
    const { lanes, laneHeight } = this.#scene;
    const { items, from, to } = lanes[index].bars;
    const { origin, scale } = this.#camera;
    const top = this.#y(index);
    for (let i = firstAtLeast(to, origin); i < items.length && from[i] < this.#end; i++) {
      const first = i;
      const tone = this.#toneOf(items[i]);
      const alpha = this.#alphaOf(items[i]);
      let { kind } = items[i];
      while (i + 1 < items.length && (to[i + 1] - from[i]) * scale < NARROWEST.pair) {
        const next = items[i + 1];
        if (this.#toneOf(next) !== tone || this.#alphaOf(next) !== alpha) break;
        if (next.kind !== kind) kind = 'attended';
        i++;
      }
      const [x, width] = this.#stretch(from[first], to[i]);
      const margin = Math.round(tone.inset * laneHeight);
      // A hair of paper parts one operation from the next.
      const hair = Number(i === first && width > 3 && items.at(i + 1)?.row !== items[i].row);
      this.#brush.pen.globalAlpha = alpha;
      this.#brush.bar(kind, tone, [x, top + margin, Math.max(1, width - hair), laneHeight - 2 * margin]);
      if (kind === 'unattended' && items[first].start === items[first].row.start) {
        this.#brush.box(tone.line, x, top + margin, 1, laneHeight - 2 * margin);
      }
    }
    this.#brush.pen.globalAlpha = 1;
  }

  /** The longest form of the name that fits: whole, without the common start, or just its first word after that. */
  #jobLabel(job: string, room: number): string {
    const own = job.slice(this.#scene.prefix);
    return [job, own].find((form) => this.#brush.widthOf(form) <= room) ?? own.split(' ')[0];
  }

  /** The jobs' names. One name runs across the touching bars of a run, where one ink suits them all. */
  #captions(index: number): void {
    const { lanes, laneHeight } = this.#scene;
    const { items, from, to } = lanes[index].bars;
    const { origin } = this.#camera;
    const top = this.#y(index);
    const inkOf = (bar: Bar): string | undefined => {
      if (bar.kind === 'changeover' || bar.kind === 'held') return undefined;
      return bar.kind === 'attended' ? this.#toneOf(bar).text : COLOUR.text;
    };
    let named = -1;
    for (let i = firstAtLeast(to, origin); i < items.length && from[i] < this.#end; i++) {
      const bar = items[i];
      const ink = inkOf(bar);
      if (i <= named || ink === undefined) continue;
      const goesOn = (next: Bar | undefined): boolean =>
        next?.row === bar.row && next.start === items[named].end && inkOf(next) === ink;
      named = i;
      while (goesOn(items.at(named + 1))) named++;
      const [x, width] = this.#stretch(from[i], to[named]);
      if (width < NARROWEST.label) continue;
      const label = this.#jobLabel(bar.row.job, width - 5);
      if (width < 2 * NARROWEST.label && this.#brush.widthOf(label) > width - 5) continue;
      this.#brush.pen.globalAlpha = this.#alphaOf(bar);
      this.#brush.text(ink, label, x + 3, top + laneHeight / 2 + (bar.kind === 'wait' ? -1 : 1), width - 5);
    }
    this.#brush.pen.globalAlpha = 1;
  }

  /** Laid over the bars, since an operation pauses there. */
  #closedTime(): void {
    const { from, to } = this.#scene.axis.closed;
    for (let i = firstAtLeast(to, this.#camera.origin); i < from.length && from[i] < this.#end; i++) {
      if ((to[i] - from[i]) * this.#camera.scale < 0.5) continue;
      const [x, width] = this.#stretch(from[i], to[i]);
      this.#brush.box(COLOUR.closed, x, HEADER, Math.max(1, width), this.#scene.height);
    }
  }

  #trace(): void {
    const { trace, laneHeight, height } = this.#scene;
    const { pen } = this.#brush;
    if (!trace) return;
    pen.strokeStyle = COLOUR.text;
    pen.lineWidth = 1.25;
    for (const { lane, from, to } of trace.stops) {
      pen.strokeRect(this.#x(from), this.#y(lane) + 1, Math.max(2, this.#x(to) - this.#x(from)), laneHeight - 2);
    }
    for (const { before, after, isPart } of trace.links) {
      pen.setLineDash(isPart ? [5, 3] : []);
      pen.beginPath();
      pen.moveTo(this.#x(before.to), this.#y(before.lane) + laneHeight / 2);
      pen.lineTo(this.#x(after.from), this.#y(after.lane) + laneHeight / 2);
      pen.stroke();
    }
    pen.setLineDash([]);
    for (const { job, stop } of trace.ends) this.#tag(job, this.#x(stop.to) + 2, this.#y(stop.lane) + laneHeight / 2);
    if (trace.due === undefined) return;
    const x = this.#x(trace.due);
    this.#brush.box(COLOUR.due, x - 1, HEADER, 2, height);
    this.#brush.box(COLOUR.due, x, HEADER, 28, 15);
    this.#brush.text(COLOUR.paper, 'due', x + 4, HEADER + 8, 30);
  }

  #tag(text: string, x: number, y: number): void {
    const room = Math.min(WIDEST_TAG, this.#brush.widthOf(text) + 6);
    if (x < this.#scene.left) return;
    this.#brush.box(COLOUR.text, x, y - 7, room + 2, 14);
    this.#brush.text(COLOUR.paper, text, x + 4, y + 1, room);
  }

  #name(index: number, isTop: boolean): void {
    const { lanes, left, indent, width, laneHeight } = this.#scene;
    const { name, group, shift } = lanes[index];
    const brush = this.#brush;
    const top = this.#y(index);
    const y = top + laneHeight / 2 + 1;
    const opensGroup = index === 0 || lanes[index - 1].group !== group;
    if (opensGroup) brush.box(COLOUR.strongRule, 0, Math.round(top), width, 1);
    if (indent > 0 && (opensGroup || isTop)) brush.text(COLOUR.faint, group, 6, y, indent - 8);
    // Outside steps and waits take several lanes of one name.
    if (!opensGroup && !isTop && lanes[index - 1].name === name) return;
    const shown = name === '' && indent === 0 && opensGroup ? group : name;
    const room = left - indent - 8;
    brush.text(COLOUR.text, shown, indent + 4, y, room);
    if (shift === undefined) return;
    const needed = brush.widthOf(shift);
    if (brush.widthOf(shown) + needed + 4 <= room) brush.text(COLOUR.faint, shift, left - 4 - needed, y, room);
  }

  /** Leaves out those that would overlap. One that starts before the left edge is held there. */
  #labels(ticks: Tick[], y: number, colour: string): void {
    let free = this.#scene.left;
    ticks.forEach(({ place, label }, i) => {
      const x = Math.max(this.#scene.left, this.#x(place));
      if (x < free) return;
      const end = x + this.#brush.widthOf(label) + 10;
      if (end - 6 > this.#scene.width) return;
      if (this.#x(place) < x - 1 && i + 1 < ticks.length && this.#x(ticks[i + 1].place) < end) return;
      this.#brush.box(COLOUR.strongRule, x, y - 7, 1, HEADER - y + 7);
      this.#brush.text(colour, label, x + 4, y, 300);
      free = end;
    });
  }

  /** A strip along the top, which shows what part of the plan is in view. */
  #position(): void {
    const { axis, left, width } = this.#scene;
    const { origin } = this.#camera;
    const share = (this.#end - origin) / axis.length;
    if (share > 0.999) return;
    const room = width - left;
    this.#brush.box(COLOUR.rule, left, 0, room, 3);
    this.#brush.box(TONES.onTime.line, left + (room * origin) / axis.length, 0, Math.max(4, room * share), 3);
  }
}
