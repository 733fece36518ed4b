import { type Chart, lineChart } from '../chart.ts';
import { DUE_RANGES, ROUTINGS, type Run, STAFFING_LEVELS, STRUCTURES } from './design.ts';
import { estimate, lossesOf } from './statistics.ts';

const y = { label: 'Loss in mean durations, with 95% interval', zero: true };

/** Figures 2 to 9. The thesis draws the three structures that lose anything. */
function byDueRange(runs: Run[], routing: Run['routing'], levels: number[]): Chart {
  const points = STRUCTURES.slice(0, 3).flatMap((skills) =>
    levels.flatMap((staffingLevel) =>
      DUE_RANGES.map((dueRange) => ({
        series: skills,
        panel: `${staffingLevel}% staffing`,
        x: dueRange,
        ...estimate(lossesOf(runs, { routing, skills, staffingLevel, dueRange })),
      })),
    ),
  );
  return {
    title: `Loss by due-date range, ${routing} shop`,
    points,
    x: { label: 'Due-date range', ticks: DUE_RANGES, tickFormat: 'd' },
    y,
  };
}

/** Figures 10 and 11. */
function byStructure(runs: Run[], routing: Run['routing']): Chart {
  const structures = STRUCTURES.slice(0, -1);
  const points = STAFFING_LEVELS.flatMap((staffingLevel) =>
    structures.map((skills) => ({
      series: `${staffingLevel}% staffed`,
      x: skills,
      ...estimate(lossesOf(runs, { routing, skills, staffingLevel })),
    })),
  );
  return {
    title: `Loss by skill structure over all due-date ranges, ${routing} shop`,
    points,
    x: { label: 'Skill structure', domain: structures },
    y,
  };
}

/** SVG by file name. */
export function drawFigures(runs: Run[]): [string, string][] {
  const charts = [
    ...ROUTINGS.flatMap((routing) =>
      [[30, 40], [50, 60], [70, 80], [90]].map((levels) => byDueRange(runs, routing, levels)),
    ),
    ...ROUTINGS.map((routing) => byStructure(runs, routing)),
  ];
  return charts.map((chart, i) => [
    `figure-${i + 2}.svg`,
    lineChart({ ...chart, title: `Figure ${i + 2}. ${chart.title}` }),
  ]);
}
