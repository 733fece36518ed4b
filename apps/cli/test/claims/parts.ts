// The parts of a sentence that vary: each has a pattern, and gives its value. One that is ill written for the shop is NaN.
import { momentOf, wallOf, weekdayOf } from './wall-clock.ts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MINUTES_IN = { d: 1440, h: 60, min: 1 };

const NAME = String.raw`(?:[GWJMP][\d.]*\d|[AB]\d?\b)(?: \d(?! more)| ×\d| \(\d\))?`;
const LENGTH = String.raw`\d+(?:,\d{3})*(?: d\b(?: \d+)?)?(?: h\b(?: \d+)?)?(?: min)?`;
const DATE = String.raw`[A-Z][a-z]{2} \d+ [A-Z][a-z]{2}(?: \d{4})?(?: \d\d:\d\d)?`;
const TIME = String.raw`time -?[\d,]+|${DATE}`;

const numberIn = (text) => Number(text.replaceAll(',', ''));

/** A shop without a calendar has no unit. A day is 24 hours of shop time only if the lights are out. */
function lengthIn(text, { shop: { calendar } }) {
  if (!calendar) return numberIn(text);
  const amounts = [...text.matchAll(/([\d,]+) (d|h|min)/g)];
  if (amounts.length === 0 || (text.includes('d') && !calendar.lightsOut)) return NaN;
  return amounts.reduce((total, [, amount, unit]) => total + numberIn(amount) * MINUTES_IN[unit], 0);
}

function latenessIn(text, facts) {
  if (text === 'just on time' || text === '0 min late in working hours') return 0;
  return lengthIn(text.replace(/ \w+$/, ''), facts) * (text.endsWith('early') ? -1 : 1);
}

/** A day alone lasts to its end. */
function dateIn(text, { shop }) {
  const [, weekday, day, month, year = shop.calendar.start.slice(0, 4), hours = 24, minutes = 0] =
    /(\w+) (\d+) (\w+)(?: (\d{4}))?(?: (\d+):(\d+))?/.exec(text);
  const date = [year, MONTHS.indexOf(month) + 1, day].map((part) => String(part).padStart(2, '0')).join('-');
  const midnight = wallOf(`${date}T00:00`);
  const wall = weekdayOf(midnight) === weekday ? midnight + 60 * hours + Number(minutes) : NaN;
  return { wall, isDay: !text.includes(':') };
}

/** "Monday 1 Mar and Tuesday 2 Mar", as the dates of a file. */
function daysIn(text, facts) {
  const ends = text.split(/, | and /).map((day) => dateIn(day.replace(/(?<=^\w{3})\w+/, ''), facts).wall);
  return ends.includes(NaN) ? NaN : ends.map((end) => momentOf(end - 1).slice(0, 10));
}

/** Gives the shop time, of which the date must be that side. */
const timeIn = (side) => (text, facts) => {
  if (!facts.shop.calendar) return numberIn(text.replace('time ', ''));
  const { wall, isDay } = dateIn(text, facts);
  const time = facts.clock.timeAt(wall);
  return !isDay && facts.clock[side](time) === wall ? time : NaN;
};

export const PARTS = {
  NUMBER: [String.raw`-?\d+(?:,\d{3})*(?:\.\d+)?`, numberIn],
  LENGTH: [LENGTH, lengthIn],
  LATENESS: [`just on time|0 min late in working hours|${LENGTH} (?:late|early)`, latenessIn],
  DATE: [DATE, dateIn],
  DAYS: [String.raw`(?:(?:, | and )?[A-Z][a-z]+day \d+ [A-Z][a-z]{2})+`, daysIn],
  CLOCK: [String.raw`\d\d:\d\d`, (text) => text],
  START: [TIME, timeIn('opening')],
  END: [TIME, timeIn('closing')],
  WANTED: [
    TIME,
    (text, facts) => (facts.shop.calendar ? dateIn(text, facts).wall : numberIn(text.replace('time ', ''))),
  ],
  CAUSE: [String.raw`(?:Its (?:time|job|machine,)|It waits for|No plan was found) (?:[^.]|\.\d)+\.`, (text) => text],
  NAMES: [String.raw`${NAME}(?:(?:, | and )(?:${NAME}|\d+ more))*`, (text) => text.split(/, | and /)],
  NAME: [NAME, (text) => text],
  WORD: [String.raw`\w+`, (text) => text],
  WAIT: [String.raw`(?:[^.;]|\.\d)+`, (text) => text],
  TEXT: ['[^.]*?', (text) => text],
};
