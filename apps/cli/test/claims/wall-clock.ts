// A tiny shop's time on the wall clock, in minutes since 1970, from a list of its open minutes. It knows weekly shifts that end
// on the day they start, overtime and `lightsOut`.
const DAY = 1440;
const DAYS_LISTED = 100;

export const wallOf = (moment) => Date.parse(`${moment}Z`) / 60_000;
export const momentOf = (wall) => new Date(60_000 * wall).toISOString().slice(0, 16);
export const weekdayOf = (wall) => new Date(60_000 * wall).toUTCString().slice(0, 3);

/** A date alone lasts to the end of its day. */
export const writtenWall = (dueAt) => (dueAt.includes('T') ? wallOf(dueAt) : wallOf(`${dueAt}T00:00`) + DAY);

function openMinutes({ calendar, workerGroups, machines = [] }) {
  const periods = [...workerGroups, ...machines].flatMap(({ extra = [] }) => extra);
  for (let day = -DAYS_LISTED; day < DAYS_LISTED; day++) {
    const wall = wallOf(calendar.start) + day * DAY;
    const [date, weekday] = [momentOf(wall).slice(0, 11), weekdayOf(wall)];
    for (const row of calendar.shifts) {
      if (row.day === weekday) periods.push({ from: date + row.from, to: date + row.to });
    }
  }
  const open = new Set();
  for (const { from, to } of periods) {
    for (let wall = wallOf(from), end = wallOf(to); wall < end; wall++) open.add(wall);
  }
  return [...open].sort((a, b) => a - b);
}

/** `opening` is when a unit of shop time begins, and `closing` when the one before it ends. Without a calendar, the start is 0. */
export function wallClock(shop) {
  const start = shop.calendar ? wallOf(shop.calendar.start) : 0;
  if (!shop.calendar || shop.calendar.lightsOut) {
    return { timeAt: (wall) => wall - start, opening: (time) => start + time, closing: (time) => start + time };
  }
  const open = openMinutes(shop);
  const origin = open.findIndex((minute) => minute >= start);
  return {
    timeAt: (wall) => open.findIndex((minute) => minute >= wall) - origin,
    opening: (time) => open[origin + time],
    closing: (time) => (time === 0 ? start : open[origin + time - 1] + 1),
  };
}
