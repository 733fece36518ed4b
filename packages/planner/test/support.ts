import { bestLmax, feasibleStaffings, peopleOf } from '@shopcrew/testing';
import { planShop } from '../src/index.ts';
import { serveEngines } from '../src/serve.ts';

/** Plans on one thread, with a clock that stands still. */
export const plan = (shop, options = {}, host = {}) =>
  planShop(shop, { iterations: 20, ...options }, { elapsed: () => 0, pause: async () => undefined, ...host });

/** The same, for a test of Lmax alone. */
export const planLatest = (shop, options = {}) =>
  planShop(shop, { iterations: 20, ...options }, { elapsed: () => 0, pause: async () => undefined }, 'first-figure');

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
