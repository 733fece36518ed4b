export { transportation } from './roster.ts';
