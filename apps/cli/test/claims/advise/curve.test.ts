// The advice on training and hiring, read back on plain shops.
import { validateShop } from '@shopcrew/core-model';
import { checkProperty, fixture, optimumOf } from '@shopcrew/testing';
import { adviseCurve } from '@shopcrew/workforce-advice';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adviceSummary } from '../../../src/display/advice-summary.ts';
import { HOST, onePerson, withAnyWorkforce } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { eased, shops } from '../set-aside.ts';
import { ADVICE } from './curve-checks.ts';
import { CURVE_SENTENCES } from './sentences.ts';

/** What chance seldom draws: a gain that the bound cannot see, and a job without work that is on time or late. */
const RARE = [
  onePerson(['M0.0', 'M0.1'], [0, 10, 15], [5, 5, 10]),
  ...[5, 0].map((due) => onePerson(['M0.0'], [0, 10, 15], [0, 10, 15], [5, 0, due])),
];

test('every sentence of the advice is true', async () => {
  const reader = claimReader(CURVE_SENTENCES, ADVICE);
  const aims = fc.constantFrom(undefined, undefined, 'target', 'avoidableTarget');
  const check = async (shop, aim, target, iterations = 2) => {
    const targets = aim ? { [aim]: target } : {};
    const advice = await adviseCurve(shop, { ...targets, iterations }, HOST).catch((error) => {
      if (error.code !== 'out-of-reach') throw error;
      expect(error.leastBound).toBeGreaterThan(target);
      expect(error.leastBound).toBeLessThanOrEqual(optimumOf(withAnyWorkforce(aim === 'target' ? shop : eased(shop))));
    });
    if (advice) reader.read(adviceSummary(shop, advice, targets), { shop, given: shop, advice, whole: advice, target });
  };
  for (const shop of RARE) await check(shop, undefined, undefined, 100);
  await checkProperty({ quick: 30, slow: 250 }, shops, aims, fc.integer({ min: 0, max: 15 }), (shop, aim, target) =>
    check(shop, aim, target),
  );
  expect(reader.missing()).toEqual([]);
});

const adviceOn = (name) => adviseCurve(validateShop(fixture(name)), { iterations: 100 }, HOST);

test('a second person is advised where the bound cannot see that one is too few', async () => {
  expect(await adviceOn('not-the-people')).toMatchObject({
    steps: [{ lmax: 50 }],
    fullCrew: { hire: [{ machineGroup: 'G', workers: 1 }], lmax: 0 },
  });
});

test('one more machine is planned, since it can gain though the bound stays', async () => {
  expect(await adviceOn('extra-machine-nothing')).toMatchObject({
    steps: [{ preemptiveBound: 0, lmax: 50 }],
    extraMachine: { preemptiveBound: 0, lmax: 0 },
  });
});

test('the only person who can finish a running step is not spare', async () => {
  expect(await adviceOn('spare-is-running')).toMatchObject({
    spare: [],
    absences: [{ preemptiveBound: null }, { preemptiveBound: null }],
  });
});
