import { extendedKeys } from '@shopcrew/core-model';
import { bestLmax, feasibleStaffings, peopleOf, smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { enginesFor } from '../src/engines.ts';
import { planShop } from '../src/index.ts';
import { serveEngines } from '../src/serve.ts';

/** One thread, and a clock that stands still. */
const stillHost = { elapsed: () => 0, pause: async () => undefined };

/** A shop without extended keys may have only one person to a machine in a group, which only the classic engine keeps to. */
const withAnyStaffing = (shop) =>
  extendedKeys(shop).length > 0 ? shop : { ...shop, jobs: shop.jobs.map((job) => ({ ...job, weight: 1 })) };

/** The planner, held to one engine. `asGiven` is a shop as that engine gets it. */
function heldTo(name, engine, asGiven) {
  function run(shop, options, host, extent, from) {
    expect(engine.refuses(shop, options), `what the ${name} engine refuses`).toEqual([]);
    return planShop(asGiven(shop), { iterations: 20, ...options }, { ...stillHost, ...host }, extent, from, engine);
  }
  return {
    name,
    engine,
    asGiven,
    methods: ['best', 'thesis'].filter((method) => engine.refuses(smallShop(), { method }).length === 0),
    plan: (shop, options, host) => run(shop, options, host),
    planLatest: (shop, options) => run(shop, options, {}, 'first-figure'),
    goOn: (shop, from, options, extent = 'trial') => run(shop, { iterations: 2, ...options }, {}, extent, from),
  };
}

const [classicEngine, searchEngine] = enginesFor(smallShop());
export const classic = heldTo('classic', classicEngine, (shop) => shop);
export const search = heldTo('search', searchEngine, withAnyStaffing);
export const ENGINES = [classic, search];

/** For a shop that is drawn at random: the engines that accept it. */
export const enginesOf = (shop, options) => ENGINES.filter(({ engine }) => enginesFor(shop, options).includes(engine));

/** One test for each engine, of shops that all accept. The quick run has only the engine that such a shop gets. */
export function testEachEngine(title, check) {
  for (const engine of process.env.SLOW ? ENGINES : ENGINES.slice(0, 1)) {
    test(`${title} (${engine.name} engine)`, () => check(engine));
  }
}

/** Plans as a user does, a shop that only one engine accepts. It fails if the test leaves an engine out. */
export function plan(shop, options, host) {
  expect(enginesFor(shop, options).length, 'engines that accept the shop').toBeLessThan(2);
  return planShop(shop, { iterations: 20, ...options }, { ...stillHost, ...host });
}

export const unlessUnstaffable = (error) => void expect(error.code, error.stack).toBe('unstaffable');

/** The least Lmax over every static allocation and schedule. */
export const optimum = (shop) =>
  feasibleStaffings(shop).reduce((best, staffing) => bestLmax(shop, peopleOf(shop, staffing), best), Infinity);

/** Threads in this process that answer out of turn. Thread i dies on its `lives[i]`-th task. */
export function pretendThreads(lives = []) {
  let started = 0;
  return (shop) => {
    let left = lives[started] ?? Infinity;
    const delay = 7 * (started++ % 3);
    let reply;
    const serve = serveEngines(
      (result) => reply(result),
      () => 0,
    );
    serve({ shop });
    const run = (task, seconds) =>
      new Promise((resolve, reject) => {
        reply = resolve;
        setTimeout(
          () => (--left === 0 ? reject(new Error('dead')) : serve({ task: structuredClone(task), seconds })),
          delay,
        );
      });
    return { run, close: () => undefined };
  };
}
