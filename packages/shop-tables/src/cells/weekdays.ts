import { WEEKDAYS } from '@shopcrew/core-model/time';
import { range } from '@shopcrew/primitives';
import { wordOf } from '@shopcrew/spreadsheet';

const NAMES = [
  'monday montag lundi lunes',
  'tuesday tues dienstag mardi martes',
  'wednesday weds mittwoch mercredi miercoles',
  'thursday thurs donnerstag jeudi jueves',
  'friday freitag vendredi viernes',
  'saturday samstag samedi sabado',
  'sunday sonntag dimanche domingo',
];
const SETS = new Map([
  ['weekdays', 'Mon-Fri'],
  ['workdays', 'Mon-Fri'],
  ['mf', 'Mon-Fri'],
  ['weekend', 'Sat-Sun'],
  ['weekends', 'Sat-Sun'],
  ['daily', 'Mon-Sun'],
  ['everyday', 'Mon-Sun'],
]);

/** `Mon`, `Monday`, `Mon-Fri` or `Sat, Sun`. Undefined for anything else. */
export function weekdaysIn(text: string): string[] | undefined {
  const indexOf = (name: string): number =>
    wordOf(name).length < 2
      ? -1
      : NAMES.findIndex((names) => names.split(' ').some((each) => each.startsWith(wordOf(name))));
  const spans = (SETS.get(wordOf(text)) ?? text)
    .split(/[,;/&+]/)
    .map((span) => span.split(/[-–…]|\b(?:to|bis)\b/i).map(indexOf));
  if (spans.some((ends) => ends.length > 2 || ends.includes(-1))) return undefined;
  return spans.flatMap(([first, last = first]) =>
    range(((last - first + 7) % 7) + 1).map((i) => WEEKDAYS[(first + i) % 7]),
  );
}
