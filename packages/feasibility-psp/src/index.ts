export { psp } from './allocator.ts';
