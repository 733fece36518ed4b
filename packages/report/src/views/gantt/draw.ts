// Paints the visible part of the chart. Bars too narrow to tell apart are merged, so a frame costs no more than its pixels.
import { firstAtLeast } from '@shopcrew/primitives';
import type { DispatchRow } from '../../dispatch.ts';
import type { Tick, TimeAxis } from './axis.ts';
import type { Lane } from './lanes.ts';

export const HEADER = 40;

const COLOUR = {
  paper: '#fff',
  text: '#1c2733',
  faint: '#566373',
  rule: '#e3e7ec',
  strongRule: '#b6bfca',
  closed: 'rgba(214,220,228,0.8)',
};
/** On time, late, latest. A late bar is also taller and has a dark cap, so that colour is not the only sign. */
const BARS = [
  { fill: '#9cc3e6', text: '#10283d', inset: 0.2 },
  { fill: '#f5b26b', text: '#3d1e00', inset: 0.08 },
  { fill: '#b3261e', text: '#fff', inset: 0.08 },
];
const CAP = '#5c1a00';
const FONT = '11px system-ui, sans-serif';

export interface Scene {
  lanes: Lane[];
  axis: TimeAxis;
  lmax: number;
  /** How many letters every job's name starts with. A narrow bar leaves them out. */
  prefix: number;
  /** In CSS pixels. `left` is the width of the names. */
  width: number;
  height: number;
  left: number;
  laneHeight: number;
  /** The bars to keep in full colour while the others fade. */
  stressed?: (row: DispatchRow) => boolean;
  /** The chosen job's bars in route order, and the place of its due date. */
  route?: { bars: { lane: number; from: number; to: number }[]; due?: number };
}

/** The place at the left edge, pixels to a unit, and pixels scrolled down. */
export interface Camera {
  origin: number;
  scale: number;
  scroll: number;
}

export class Painter {
  readonly #pen: CanvasRenderingContext2D;
  readonly #scene: Scene;
  readonly #camera: Camera;
  /** The place at the right edge. */
  readonly #end: number;

  constructor(pen: CanvasRenderingContext2D, scene: Scene, camera: Camera) {
    this.#pen = pen;
    this.#scene = scene;
    this.#camera = camera;
    this.#end = camera.origin + (scene.width - scene.left) / camera.scale;
  }

  paint(): void {
    const { lanes, axis, width, height, left, laneHeight } = this.#scene;
    const { origin, scale, scroll } = this.#camera;
    const [upper, lower] = axis.ticks(origin, this.#end, scale);
    const visible = lanes
      .map((_, i) => i)
      .slice(Math.floor(scroll / laneHeight), Math.ceil((scroll + height - HEADER) / laneHeight));
    this.#pen.font = FONT;
    this.#pen.textBaseline = 'middle';
    this.#box(COLOUR.paper, 0, 0, width, height);
    if (upper.length < width / 12) {
      for (const { place } of [...upper, ...lower]) {
        this.#box(COLOUR.rule, Math.round(this.#x(place)), HEADER, 1, height);
      }
    }
    for (const lane of visible) this.#bars(lane, false);
    this.#closedTime();
    for (const lane of visible) this.#bars(lane, true);
    this.#route();
    this.#box(COLOUR.paper, 0, 0, left, height);
    for (const lane of visible) this.#name(lane, lane === visible[0]);
    this.#box(COLOUR.paper, 0, 0, width, HEADER);
    this.#labels(upper, lower.length > 0 ? 11 : 28, COLOUR.text);
    this.#labels(lower, 28, COLOUR.faint);
    this.#box(COLOUR.strongRule, 0, HEADER - 1, width, 1);
  }

  #x(place: number): number {
    // Far beyond the edges, a canvas loses its precision.
    return Math.max(-1e5, Math.min(1e5, this.#scene.left + (place - this.#camera.origin) * this.#camera.scale));
  }

  #y(lane: number): number {
    return HEADER + lane * this.#scene.laneHeight - this.#camera.scroll;
  }

  #box(colour: string, x: number, y: number, width: number, height: number): void {
    this.#pen.fillStyle = colour;
    this.#pen.fillRect(x, y, width, height);
  }

  #text(colour: string, text: string, x: number, y: number, room: number): void {
    let shown = text.slice(0, room / 3);
    while (shown.length > 1 && this.#pen.measureText(shown).width > room) shown = shown.slice(0, -1);
    this.#pen.fillStyle = colour;
    this.#pen.fillText(shown === text ? text : `${shown.slice(0, -1)}…`, x, y);
  }

