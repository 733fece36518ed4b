import { staffFloor } from '@shopcrew/allocation';
import { type Plan, realKeys, type Shop } from '@shopcrew/core-model';
import { floorBound } from '@shopcrew/floor-bound';
import { polish } from '@shopcrew/floor-search';
import { Budget, inputError, listNames, quote, Random } from '@shopcrew/primitives';
import { driveSearch, FloorState, FloorStrategy, type RunControl } from '@shopcrew/search-runner';
import { compileFloor } from '@shopcrew/shop-floor';
import type { PlanOptions } from '../options.ts';
import { REAL } from '../tuning.ts';
import { nameRealPlan } from './name-real-plan.ts';

export async function planRealShop(shop: Shop, options: PlanOptions, control: RunControl): Promise<Plan> {
  const { seed = 1, method, onProgress } = options;
  if (method === 'thesis') {
    throw inputError(
      '--method',
      `The thesis's method knows nothing of ${listNames(
        realKeys(shop).map((key) => quote(key)),
        20,
      )}, which this shop uses.`,
      'Leave --method out, or take those keys out of the shop.',
    );
  }
  const floor = compileFloor(shop);
  const staffed = staffFloor(floor, options);
  const state = new FloorState(floor, staffed, 'latest');
  const report = (): void =>
    onProgress?.({ lmax: state.best.score.lmax, lowerBound: state.lowerBound, seconds: control.host.elapsed() });
  const quick = new Budget(REAL.firstBound * floor.operationCount, -Infinity, () => control.boundMustStop());
  state.noteBound(floorBound(floor, staffed.allowed, state.best.score.lmax, quick));
  report();

  const searching = control.until(REAL.searchEnds);
  const strategy = new FloorStrategy(state, seed, searching.progressMeter());
  const stopped = await driveSearch(strategy, searching, report);

  const { base, perOperation, most } = REAL.polish;
  const effort = base + Math.min(most, perOperation * floor.operationCount, control.mostEffort / 4);
  const budget = new Budget(effort, -Infinity, () => control.isAborted() || control.secondsToFinish() <= 0);
  state.best = polish(floor, state.best, state.aim, budget, new Random(seed));
  return nameRealPlan(state, staffed, stopped, () => control.isAborted() || control.secondsToFinish() <= 0);
}
