import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
const COLOURS = ['#d55e00', '#0072b2', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;
const WIDTH = 760;

export interface Point {
  series: string;
  panel?: string;
  x: number | string;
  mean: number;
  low?: number;
  high?: number;
}

export interface Chart {
  title: string;
  points: Point[];
  x: Plot.ScaleOptions;
  y: Plot.ScaleOptions;
  curve?: 'step-after';
}

/** Plot's own title and legend are HTML, so these are drawn as marks to keep the figure one SVG. */
function heading(title: string, series: string[], hasPanels: boolean): Plot.Markish[] {
  const corner = { frameAnchor: 'top-left', facet: hasPanels ? 'super' : null } as const;
  const step = Math.min(170, (WIDTH - 90) / series.length);
  return [
    Plot.text([title], { ...corner, dx: -50, dy: -88, fontSize: 15, fontWeight: 'bold' }),
    ...series.flatMap((name, i) => [
      Plot.dot([0], { ...corner, dx: -44 + i * step, dy: -54, fill: COLOURS[i], symbol: SYMBOLS[i], r: 4 }),
      Plot.text([name], { ...corner, dx: -34 + i * step, dy: -60 }),
    ]),
  ];
}

/** A line for each series, with a bar for each interval, as a file that stands alone. */
export function lineChart({ title, points, x, y, curve }: Chart): string {
  const series = [...new Set(points.map((point) => point.series))];
  const hasPanels = points[0].panel !== undefined;
  const at = { x: 'x', fx: hasPanels ? 'panel' : undefined };
  const svg = Plot.plot({
    document: (parseHTML('<html></html>') as unknown as { document: never }).document,
    width: WIDTH,
    height: 420,
    marginTop: 100,
    marginLeft: 60,
    marginBottom: 48,
    x: { inset: 12, labelAnchor: 'center', labelArrow: 'none', ...x },
    y: { grid: true, inset: 6, labelAnchor: 'center', labelArrow: 'none', ...y },
    fx: { label: null },
    color: { domain: series, range: COLOURS },
    symbol: { domain: series, range: SYMBOLS },
    marks: [
      Plot.ruleX(points, { ...at, y1: 'low', y2: 'high', stroke: 'series', marker: 'tick' }),
      Plot.line(points, { ...at, y: 'mean', stroke: 'series', curve }),
      Plot.dot(points, { ...at, y: 'mean', fill: 'series', symbol: 'series', r: 3.5 }),
      ...heading(title, series, hasPanels),
    ],
  }) as unknown as { outerHTML: string };
  return `${svg.outerHTML.replace('<svg ', '<svg xmlns="http://www.w3.org/2000/svg" style="background: white; color: #222; font-size: 12px" ')}\n`;
}
