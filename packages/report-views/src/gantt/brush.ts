// How each thing in the chart looks. Its shape or pattern says what it is, and its tone how late its job is.
// The legend's keys in styles/gantt.css are drawn alike.
import type { BarKind } from './bars.ts';
import type { GapKind } from './lanes.ts';

export const COLOUR = {
  paper: '#fff',
  text: '#1c2733',
  faint: '#566373',
  rule: '#e3e7ec',
  strongRule: '#b6bfca',
  closed: 'rgba(205,212,221,0.8)',
  due: '#b3261e',
};

export interface Tone {
  fill: string;
  pale: string;
  line: string;
  /** On `fill`. */
  text: string;
  /** The share of the lane's height that is left free above a bar, and below. */
  inset: number;
  cap?: string;
}

/** A late bar is also taller and has a dark cap, so that colour is not the only sign. */
export const TONES = {
  onTime: { fill: '#9cc3e6', pale: '#f1f7fc', line: '#3d79b0', text: COLOUR.text, inset: 0.14 },
  late: { fill: '#f5b26b', pale: '#fef5ea', line: '#b86200', text: COLOUR.text, inset: 0.06, cap: '#5c1a00' },
  latest: { fill: '#b3261e', pale: '#fbe9e7', line: '#b3261e', text: COLOUR.paper, inset: 0.06, cap: '#5c1a00' },
} satisfies Record<string, Tone>;

const GAPS = {
  'lights-out': '#eceff5',
  'off-shift': '#dfe3e9',
  away: { ground: '#efe9f7', line: '#a48cc6' },
};
const FONT = '11px system-ui, sans-serif';
/** In pixels: the side of a pattern's tile. */
const TILE = { stripes: 5, crosses: 8, dashes: 6 };

export type Box = [x: number, y: number, width: number, height: number];

/** Draws on one canvas, in CSS pixels. */
export class Brush {
  readonly pen: CanvasRenderingContext2D;
  readonly #patterns = new Map<string, CanvasPattern | string>();

  constructor(pen: CanvasRenderingContext2D) {
    this.pen = pen;
  }

  /** Starts a frame. It is clipped, since a browser prints even what lies outside a canvas. */
  begin(width: number, height: number, density: number): void {
    this.pen.save();
    this.pen.setTransform(density, 0, 0, density, 0, 0);
    this.pen.font = FONT;
    this.pen.textBaseline = 'middle';
    this.pen.beginPath();
    this.pen.rect(0, 0, width, height);
    this.pen.clip();
  }

  end(): void {
    this.pen.restore();
  }

  box(fill: string | CanvasPattern, x: number, y: number, width: number, height: number): void {
    this.pen.fillStyle = fill;
    this.pen.fillRect(x, y, width, height);
  }

  widthOf(text: string): number {
    return this.pen.measureText(text).width;
  }

  /** Cut short to fit. */
  text(colour: string, text: string, x: number, y: number, room: number): void {
    let length = Math.min(text.length, Math.floor(room / 3));
    const shown = (): string => (length === text.length ? text : `${text.slice(0, length)}…`);
    while (length > 1 && this.widthOf(shown()) > room) length--;
    this.pen.fillStyle = colour;
    this.pen.fillText(shown(), x, y);
  }

  bar(kind: BarKind, tone: Tone, [x, y, width, height]: Box): void {
    const middle = Math.round(y + height / 2);
    if (kind === 'held') {
      this.box(tone.line, x, middle, width, 1);
    } else if (kind === 'wait') {
      this.box(this.#pattern('dashes', COLOUR.paper, tone.line), x, y + height - 2, width, 2);
      this.box(tone.line, x, y, 1, height);
    } else {
      this.#block(kind, tone, [x, y, width, height]);
      if (tone.cap) this.box(tone.cap, x, y, width, 2);
    }
  }

  gap(kind: GapKind, box: Box): void {
    const isAway = kind === 'leave' || kind === 'down';
    this.box(isAway ? this.#pattern('crosses', GAPS.away.ground, GAPS.away.line) : GAPS[kind], ...box);
  }

  /** A wedge that hangs from the top of a lane. Its rim parts it from a late bar's cap. */
  handover(x: number, y: number): void {
    const { pen } = this;
    pen.fillStyle = COLOUR.text;
    pen.strokeStyle = COLOUR.paper;
    pen.lineWidth = 2;
    pen.beginPath();
    pen.moveTo(x - 3.5, y);
    pen.lineTo(x + 3.5, y);
    pen.lineTo(x, y + 7);
    pen.closePath();
    pen.stroke();
    pen.fill();
  }

  #block(kind: Exclude<BarKind, 'held' | 'wait'>, tone: Tone, [x, y, width, height]: Box): void {
    if (kind === 'attended') {
      this.box(tone.fill, x, y, width, height);
    } else if (kind === 'changeover') {
      this.box(this.#pattern('stripes', tone.pale, COLOUR.text), x, y, width, height);
    } else {
      // Open at its start, so that a name can run on into it.
      this.box(kind === 'outside' ? this.#pattern('dashes', COLOUR.paper, tone.line) : tone.line, x, y, width, height);
      this.box(tone.pale, x, y + 1, width, height - 2);
      this.box(tone.line, x + width - 1, y, 1, height);
      if (kind === 'outside') this.box(tone.line, x, y, 1, height);
    }
  }

  #pattern(kind: keyof typeof TILE, ground: string, line: string): CanvasPattern | string {
    const key = kind + ground + line;
    const pattern = this.#patterns.get(key) ?? this.#makePattern(kind, ground, line) ?? ground;
    this.#patterns.set(key, pattern);
    return pattern;
  }

  #makePattern(kind: keyof typeof TILE, ground: string, line: string): CanvasPattern | null {
    const density = Math.ceil(devicePixelRatio);
    const side = TILE[kind] * density;
    const tile = new OffscreenCanvas(side, side);
    const pen = tile.getContext('2d');
    if (!pen) return null;
    pen.fillStyle = ground;
    pen.fillRect(0, 0, side, side);
    pen.fillStyle = line;
    if (kind === 'dashes') pen.fillRect(0, 0, side / 2, side);
    for (let i = 0; i < side && kind !== 'dashes'; i++) {
      pen.fillRect(side - 1 - i, i, density, 1);
      if (kind === 'crosses') pen.fillRect(i, i, density, 1);
    }
    const pattern = this.pen.createPattern(tile, 'repeat');
    pattern?.setTransform(new DOMMatrix().scale(1 / density));
    return pattern;
  }
}
