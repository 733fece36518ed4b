const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const wallOf = (moment) => Date.parse(`${moment}Z`) / 60_000;
const minuteOf = (clock) => 60 * Number(clock.slice(0, 2)) + Number(clock.slice(3));

/**
 * Any shop's first `horizon` units of time, counted out one by one. It knows only weekly shifts that end on the day they
 * start, and `away` in numbers.
 */
export function countedClock({ calendar, workerGroups = [], machines = [] }, horizon) {
  const hasExtra = ({ extra = [] }, wall) => extra.some(({ from, to }) => wallOf(from) <= wall && wall < wallOf(to));
  const withExtra = [...workerGroups, ...machines].filter(({ extra }) => extra);
  const start = calendar ? wallOf(calendar.start) : 0;
  const rows = calendar?.shifts?.map((row) => ({ ...row, from: minuteOf(row.from), to: minuteOf(row.to) }));
  // By unit of shop time: its minute on the wall clock, and the rows that are open in it.
  const units = [];
  for (let wall = start; units.length <= horizon; wall++) {
    const [day, minute] = [DAYS[(Math.floor(wall / 1440) + 4) % 7], wall % 1440];
    const open = rows?.filter((row) => row.day === day && row.from <= minute && minute < row.to) ?? [{}];
    const working = withExtra.filter((owner) => hasExtra(owner, wall));
    if (open.length > 0 || calendar.lightsOut || working.length > 0) units.push({ wall, open });
  }
  function isThere({ shift, away = [], extra }, time, isPerson) {
    const { wall, open } = units[time];
    if (away.some(({ from, to }) => from <= time && time < to)) return false;
    if (hasExtra({ extra }, wall)) return true;
    return shift === undefined ? !isPerson || open.length > 0 : open.some(({ name }) => (name ?? shift) === shift);
  }
  return {
    isThere,
    /** By unit of time: how often the person has come back from more than four hours off. */
    spellsOf({ shift, extra }) {
      let spell = 0;
      let last = Infinity;
      return units.map(({ wall }, time) => {
        if (!isThere({ shift, extra }, time, true)) return spell;
        if (wall - last > 240) spell++;
        last = wall + 1;
        return spell;
      });
    },
    /** Whether a step that is done outside goes on. */
    isOpenOutside: (time) => units[time].open.length > 0 || calendar.lightsOut === true,
    /** The shop time of a step's lock, or 0 if nothing holds the step back. */
    lockedAt({ lock, status }) {
      const locked = status ? 0 : (lock?.start ?? 0);
      if (typeof locked === 'number') return locked;
      const time = units.findIndex(({ wall }) => wall >= wallOf(locked));
      return time < 0 ? Infinity : time;
    },
    momentOf: (time) => new Date(units[time].wall * 60_000).toISOString().slice(0, 16),
    releasedAt: (release) => (release === 0 ? start : (units[release]?.wall ?? Infinity)),
    /** When the job may go on, in shop time and on the wall clock. It `arrived` at the step at that moment. */
    afterWait(end, wait = 0, arrived = -Infinity) {
      if (end > horizon) return { ready: Infinity, moment: Infinity };
      const moment = Math.max(arrived, end === 0 ? start : units[end - 1].wall + 1) + wait;
      const ready = units.findIndex(({ wall }) => wall >= moment);
      return { ready: ready < 0 ? Infinity : ready, moment };
    },
  };
}