  /** The longest form of the name that fits: whole, without the common start, or just its first word after that. */
  #jobLabel(job: string, room: number): string {
    const own = job.slice(this.#scene.prefix);
    return [job, own].find((form) => this.#pen.measureText(form).width <= room) ?? own.split(' ')[0];
  }

  /** Paints a lane's bars or, afterwards, their labels. */
  #bars(index: number, labels: boolean): void {
    const { lanes, lmax, left, laneHeight, width, stressed } = this.#scene;
    const { rows, from, to } = lanes[index];
    const top = this.#y(index);
    const lookOf = (row: DispatchRow): number =>
      (row.lateness <= 0 ? 0 : row.lateness < lmax ? 1 : 2) + (stressed?.(row) === false ? 3 : 0);
    for (let i = firstAtLeast(to, this.#camera.origin); i < rows.length && from[i] < this.#end; i++) {
      const look = lookOf(rows[i]);
      const start = Math.max(left, Math.round(this.#x(from[i])));
      const first = i;
      while (i + 1 < rows.length && this.#x(to[i + 1]) - this.#x(from[i]) < 5 && lookOf(rows[i + 1]) === look) i++;
      const length = Math.min(width, Math.round(this.#x(to[i]))) - start;
      const { fill, text, inset } = BARS[look % 3];
      if (labels && (i > first || length < 34)) continue;
      this.#pen.globalAlpha = look >= 3 ? 0.22 : 1;
      if (labels) {
        this.#text(text, this.#jobLabel(rows[i].job, length - 6), start + 3, top + laneHeight / 2 + 1, length - 6);
      } else {
        const margin = Math.round(inset * laneHeight);
        const drawn = Math.max(1, length - Number(i === first && length > 3));
        this.#box(fill, start, top + margin, drawn, laneHeight - 2 * margin);
        if (look % 3 > 0) this.#box(CAP, start, top + margin, drawn, 2);
      }
    }
    this.#pen.globalAlpha = 1;
  }

  /** Laid over the bars, since an operation pauses there. */
  #closedTime(): void {
    const { from, to } = this.#scene.axis.closed;
    for (let i = firstAtLeast(to, this.#camera.origin); i < from.length && from[i] < this.#end; i++) {
      const start = this.#x(from[i]);
      const end = this.#x(to[i]);
      if (end - start > 0.5) this.#box(COLOUR.closed, start, HEADER, end - start, this.#scene.height);
    }
  }

  #route(): void {
    const { route, laneHeight, height } = this.#scene;
    const pen = this.#pen;
    if (!route) return;
    pen.strokeStyle = COLOUR.text;
    pen.lineWidth = 1.25;
    pen.beginPath();
    route.bars.forEach(({ lane, from, to }, i) => {
      const start = this.#x(from);
      const end = this.#x(to);
      const top = this.#y(lane);
      if (i > 0) pen.lineTo(start, top + laneHeight / 2);
      pen.rect(start, top + 1, Math.max(2, end - start), laneHeight - 2);
      pen.moveTo(end, top + laneHeight / 2);
    });
    pen.stroke();
    if (route.due === undefined) return;
    this.#box(BARS[2].fill, this.#x(route.due) - 1, HEADER, 2, height);
    this.#box(BARS[2].fill, this.#x(route.due), HEADER, 28, 15);
    this.#text(COLOUR.paper, 'due', this.#x(route.due) + 4, HEADER + 8, 30);
  }

  #name(index: number, isTop: boolean): void {
    const { lanes, left, width, laneHeight } = this.#scene;
    const { name, group } = lanes[index];
    const top = this.#y(index);
    const opensGroup = index === 0 || lanes[index - 1].group !== group;
    const indent = left > 120 ? left / 2 : 0;
    if (opensGroup) this.#box(COLOUR.strongRule, 0, Math.round(top), width, 1);
    if (indent > 0 && (opensGroup || isTop)) this.#text(COLOUR.faint, group, 6, top + laneHeight / 2 + 1, indent - 10);
    this.#text(COLOUR.text, name, indent + 4, top + laneHeight / 2 + 1, left - indent - 8);
  }

  /** Leaves out those that would overlap. One that starts before the left edge is held there. */
  #labels(ticks: Tick[], y: number, colour: string): void {
    let free = this.#scene.left;
    ticks.forEach(({ place, label }, i) => {
      const x = Math.max(this.#scene.left, Math.round(this.#x(place)));
      if (x < free) return;
      const end = x + this.#pen.measureText(label).width + 10;
      if (end - 6 > this.#scene.width) return;
      if (this.#x(place) < x - 1 && i + 1 < ticks.length && this.#x(ticks[i + 1].place) < end) return;
      this.#box(COLOUR.strongRule, x, y - 7, 1, HEADER - y + 7);
      this.#text(colour, label, x + 4, y, 300);
      free = end;
    });
  }
}
