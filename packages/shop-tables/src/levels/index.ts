// The command's flags need this at start-up, when the rest of the package is not loaded.
export { letterLevel } from './letter-level.ts';
