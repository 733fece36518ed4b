export { Bookings } from './relaxation/bookings.ts';
export { searchExactly } from './search.ts';
export { classicProver, EXACT_TASKS, problemProver } from './tasks/provers.ts';
