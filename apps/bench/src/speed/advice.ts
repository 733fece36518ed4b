import { allocate } from '@shopcrew/node-api';
import { largest } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { weighWorkforce } from '@shopcrew/workforce-advice';
import { mean } from 'simple-statistics';
import { startTable } from '../markdown.ts';
import { medianSeconds, timed } from '../measure.ts';
import { designs } from './allocation.ts';

export function adviceSpeed(): void {
  const shops = designs(1).map(generateShop);
  const baseline = mean(shops.map((shop) => medianSeconds(1, () => allocate(shop))));
  const runs = shops.map((shop) => timed(() => weighWorkforce(shop)));
  const seconds = runs.map((run) => run.seconds);
  const row = startTable(['advice without plans, 12 shops', 'mean steps', 'mean s', 'slowest s', 'mean ÷ `allocate`']);
  row(
    '1,200 jobs',
    mean(runs.map(({ result }) => result.steps.length)),
    mean(seconds),
    largest(seconds),
    mean(seconds) / baseline,
  );
}
