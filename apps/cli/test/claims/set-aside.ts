// What `advise`, `skills` and `allocate` all say of the jobs that are late whatever one does.
import fc from 'fast-check';
import { routeOf, tinyShops } from './facts.ts';

export const SET_ASIDE_SENTENCES = {
  oneHopeless: '<NAME> is late whatever one does, by at least <LENGTH>.',
  manyHopeless: '<NAMES> are late whatever one does, <NAME> by at least <LENGTH>.',
  countedFromSoonest: 'The figures below count [its|their] lateness only from the soonest that [it|each] could finish.',
};

const hopelessIn = (shop) => shop.jobs.map(({ id }) => id).filter((id) => routeOf(shop, id) > 0);

/** The shop in which the first `kept` jobs keep their due dates, and no other is due before its route could end. */
export const eased = (shop, kept = 0) => ({
  ...shop,
  jobs: shop.jobs.map((job, j) => (j < kept ? job : { ...job, due: job.due + Math.max(0, routeOf(shop, job.id)) })),
});

/** With no job that is late whatever one does, with one at most, and with many. */
export const shops = fc.tuple(tinyShops, fc.constantFrom(0, 0, 1, 9)).map(([shop, kept]) => eased(shop, kept));

/** From here on, the claims are about the shop with those due dates. */
function countFromSoonest(facts) {
  facts.shop = eased(facts.shop);
  facts.advice = facts.advice?.avoidable;
  facts.result = facts.result?.avoidable;
  return true;
}

export const SET_ASIDE = {
  oneHopeless: (facts, job, late) => {
    facts.named = [job];
    return hopelessIn(facts.shop).join() === job && late === routeOf(facts.shop, job);
  },
  manyHopeless: (facts, names, job, late) => {
    const hopeless = hopelessIn(facts.shop);
    const more = parseInt(names.at(-1)) || 0;
    facts.named = more > 0 ? names.slice(0, -1) : names;
    return (
      facts.named.every((id) => hopeless.includes(id)) &&
      facts.named.length + more === hopeless.length &&
      late === routeOf(facts.shop, job)
    );
  },
  countedFromSoonest: countFromSoonest,
};

export const isCounted = ({ named, shop }) => named !== undefined && named.every((id) => routeOf(shop, id) === 0);
