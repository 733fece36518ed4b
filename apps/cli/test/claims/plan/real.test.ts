// The summary of `plan`, read back on real shops.
import { planShop } from '@shopcrew/planner';
import { expect, test } from 'vitest';
import { tryRoster } from '../../../src/roster-trial.ts';
import { HOST } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { finishedJobs, isAtBest, leastReal } from '../real-facts.ts';
import { forRealShops } from '../real-shops.ts';
import { wallClock } from '../wall-clock.ts';
import { RARE_REAL_SHOPS } from './rare-shops.ts';
import { readSummary } from './read-summary.ts';
import { REAL_CHECKS } from './real-checks.ts';
import { SENTENCES } from './sentences.ts';

/** What the plan calls certain is only a bound, which `readPlan` tests. */
const ORACLE = {
  least: leastReal,
  certain: ({ plan }, id) => plan.avoidable?.setAside.find(({ job }) => job === id)?.lateness ?? 0,
};

const BY_SHIFT = { roster: 'shift' };

async function readPlan(reader, shop, plan, options) {
  for (const { job, lateness } of plan.avoidable?.setAside ?? []) expect(isAtBest(shop, job, lateness), job).toBe(true);
  const clock = wallClock(shop);
  const found = await tryRoster(shop, plan, options, HOST);
  const trial = found && { plan: { ...found, jobs: finishedJobs(shop, found, clock) } };
  readSummary(reader, { shop, plan, trial, clock, oracle: ORACLE, jobs: finishedJobs(shop, plan, clock) });
}

test('every sentence about the plan of a real shop is true', async () => {
  const reader = claimReader(SENTENCES, REAL_CHECKS);
  for (const [shop, options] of RARE_REAL_SHOPS) {
    const all = { iterations: 4, ...options };
    await readPlan(reader, shop, await planShop(shop, all, HOST), all);
  }
  await forRealShops(
    { quick: 15, slow: 600 },
    async (shop, random) => {
      const goal = ['latest', 'latest', 'total', 'count'][random.below(4)];
      const iterations = random.between(1, 4);
      const plan = (options) =>
        planShop(shop, { goal, iterations, ...options }, HOST).catch((error) => {
          if (error.code !== 'unstaffable') throw error;
        });
      const plain = await plan();
      if (!plain) return;
      const way = [{ float: 'all' }, !plain.floating && { staffing: plain.staffing }, BY_SHIFT, BY_SHIFT][
        random.below(8)
      ];
      const result = way ? await plan(way) : plain;
      if (result) await readPlan(reader, shop, result, { goal, iterations, ...way });
    },
    true,
  );
  expect(reader.missing()).toEqual([]);
});
