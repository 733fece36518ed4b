import { largest, smallest } from '@shopcrew/primitives';
import { scaleLinear } from 'd3-scale';
import type { ComponentChildren, JSX } from 'preact';
import { useWidth } from './parts.tsx';

export type Point = [x: number, y: number];

interface Axis {
  title: string;
  format: (value: number) => string;
  /** Ticks fall on round multiples of this, such as 60 for hours. */
  unit?: number;
}

interface ChartProps {
  label: string;
  /** The axes take these in. */
  points: Point[];
  x: Axis;
  y: Axis;
  /** Draws the marks, given the place of any point. */
  children: (place: (point: Point) => Point) => ComponentChildren;
}

const HEIGHT = 230;
const WIDTH_ON_PAPER = 400;
const MARGIN = { top: 30, right: 16, bottom: 46 };
const LETTER = 7;

function ticksOf([low, high]: number[], count: number, unit = 1): number[] {
  const step = high - low >= 3 * unit ? unit : 1;
  return scaleLinear([low / step, high / step], [0, 1])
    .ticks(count)
    .filter(Number.isInteger)
    .map((tick) => tick * step);
}

export function pathOf(points: Point[]): string {
  return points.map(([x, y], i) => `${i > 0 ? 'L' : 'M'}${x.toFixed(1)},${y.toFixed(1)}`).join('');
}

/** The same points, with each value held until the next. */
export function stepped(points: Point[]): Point[] {
  return points.flatMap((point, i): Point[] => (i > 0 ? [[point[0], points[i - 1][1]], point] : [point]));
}

export function Chart({ label, points, x, y, children }: ChartProps): JSX.Element {
  const [ref, width] = useWidth(WIDTH_ON_PAPER);
  const [xs, ys] = [0, 1].map((axis) => [smallest, largest].map((end) => end(points.map((point) => point[axis]))));
  const yTicks = ticksOf(ys, 5, y.unit);
  const left = 12 + LETTER * Math.max(3, ...yTicks.map((tick) => y.format(tick).length));
  const toX = scaleLinear(xs, [left + 6, width - MARGIN.right]);
  const toY = scaleLinear(ys, [HEIGHT - MARGIN.bottom - 6, MARGIN.top]);
  const room = 40 + LETTER * x.format(xs[1]).length;
  const xTicks = ticksOf(xs, Math.max(1, (width - left) / room / 1.5), x.unit);
  return (
    <div ref={ref} class="chart">
      <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={label}>
        <text x={0} y={12} class="title">
          {y.title}
        </text>
        {yTicks.map((tick) => (
          <g key={tick} transform={`translate(0,${toY(tick)})`}>
            <line x1={left} x2={width - MARGIN.right} class="grid" />
            <text x={left - 6} y={4} text-anchor="end">
              {y.format(tick)}
            </text>
          </g>
        ))}
        {xTicks.map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)},${HEIGHT - MARGIN.bottom})`}>
            <line y2={5} class="tick" />
            <text y={19} text-anchor={toX(tick) > width - room / 2 ? 'end' : 'middle'}>
              {x.format(tick)}
            </text>
          </g>
        ))}
        <text x={width - MARGIN.right} y={HEIGHT - 6} text-anchor="end" class="title">
          {x.title}
        </text>
        {children(([px, py]) => [toX(px), toY(py)])}
      </svg>
    </div>
  );
}
