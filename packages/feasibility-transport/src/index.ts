export { transportation } from './allocator.ts';
