// The one place that knows the engines. Each says what it accepts, and the first that accepts a shop plans it.
import type { Shop } from '@shopcrew/core-model';
import { classicEngine } from '@shopcrew/engine-classic';
import { type Engine, type PlanOptions, resolveStaffing } from '@shopcrew/engine-core';
import { classicProver, problemProver } from '@shopcrew/engine-exact';
import { searchEngine, searchImprover } from '@shopcrew/engine-search';
import { InputError, inputError, listNames, optionName, quote } from '@shopcrew/primitives';

const ENGINES = [classicEngine({ prover: classicProver, improver: searchImprover }), searchEngine(problemProver)];

/** The thesis's method is the classic engine's, and is for Lmax alone. */
function refusal(keys: string[]): InputError {
  return inputError(
    optionName('method'),
    `The thesis's method knows nothing of ${listNames(
      keys.map((key) => quote(key)),
      20,
    )}, which this shop uses.`,
    `Leave ${optionName('method')} out, or take those keys out of the shop.`,
  );
}

export function engineFor(shop: Shop, options: PlanOptions = {}): Engine {
  const engine = ENGINES.find(({ refuses }) => refuses(shop, options).length === 0);
  if (engine) return engine;
  if (options.staffing) resolveStaffing(shop, options.staffing);
  throw refusal(ENGINES[0].refuses(shop, options));
}

/** For a test that is to run on each. */
export function enginesFor(shop: Shop, options: PlanOptions = {}): Engine[] {
  return ENGINES.filter(({ refuses }) => refuses(shop, options).length === 0);
}
