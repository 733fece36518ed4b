// What a chain of two skills a person loses when the second skill is slower (§5.2). A loss is the least bound less that of
// the same chain at full speed, in mean durations.
import type { Shop, WorkerGroup } from '@shopcrew/core-model';
import { allocateShop } from '@shopcrew/planner';
import { range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { mean } from 'simple-statistics';
import { MEAN_DURATION } from '../experiment/design.ts';
import { startTable } from '../markdown.ts';

const ROUTINGS = ['symmetric', 'asymmetric'] as const;
const LEVELS = [40, 60];
/** At 0, nobody has a second skill. */
const SPEEDS = [90, 75, 50, 0];

/** In the chain, each team's first skill is the machine group of its own number. */
function withSecondSkillsAt(shop: Shop, speed: number): Shop {
  const workerGroups = shop.workerGroups.map((team, i): WorkerGroup => {
    const first = shop.machineGroups[i].id;
    if (speed === 0) return { ...team, skills: [first], speeds: {} };
    return { ...team, speeds: Object.fromEntries(team.skills.map((id) => [id, id === first ? 100 : speed])) };
  });
  return { ...shop, workerGroups };
}

export function slowSecondSkills({ shops }: { shops: number }): void {
  const row = startTable([
    'shop',
    'people',
    ...SPEEDS.map((speed) => (speed > 0 ? `${speed}%` : 'none')),
    'not proved least',
  ]);
  for (const routing of ROUTINGS) {
    for (const staffingLevel of LEVELS) {
      const sample = range(shops).map((i) =>
        generateShop({ routing, staffingLevel, skills: 'chain-2', seed: 52_000 + i }),
      );
      const results = [100, ...SPEEDS].map((speed) =>
        sample.map((shop) => allocateShop(withSecondSkillsAt(shop, speed))),
      );
      const [full, ...slower] = results.map((each) => mean(each.map(({ bound = NaN }) => bound / MEAN_DURATION)));
      row(
        routing,
        sample[0].workerGroups.reduce((people, { size }) => people + size, 0),
        ...slower.map((bound) => bound - full),
        results.flat().filter(({ preemptiveBound }) => preemptiveBound === null).length,
      );
    }
  }
}
