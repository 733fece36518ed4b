// When a new order could be promised. It is first put behind all other work and into its gaps, and then planned for its own date.
import { applyChanges, LIMITS, type Plan, type PlannedJob, type Shop, type ShopChange } from '@shopcrew/core-model';
import { type PlanOptions, planShop } from '@shopcrew/planner';
import { largest, sum } from '@shopcrew/primitives';
import type { Host } from '@shopcrew/search-runner';

export type Order = (ShopChange & { kind: 'order' })['job'];

interface Planned {
  shop: Shop;
  plan: Plan;
}

export interface Quote {
  /** A plan in which no other job is later than before, and the order is due when it is done. None may have been found. */
  quiet: Planned | undefined;
}

/** So many times its own length after all other work, an order is not late, however short its people's hours are. */
const FAR_OFF = 100;

function delaysNobody(before: Plan, after: Plan): boolean {
  const completions = new Map(before.jobs.map(({ id, completion }) => [id, completion]));
  return after.jobs.every(({ id, completion }) => completion <= (completions.get(id) ?? Infinity));
}

function farOff({ jobs }: Plan, { operations, release = 0 }: Order): number {
  const length = sum(operations.map(({ duration, wait = 0 }) => duration + wait));
  const last = largest(jobs.map(({ completion, lateness }) => Math.max(completion, completion - lateness)));
  return Math.min(LIMITS.time, 2 * Math.max(last, release) + FAR_OFF * length);
}

function lastJob({ jobs }: Plan): PlannedJob {
  return jobs[jobs.length - 1];
}

export async function placeOrder(
  present: Planned,
  order: Order,
  options: PlanOptions,
  newHost: () => Host,
): Promise<{ wanted: Planned; quote: Quote; isSearched: boolean }> {
  const withOrder = (job: Order): Shop => applyChanges(present.shop, [{ kind: 'order', job }]);
  const fitIn = async (shop: Shop, from: Plan): Promise<Planned | undefined> => {
    const plan = await planShop(shop, { ...options, timeLimit: undefined, iterations: 1 }, newHost(), 'trial', from);
    return delaysNobody(present.plan, plan) ? { shop, plan } : undefined;
  };
  const fitOnTime = async (shop: Shop, from: Plan): Promise<Planned | undefined> => {
    const fitted = await fitIn(shop, from);
    return fitted && lastJob(fitted.plan).lateness <= 0 ? fitted : undefined;
  };

  const shop = withOrder(order);
  const last = await fitIn(withOrder({ ...order, due: farOff(present.plan, order) }), present.plan);
  const quiet = last && (await fitOnTime(withOrder({ ...order, due: lastJob(last.plan).completion }), last.plan));
  const isSoonEnough = quiet && lastJob(quiet.plan).completion <= shop.jobs[shop.jobs.length - 1].due;
  const fitted = isSoonEnough ? await fitOnTime(shop, quiet.plan) : undefined;
  const wanted = fitted ?? { shop, plan: await planShop(shop, options, newHost(), 'whole', present.plan) };
  return { wanted, quote: { quiet }, isSearched: !fitted };
}
