export { checkProperty, randomCalendars, randomMondays, randomShops, randomWorkforces } from './arbitraries.ts';
export { bestLmax, peopleOf } from './exhaustive.ts';
export { feasibilitySuite } from './feasibility-suite.ts';
export { EXAMPLE_1, examplePath, fixture, smallShop } from './fixtures.ts';
export { everyStaffing, feasibleStaffings, satisfiesHall } from './staffings.ts';
export { replacing, STYLE, styledCell, textCell, workbook } from './workbooks.ts';
export {
  bestFigures,
  everyAllocation,
  everyHold,
  groupOfStep,
  optimumOf,
  presentPeople,
  workingGroupIds,
} from './every-allocation.ts';
export { plantPlan, withRareRules } from './planted.ts';
export { randomMornings } from './mornings.ts';
export { runCount } from './runs.ts';
export { FIGURES } from './rankings.ts';
export { bestRealFigures, bestRealLmax, everyPlacing } from './exhaustive-by-time.ts';
export { randomRealShop, randomRules } from './any-shops.ts';
export { piece, realPlan, realShop, row } from './rules-fixture.ts';
export { countedClock } from './counted-clock.ts';
