import { Random, range } from '@shopcrew/primitives';
import { runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { Roster } from '../src/roster.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const wallOf = (moment) => Date.parse(`${moment}Z`) / 60_000;
const momentOf = (wall) => new Date(wall * 60_000).toISOString().slice(0, 16);
const minuteOf = (clock) => 60 * Number(clock.slice(0, 2)) + Number(clock.slice(3));
const rosterOf = (calendar, workerGroups, machines = []) =>
  new Roster({ calendar, workerGroups, machines, machineGroups: [], jobs: [] });
const weekdays = {
  start: '2027-03-05T08:00',
  shifts: DAYS.slice(1, 6).map((day) => ({ day, from: '08:00', to: '16:00' })),
};

test("overtime on a Saturday is shop time, but only its owner's, and no vendor's", () => {
  const extra = [{ from: '2027-03-06T08:00', to: '2027-03-06T10:00' }];
  const roster = rosterOf(weekdays, [{ id: 'Ana', extra }, { id: 'Bo' }]);
  const { clock, teams, vendor } = roster;
  expect([clock.closing(480), clock.opening(480), clock.opening(600)].map(momentOf)).toEqual([
    '2027-03-05T16:00',
    '2027-03-06T08:00',
    '2027-03-08T08:00',
  ]);
  const all = [teams.get('Ana').presence, teams.get('Bo').presence, roster.machine('M'), vendor];
  expect(all.map(({ there }) => there.after(0, 500))).toEqual([500, 620, 500, 620]);
});

test('leave until the last date, and times of 10¹², need no walk through the days', () => {
  const away = [{ from: '2027-03-08T08:00', to: '9999-12-31T08:00' }];
  const { clock, teams } = rosterOf(weekdays, [{ id: 'Ana', away }]);
  const { there } = teams.get('Ana').presence;
  expect(momentOf(clock.closing(there.after(0, 490)))).toBe('9999-12-31T08:10');
  expect([there.between(0, 1e12), there.after(0, 961), there.before(1e12, 960)]).toEqual([960, Infinity, 0]);
  const timeless = rosterOf(undefined, [{ id: 'Ana', away: [{ from: 5, to: 1e12 }] }]);
  expect(timeless.teams.get('Ana').presence.there.after(0, 6)).toBe(1e12 + 1);
  expect(timeless.clock.timeAt(timeless.clock.closing(1e14 + 1))).toBe(1e14 + 1);
});

const SPAN = 30 * 1440;

function randomHours(random) {
  const oneIn = (n) => random.below(n) === 0;
  const pick = (list) => list[random.below(list.length)];
  const some = (most, make) => range(random.below(most + 1)).map(make);
  const start = wallOf('2027-03-01T00:00') + random.below(7 * 1440);
  const moment = () => start + random.between(-3 * 1440, SPAN - 10 * 1440);
  const date = () => momentOf(moment()).slice(0, 10);
  const clock = () => momentOf(oneIn(3) ? 360 * random.below(4) : random.below(1440)).slice(11);
  const row = (day) => ({ day, from: clock(), to: oneIn(8) ? '24:00' : clock(), name: pick(['A', 'B', undefined]) });
  const period = (from) => ({ from: momentOf(from), to: momentOf(from + random.below(pick([300, 3000, 25_000]))) });
  const numbers = (from) => ({ from, to: from + random.below(3000) });
  const owner = (id) => ({
    id,
    shift: pick(['A', 'B', undefined]),
    away: some(2, () => (oneIn(2) ? period(moment()) : numbers(random.below(8000)))),
    extra: oneIn(2) ? [] : some(2, () => period(moment())),
  });
  const shifts = [...some(8, () => row(pick(DAYS))), ...some(3, () => row(date()))];
  const calendar = { start: momentOf(start), closed: some(3, date), lightsOut: oneIn(4), ...(!oneIn(8) && { shifts }) };
  return { calendar, people: ['P', 'Q'].map(owner), machines: ['M', 'N'].map(owner) };
}

/** By minute of shop time: its place on the wall clock, and the rows that are open in it. */
function countMinutes({ calendar, people, machines }) {
  const { start, shifts = DAYS.map((day) => ({ day, from: '00:00', to: '24:00' })), closed, lightsOut } = calendar;
  const first = wallOf(start);
  const open = range(SPAN).map(() => []);
  for (let day = Math.floor(first / 1440) - 1; day * 1440 < first + SPAN; day++) {
    const date = momentOf(day * 1440).slice(0, 10);
    const dated = shifts.filter((row) => row.day === date);
    const rows = dated.length > 0 ? dated : shifts.filter((row) => row.day === DAYS[(day + 4) % 7]);
    for (const row of closed.includes(date) ? [] : rows) {
      const from = minuteOf(row.from);
      const to = minuteOf(row.to) + (minuteOf(row.to) > from ? 0 : 1440);
      for (let minute = from; minute < to; minute++) open[day * 1440 + minute - first]?.push(row);
    }
  }
  const extra = [...people, ...machines].flatMap((owner) => owner.extra.map(onWall));
  return open
    .map((rows, i) => ({ wall: first + i, rows }))
    .filter(({ wall, rows }) => lightsOut || rows.length > 0 || isIn(extra, wall));
}
const onWall = ({ from, to }) => ({ from: wallOf(from), to: wallOf(to) });
const isIn = (periods, at) => periods.some(({ from, to }) => from <= at && at < to);

function countPresence(minutes, { shift, away = [], extra = [] }, keepsToCalendar) {
  const own = extra.map(onWall);
  const dated = away.filter(({ from }) => typeof from === 'string').map(onWall);
  const numbered = away.filter(({ from }) => typeof from === 'number');
  return minutes.map(({ wall, rows }, time) => {
    const isOn = shift ? rows.some(({ name }) => !name || name === shift) : !keepsToCalendar || rows.length > 0;
    return (isOn || isIn(own, wall)) && !isIn(dated, wall) && !isIn(numbered, time);
  });
}

test('the clock and the profiles agree with a count, minute by minute', () => {
  for (const seed of range(runCount({ quick: 25, slow: 400 }))) {
    const random = new Random(seed);
    const hours = randomHours(random);
    const { calendar, people, machines } = hours;
    const roster = rosterOf(calendar, people, machines);
    const { clock } = roster;
    const minutes = countMinutes(hours);
    const wrong = (list, isRight) => list.findIndex((each, i) => !isRight(each, i));
    const isPlaced = ({ wall }, time) => clock.opening(time) === wall && clock.closing(time + 1) === wall + 1;
    expect(wrong(minutes, isPlaced), `seed ${seed}`).toBe(-1);
    let passed = 0;
    const isCounted = (_, i) => {
      if (minutes[passed]?.wall < clock.start + i) passed++;
      return clock.timeAt(clock.start + i) === passed;
    };
    expect(wrong(range(SPAN), isCounted), `seed ${seed}`).toBe(-1);

    const all = [
      ...people.map((each) => [roster.teams.get(each.id).presence, countPresence(minutes, each, true)]),
      ...machines.map((each) => [roster.machine(each.id), countPresence(minutes, each, false)]),
      [roster.vendor, countPresence(minutes, {}, !calendar.lightsOut)],
    ];
    for (const [{ there }, counted] of all) {
      expect(
        wrong(counted, (isThere, time) => there.covers(time) === isThere),
        `seed ${seed}`,
      ).toBe(-1);
      for (let i = 0; i < 10 && minutes.length > 0; i++) {
        const from = random.below(minutes.length);
        const to = Math.min(minutes.length, from + 1 + random.below(i % 2 ? 500 : SPAN));
        const part = counted.slice(from, to);
        const work = part.filter(Boolean).length;
        expect(
          [
            there.between(from, to),
            there.covers(from, to),
            there.peak(from, to),
            there.after(from, work),
            there.before(to, work),
          ],
          `seed ${seed}`,
        ).toEqual([
          work,
          work === part.length,
          Math.sign(work),
          from + part.lastIndexOf(true) + 1,
          work > 0 ? from + part.indexOf(true) : to,
        ]);
      }
    }
  }
});
