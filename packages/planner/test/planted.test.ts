// Shops that are fitted tightly round a plan. No bound may rule that plan out, and no such shop may be refused.
import { validateShop } from '@shopcrew/core-model';
import { checkPlan } from '@shopcrew/plan-checker';
import { InputError, Random } from '@shopcrew/primitives';
import { plantPlan, randomRealShop, runCount, withRareRules } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { enginesOf, plan, search } from './support.ts';

const person = (id, skills, more = {}) => ({ id, size: 1, skills, ...more });

test('a running step whose person is away need not go on at once', async () => {
  const shop = validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    workerGroups: [person('Ana', ['Mill'], { away: [{ from: 0, to: 480 }] }), person('Ben', ['Mill'])],
    jobs: [
      { id: 'Slow', due: 400, operations: [{ machine: 'M1', duration: 120, status: 'running', worker: 'Ana' }] },
      { id: 'Rush', due: 60, operations: [{ machine: 'M2', duration: 60 }] },
    ],
  });
  expect(await plan(shop)).toMatchObject({ lmax: 0, lowerBound: 0 });
});

/** The running steps that chance adds may be more than the shop can have at once. */
function validOrNone(shop) {
  try {
    return validateShop(shop);
  } catch (error) {
    if (error instanceof InputError && /running|is to run/.test(error.message)) return undefined;
    throw error;
  }
}

function* plantedShops(count, rulesOf = () => ({})) {
  for (let seed = 1_000_000 * Number(process.env.SEED ?? 1), left = count; left > 0; seed++) {
    const random = new Random(seed);
    const loose = validOrNone(withRareRules(randomRealShop(random, { jobs: 4, steps: 3, teams: 4 }), random));
    const planted = loose && plantPlan(loose, random, rulesOf(seed));
    if (!planted) continue;
    left--;
    yield { seed, shop: validateShop(planted.shop), planted: planted.plan };
  }
}

async function expectNotRefuted(plan, { seed, shop, planted }, options) {
  expect(checkPlan(shop, planted).faults, `seed ${seed}`).toEqual([]);
  const goal = ['latest', 'latest', 'total', 'count'][seed % 4];
  const float = planted.floaters.length > 0 ? planted.floaters : 'none';
  const found = await plan(shop, { goal, float, ...options }).catch((cause) => {
    throw new Error(`seed ${seed}: ${cause.message}`, { cause });
  });
  expect(Math.max(found.lowerBound, found.goalBound), `seed ${seed}`).toBeLessThanOrEqual(0);
  expect(found.avoidable, `seed ${seed}`).toBeUndefined();
  return found;
}

test('no bound is above a planted plan, and its shop is never refused', async () => {
  for (const each of plantedShops(runCount({ quick: 40, slow: 400 }))) {
    const staffing = each.seed % 5 === 0 ? each.planted.staffing : undefined;
    for (const { plan } of enginesOf(each.shop, { staffing })) {
      await expectNotRefuted(plan, each, { staffing, iterations: 12 });
    }
  }
});

test('nor with locks, tools or a roster by shift, and planted locks are nearly always all kept', async () => {
  const rulesOf = (seed) => ({ locks: seed % 5 > 0, tools: seed % 3 > 0, roster: seed % 7 < 4 ? 'shift' : undefined });
  const count = runCount({ quick: 40, slow: 400 });
  const missing = [];
  for (const each of plantedShops(count, rulesOf)) {
    const { locksMissed } = await expectNotRefuted(search.plan, each, { roster: each.planted.roster, iterations: 2 });
    if (locksMissed) missing.push(each.seed);
  }
  expect(missing.length, `seeds ${missing.join()}`).toBeLessThanOrEqual(1 + count / 100);
});
