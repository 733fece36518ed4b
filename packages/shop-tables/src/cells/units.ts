import { DAY } from '@shopcrew/core-model/time';

const NAMES: [number, string][] = [
  [1 / 60, 's sec secs second seconds sek'],
  [1, 'm min mins minute minutes minuten'],
  [60, 'h hr hrs hour hours std stunden'],
  [DAY, 'd day days tage'],
  [7 * DAY, 'wk wks week weeks'],
];
const UNITS = new Map(NAMES.flatMap(([minutes, names]) => names.split(' ').map((name) => [name, minutes])));

/** The minutes in the unit of that name. */
export function unitOf(name: string): number | undefined {
  return UNITS.get(name.toLowerCase());
}

export function unitName(minutes: number): string {
  return ['seconds', 'minutes', 'hours', 'days', 'weeks'][NAMES.findIndex(([each]) => each === minutes)];
}
