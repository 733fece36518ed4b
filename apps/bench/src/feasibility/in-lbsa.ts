// Table 11 and Figure 12 of the thesis: LBSA with each feasibility method, on the design cell that it timed.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '@shopcrew/core-model';
import { type Allocator, type FeasibilityMethod, indexShop, indexWorkforce } from '@shopcrew/core-model/indexed';
import { FEASIBILITY_METHODS } from '@shopcrew/engine-core';
import { lbsa } from '@shopcrew/lbsa';
import { groupBounds } from '@shopcrew/lower-bound';
import { writeAtomically } from '@shopcrew/node-api';
import { range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { thesisBounds } from '../baseline/thesis-bound.ts';
import { lineChart } from '../chart.ts';
import { toCsv } from '../csv.ts';
import { startTable } from '../markdown.ts';
import { timed } from '../measure.ts';

interface Timing {
  bound: number;
  totalMs: number;
  feasibilityMs: number;
  iterations: number;
}

function timeLbsa(shop: Shop, method: FeasibilityMethod, boundsOf: typeof thesisBounds = groupBounds): Timing {
  let feasibilityMs = 0;
  const clocked = <T>(work: () => T): T => {
    const { seconds, result } = timed(work);
    feasibilityMs += 1000 * seconds;
    return result;
  };
  const { seconds, result } = timed(() => {
    const inner = clocked(() => method(indexWorkforce(shop)));
    const allocator: Allocator = {
      ...inner,
      fill: (staffing) => clocked(() => inner.fill(staffing)),
      add: (group) => clocked(() => inner.add(group)),
      move: (from, to) => clocked(() => inner.move(from, to)),
    };
    const found = lbsa(boundsOf(indexShop(shop)), allocator);
    return { bound: found.feasible ? found.bound : NaN, iterations: inner.iterations };
  });
  return { ...result, totalMs: 1000 * seconds, feasibilityMs };
}

export async function timeMethodsInLbsa({ out, baselineShops }: { out: string; baselineShops: number }): Promise<void> {
  const shops = range(50).map((i) =>
    generateShop({ seed: i + 1, routing: 'asymmetric', staffingLevel: 60, dueRange: 1800, skills: 'irregular-2' }),
  );
  const methods = Object.entries(FEASIBILITY_METHODS);
  for (const shop of shops.slice(0, 10)) for (const [, method] of methods) timeLbsa(shop, method);
  // The methods take turns at going first, so that none always meets a cold cache.
  const rows = shops.flatMap((shop, i) =>
    methods
      .map((_, turn) => methods[(i + turn) % methods.length])
      .map(([name, method]) => ({ shop: i + 1, method: name, ...timeLbsa(shop, method) })),
  );
  const ours = rows.filter(({ method }) => method === 'psp');
  const baseline = shops
    .slice(0, baselineShops)
    .map((shop, i) => ({ shop: i + 1, method: 'baseline', ...timeLbsa(shop, FEASIBILITY_METHODS.psp, thesisBounds) }));
  const all = [...rows, ...baseline];
  const odd = all.find(({ shop, bound }) => bound !== ours[shop - 1].bound);
  if (odd) throw new Error(`${odd.method} gives another bound on shop ${odd.shop}`);

  const row = startTable([
    'LBSA with',
    'shops',
    'mean ms',
    'standard deviation',
    'of which feasibility',
    'of which bounds',
    'iterations',
    '÷ psp on the same shops',
  ]);
  for (const name of [...methods.map(([each]) => each), 'baseline']) {
    const timings = all.filter(({ method }) => method === name);
    if (timings.length < 2) continue;
    const average = (key: keyof Timing, from: Timing[] = timings): number => mean(from.map((timing) => timing[key]));
    const total = average('totalMs');
    const feasibility = average('feasibilityMs');
    const deviation = sampleStandardDeviation(timings.map(({ totalMs }) => totalMs));
    row(
      name,
      timings.length,
      total,
      deviation,
      feasibility,
      total - feasibility,
      average('iterations'),
      total / average('totalMs', ours.slice(0, timings.length)),
    );
  }

  mkdirSync(out, { recursive: true });
  const points = rows.flatMap(({ shop, method, totalMs, feasibilityMs }) => [
    { series: method, panel: 'All of LBSA', x: shop, mean: totalMs },
    { series: method, panel: 'Feasibility alone', x: shop, mean: feasibilityMs },
  ]);
  const title = 'Figure 12. Running time of LBSA with each feasibility method';
  await writeAtomically(
    join(out, 'figure-12.svg'),
    lineChart({
      title,
      points,
      x: { label: 'Shop' },
      y: { label: 'Milliseconds', type: 'log', tickFormat: '~g', ticks: 4 },
    }),
  );
  await writeAtomically(
    join(out, 'table-11.csv'),
    toCsv(all, ['shop', 'method', 'bound', 'totalMs', 'feasibilityMs', 'iterations']),
  );
}
