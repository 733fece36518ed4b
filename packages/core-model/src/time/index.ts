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
export { parseDue, writtenDue } from './due-dates.ts';
export { clockOf, type Hours, ShopHours, type Timekeeping } from './shop-hours.ts';
