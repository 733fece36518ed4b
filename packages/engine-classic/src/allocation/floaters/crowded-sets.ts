// Finds the sets of groups that have most work for the people who could serve them. It only steers the bound: the load
// of a set is judged on a coarse grid of periods, as if its people could share any operation.
import type { IndexedShop, Windows, Workforce } from '@shopcrew/core-model/indexed';
import { firstAtLeast, range } from '@shopcrew/primitives';
import { POOLED_SETS } from '../tuning.ts';

const GRID = POOLED_SETS.grid;

/** By group and period: the work that lies within the period. And by period, its length. */
function workByPeriod(
  shop: IndexedShop,
  { earliestStart, latestFinish }: Windows,
): { work: Float64Array[]; length: Float64Array } {
  const ladder = (times: Float64Array): number[] => {
    const sorted = times.toSorted();
    return range(GRID).map((i) => sorted[Math.floor(((i + 1) / GRID) * (sorted.length - 1))]);
  };
  // Starts are negated, so that both ladders run from the narrowest period to the widest.
  const opens = ladder(earliestStart.map((time) => -time));
  const closes = ladder(latestFinish);
  const work = range(shop.groupCount).map(() => new Float64Array(GRID * GRID));
  shop.duration.forEach((duration, op) => {
    const narrowest = firstAtLeast(closes, latestFinish[op]);
    for (let i = firstAtLeast(opens, -earliestStart[op]); i < GRID; i++) {
      for (let k = narrowest; k < GRID; k++) work[shop.group[op]][GRID * i + k] += duration;
    }
  });
  return { work, length: Float64Array.from(range(GRID * GRID), (i) => opens[Math.floor(i / GRID)] + closes[i % GRID]) };
}

/** Up to `most` sets of two or more of the `working` groups, the most crowded first. */
export function crowdedSets(
  shop: IndexedShop,
  windows: Windows,
  everyone: Workforce,
  working: number[],
  most: number,
): number[][] {
  const { work, length } = workByPeriod(shop, windows);
  const teamsOf = range(shop.groupCount).map((): number[] => []);
  everyone.skills.forEach((row, team) => row.forEach((group) => teamsOf[group].push(team)));
  const judged = new Map<string, { groups: number[]; load: number }>();
  let spent = 0;
  function loadOf(groups: number[]): number {
    const teams = new Set(groups.flatMap((group) => teamsOf[group]));
    const people = [...teams].reduce((total, team) => total + everyone.size[team], 0);
    const load = length.reduce((largest, span, period) => {
      const total = groups.reduce((sum, group) => sum + work[group][period], 0);
      return total > 0 ? Math.max(largest, total / people - span) : largest;
    }, -Infinity);
    spent += 4 * groups.length + teams.size;
    if (groups.length > 1) judged.set(groups.toSorted().join(), { groups, load });
    return load;
  }

  loadOf(working);
  if (working.length <= POOLED_SETS.mostGroupsForAll) {
    for (let mask = 1; mask < 2 ** working.length; mask++) loadOf(working.filter((_, i) => (mask >> i) & 1));
  } else {
    const isWorking = new Set(working);
    const skills = everyone.skills
      .map((row) => row.filter((group) => isWorking.has(group)))
      .filter((row) => row.length > 1);
    const seeds = [...working.map((group) => [group]), ...skills].map((groups) => ({
      groups,
      load: spent < POOLED_SETS.budget ? loadOf(groups) : -Infinity,
    }));
    for (let { groups, load } of seeds.sort((a, b) => b.load - a.load)) {
      for (let before = -Infinity; load > before && spent < POOLED_SETS.budget;) {
        const base = groups;
        before = load;
        for (const group of working) {
          const next = base.includes(group) ? base.filter((other) => other !== group) : [...base, group];
          const nextLoad = spent < POOLED_SETS.budget ? loadOf(next) : -Infinity;
          if (nextLoad > load) {
            groups = next;
            load = nextLoad;
          }
        }
      }
    }
  }
  return [...judged.values()]
    .sort((a, b) => b.load - a.load)
    .slice(0, most)
    .map(({ groups }) => groups);
}
