export { parseDue, writtenDue } from './due-dates.ts';
export { clockOf, type Hours, ShopHours } from './shop-hours.ts';
export {
  DAY,
  dayNumber,
  formatClock,
  formatEnd,
  formatMoment,
  momentParts,
  parseDate,
  parseMoment,
  weekdayOf,
  WEEKDAYS,
} from './wall-clock.ts';
export { WorkingTime } from './working-time.ts';
