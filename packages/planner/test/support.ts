import { bestLmax, feasibleStaffings, peopleOf } from '@shopcrew/testing';
import { planShop } from '../src/index.ts';

/** Plans on one thread, with a clock that stands still. */
export const plan = (shop, options = {}, host = {}) =>
  planShop(shop, { iterations: 20, ...options }, { elapsed: () => 0, pause: async () => undefined, ...host });

/** The least Lmax over every static allocation and schedule. */
export const optimum = (shop) =>
  feasibleStaffings(shop).reduce((best, staffing) => bestLmax(shop, peopleOf(shop, staffing), best), Infinity);
