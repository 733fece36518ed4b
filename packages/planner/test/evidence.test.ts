// The checker's measure of a bottleneck, between the solver's, which it must not fall short of, and exhaustive search.
import { UnstaffableError, validateShop } from '@shopcrew/core-model';
import { measureOverload, verifyPlan } from '@shopcrew/plan-checker';
import { InputError, Random, range } from '@shopcrew/primitives';
import { bestRealLmax, everyPlacing, randomRealShop, runCount, withRareRules } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { enginesOf } from './support.ts';

/** Plans of random shops: some with floaters, and some under a fixed staffing. */
async function* randomPlans(runs, shopOf) {
  for (const seed of range(runCount(runs))) {
    const random = new Random(seed + Number(process.env.SEED ?? 0) * 1e6);
    const written = shopOf(random);
    const floats = written.workerGroups
      .filter(({ pinnedTo }) => !pinnedTo && random.below(5) === 0)
      .map(({ id }) => id);
    const options = { iterations: 1, ...(floats.length > 0 && { float: floats }) };
    try {
      const shop = validateShop(written);
      for (const { planLatest, asGiven } of enginesOf(shop)) {
        const free = await planLatest(shop, options);
        const isFixed = random.below(3) === 0;
        const plan = isFixed ? await planLatest(shop, { ...options, staffing: free.staffing }) : free;
        yield { seed, random, shop: asGiven(shop), plan };
      }
    } catch (error) {
      if (!(error instanceof UnstaffableError || error instanceof InputError)) {
        throw new Error(`Seed ${seed}`, { cause: error });
      }
    }
  }
}

test("the solver's bottleneck is always measured again, and nearly never with a forged figure", async () => {
  const forgeries = {
    work: ({ work }) => ({ work: 2 * work + 10 }),
    capacity: ({ capacity }) => ({ capacity: Math.floor(capacity / 2) - 1 }),
    window: ({ from, to }) => ({ from: to + 1, to: 2 * to - from + 1 }),
    jobs: ({ jobs }) => ({ jobs: jobs.slice(0, 0) }),
    workers: ({ workers }) => ({ workers: workers + 20 }),
  };
  let measured = 0;
  let passed = 0;
  for await (const { seed, shop, plan } of randomPlans({ quick: 25, slow: 300 }, (random) =>
    withRareRules(randomRealShop(random, { groups: 3, teams: 5, jobs: 12, steps: 3 }), random),
  )) {
    const { valid, rechecked, compared } = verifyPlan(shop, plan);
    expect([valid, compared.filter((name) => name.endsWith('bottleneck'))], `seed ${seed}`).toEqual([true, []]);
    const { bottleneck } = plan;
    if (!bottleneck) continue;
    measured++;
    if (bottleneck.bound === plan.lowerBound) expect(rechecked, `seed ${seed}`).toContain('lowerBound');
    for (const forge of Object.values(forgeries)) {
      passed += Number(verifyPlan(shop, { ...plan, bottleneck: { ...bottleneck, ...forge(bottleneck) } }).valid);
    }
  }
  expect(measured).toBeGreaterThan(5);
  // The checker's measure may be tighter than the solver's, and then a changed figure may still be true.
  expect(passed / (measured * Object.keys(forgeries).length)).toBeLessThan(0.02);
});

/** Claims about every step of some groups, in every window and with any figures that the checker will take. */
function* boldClaims(shop, bound, random) {
  const jobs = shop.jobs.map(({ id, operations }) => ({ job: id, operations: operations.map((_, i) => i + 1) }));
  const ids = shop.machineGroups.map(({ id }) => id);
  for (const machineGroups of [...ids.map((id) => [id]), ids]) {
    const all = shop.machineGroups.flatMap(({ id, machines }) => (machineGroups.includes(id) ? machines : []));
    const claim = { bound, machineGroup: machineGroups[0], machineGroups, jobs };
    for (const workers of [1, 2, 3]) {
      yield { ...claim, workers, limit: 'workers', ...measureOverload(shop, { ...claim, workers }) };
    }
    for (let i = 0; i < 30; i++) {
      const machines = random.below(2) === 0 ? all : [all[random.below(all.length)]];
      const from = random.below(2) * random.below(6);
      const limit = random.below(2) === 0 ? 'machines' : 'workers';
      const workers = limit === 'machines' ? machines.length : random.between(1, 3);
      yield { ...claim, machines, workers, limit, from, to: from + random.below(16), work: 1, capacity: 0 };
    }
  }
}

test('no bound is rechecked that exhaustive search refutes', async () => {
  let proved = 0;
  for await (const { seed, random, shop, plan } of randomPlans({ quick: 8, slow: 120 }, (random) =>
    randomRealShop(random, { jobs: 3 }),
  )) {
    const floats = plan.workers.map(({ id }) => plan.floaters.includes(id));
    const staffing = plan.staffingFixed ? shop.machineGroups.map(({ id }) => plan.staffing[id]) : undefined;
    const best = bestRealLmax(shop, { placings: everyPlacing(shop, { floats, staffing }), below: plan.lmax + 1 });
    expect(best, `seed ${seed}`).toBeLessThanOrEqual(plan.lmax);
    // The plan's own Lmax would refute a false bound. So it puts off one more job, which could be just as late as the best.
    const { schedule, jobs } = plan;
    const idle = { id: 'Idle', due: -best, operations: [{ outside: true, duration: 0 }] };
    const padded = { ...shop, jobs: [...shop.jobs, idle] };
    const isProved = (bound, bottleneck) => {
      const row = { job: 'Idle', operation: 1, machine: '', start: 100, end: 100 };
      const late = { id: 'Idle', completion: 100, lateness: 100 + best };
      const { staffing, staffingFixed, assignments, floaters, workers } = plan;
      const forged = { staffing, staffingFixed, assignments, floaters, workers, lmax: Math.max(plan.lmax, 100 + best) };
      const check = (more) =>
        verifyPlan(padded, {
          ...forged,
          schedule: [...schedule, row],
          jobs: [...jobs, late],
          lowerBound: bound,
          bottleneck: more,
        });
      // The least capacity that passes is the one that a refusal names.
      const room = /room for (\d+)/.exec(check(bottleneck).faults[0]?.message ?? '')?.[1];
      const result = check(room ? { ...bottleneck, capacity: Number(room), work: Number(room) + 1 } : bottleneck);
      return result.rechecked?.includes('lowerBound') === true && result;
    };
    expect(isProved(best, null), `seed ${seed}`).toBeTruthy();
    expect(isProved(best + 1, null), `seed ${seed}`).toBe(false);
    for (const claim of boldClaims(shop, best + 1, random)) {
      expect(isProved(best + 1, claim), `seed ${seed}: ${JSON.stringify(claim)}`).toBe(false);
      if (isProved(best, { ...claim, bound: best })) proved++;
    }
  }
  expect(proved).toBeGreaterThan(5);
});
