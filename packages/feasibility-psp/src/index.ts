export { psp } from './roster.ts';
