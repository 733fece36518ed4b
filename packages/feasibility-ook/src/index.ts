export { outOfKilter } from './allocator.ts';
