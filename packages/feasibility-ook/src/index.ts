export { outOfKilter } from './roster.ts';
