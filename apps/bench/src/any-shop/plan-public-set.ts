import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from 'simple-statistics';
import { figure, startTable } from '../markdown.ts';
import { checkAgainstKnown, planFile, type FileRun, sampleOf } from './plan-file.ts';
import { readPublicSet } from './public-sets.ts';

export async function planPublicSet(folder: string, set: string, run: FileRun): Promise<void> {
  const shops = await readPublicSet(folder, set);
  const path = join(run.scratch, 'shop.json');
  const row = startTable([set, 'Lmax', 'bound', 'best known', '% above', 's']);
  const results = sampleOf(shops, run).map(({ name, shop, best, lower }) => {
    writeFileSync(path, JSON.stringify(shop));
    const plan = planFile(path, run.timeLimit, run);
    const above = (100 * (plan.lmax - best)) / best;
    row(name, plan.lmax, plan.lowerBound, best, above, plan.seconds);
    checkAgainstKnown(name, plan, lower, best);
    return { above, optimal: plan.optimal };
  });
  const proved = results.filter(({ optimal }) => optimal).length;
  console.log(
    `\n${set}: ${figure(mean(results.map(({ above }) => above)))}% above the best known on average, over ${results.length} of ${shops.length} files; ${proved} proved optimal.`,
  );
}
