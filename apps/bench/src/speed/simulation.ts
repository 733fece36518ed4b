import { indexAllocation, emptySchedule, indexShop, indexWorkforce, routeWindows } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { Simulation } from '@shopcrew/virtual-factory';
import { startTable } from '../markdown.ts';
import { medianSeconds } from '../measure.ts';

/** The baseline is the least that any dispatcher does: sorting the operations by their priority. */
export function simulationSpeed(): void {
  const row = startTable(['simulation', 'million operations a second', 'time ÷ one `Array.sort` of the operations']);
  for (const scale of [1, 10]) {
    const file = generateShop({ jobs: 1200 * scale, dueRange: 1800 * scale, staffingLevel: 62.5 });
    const shop = indexShop(file);
    const workforce = indexWorkforce(file);
    const allocator = psp(workforce);
    allocator.fill(workforce.size);
    const simulation = new Simulation(shop, indexAllocation(workforce, allocator.matrix()));
    const slack = routeWindows(shop).latestFinish;
    const schedule = emptySchedule(shop);
    const seconds = medianSeconds(400 / scale, () => simulation.run(slack, schedule));
    const baseline = medianSeconds(100 / scale, () => range(shop.operationCount).sort((a, b) => slack[a] - slack[b]));
    row(`${1200 * scale} jobs`, shop.operationCount / seconds / 1e6, seconds / baseline);
  }
}
