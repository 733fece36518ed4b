export { Board } from './board.ts';
export { NO_FAMILY } from './changeovers.ts';
export { compileFloor } from './compile.ts';
export { Crews } from './crews.ts';
export {
  attendedOf,
  type Floor,
  type Hand,
  endWithoutMachine,
  isFirst,
  isLast,
  lastOf,
  NO_MACHINE,
  NOBODY,
  shortestTime,
  unattendedOf,
  type Way,
} from './floor.ts';
export { NOTHING, Placed } from './placed.ts';
export { beginnersOf, goesOnAtOnce } from './running.ts';
export { Waits } from './waits.ts';
export { copySolution, emptySolution, type Pin, type Solution } from './solution.ts';
