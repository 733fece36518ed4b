import { applyChanges, validateShop } from '@shopcrew/core-model';
import { WorkingTime } from '@shopcrew/core-model/time';
import { machineShare, peopleShare, timeOff, weeklyLoads, weeksUpTo } from '@shopcrew/plan-analysis';
import { planShop } from '@shopcrew/planner';
import { Random } from '@shopcrew/primitives';
import { checkProperty, countedClock, randomMondays, randomRealShop, realPlan, realShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupRows } from '../src/lists/group-rows.ts';
import { shiftCrews } from '../src/lists/shift-crews.ts';

const HOST = { elapsed: () => 0, pause: async () => undefined };
const NO_LOAD = { attended: 0, changeover: 0, unattended: 0, peopleHours: 0, machineHours: 0 };
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const minuteOf = (clock) => 60 * clock.slice(0, 2) + Number(clock.slice(3));
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** By unit of shop time, the week of the calendar that it lies in. 1970 began on a Thursday. */
function weeksOfUnits({ calendar }, end) {
  if (!calendar) return Array.from({ length: end }, () => 0);
  const weeks = [];
  for (let wall = Date.parse(`${calendar.start}Z`) / 60_000; weeks.length < end; wall++) {
    const [day, minute] = [Math.floor(wall / 1440) + 3, wall % 1440];
    const isOn = (row) => row.day === DAYS[day % 7] && minuteOf(row.from) <= minute && minute < minuteOf(row.to);
    if (calendar.lightsOut || calendar.shifts.some(isOn)) weeks.push(Math.floor(day / 7));
  }
  return weeks;
}

/** Looks at each person and machine in each unit of time. Gives the loads by group and week, and each person's time. */
function counted(shop, plan) {
  const end = Math.max(...plan.jobs.map(({ completion }) => completion));
  const clock = countedClock(shop, end);
  const weekOf = weeksOfUnits(shop, end);
  const times = Array.from({ length: end }, (_, time) => time);
  const weeks = end > 0 ? [...new Set(weekOf)] : [0];
  const loads = Object.fromEntries(shop.machineGroups.map(({ id }) => [id, weeks.map(() => ({ ...NO_LOAD }))]));
  const piecesOf = (row) => row.work ?? (row.worker === null ? [] : [{ ...row, kind: 'run' }]);
  const people = Object.fromEntries(plan.workers.map(({ id }) => [id, { there: [], worked: [] }]));
  for (const time of times) {
    const week = weeks.indexOf(weekOf[time]);
    const isNow = ({ start, end }) => start <= time && time < end;
    for (const { id: group, machines } of shop.machineGroups) {
      for (const machine of machines) {
        if (!clock.isThere(shop.machines?.find(({ id }) => id === machine) ?? {}, time, false)) continue;
        const load = loads[group][week];
        const rows = plan.schedule.filter((row) => row.machine === machine);
        const piece = rows.flatMap(piecesOf).find(isNow);
        load.machineHours++;
        if (piece) {
          load[piece.kind === 'run' ? 'attended' : 'changeover']++;
          people[piece.worker].worked.push({ week, group, time });
        } else if (rows.some((row) => isNow(row) && piecesOf(row).every(({ end }) => end <= time))) load.unattended++;
      }
    }
    for (const { id, workerGroup } of plan.workers) {
      const team = shop.workerGroups.find((each) => each.id === workerGroup);
      if (clock.isThere(team, time, true)) people[id].there.push({ week, time });
    }
  }
  for (const { id, machineGroup } of plan.workers) {
    const { there, worked } = people[id];
    weeks.forEach((_, week) => {
      const own = worked.filter((unit) => unit.week === week);
      const idle = there.filter((unit) => unit.week === week && own.every(({ time }) => time !== unit.time));
      for (const { group } of own) loads[group][week].peopleHours++;
      for (const { time } of idle) {
        const station = plan.stations?.findLast(({ worker, from }) => worker === id && from <= time);
        const place = { group: station?.machineGroup ?? machineGroup };
        const homes = plan.floaters.includes(id) ? (own.length > 0 ? own : worked) : [place];
        for (const { group } of homes) if (group !== null) loads[group][week].peopleHours += 1 / homes.length;
      }
    });
  }
  return { loads, people };
}

/** Returns the number of weeks. */
function expectCounted(shop, plan) {
  const { loads, people } = counted(shop, plan);
  const { weeks, groups } = weeklyLoads(shop, plan);
  for (const { id, byWeek } of groups) {
    expect(byWeek).toEqual(loads[id].map((load) => ({ ...load, peopleHours: expect.closeTo(load.peopleHours) })));
    for (const load of byWeek) expect(Math.max(peopleShare(load), machineShare(load))).toBeLessThan(1 + 1e-9);
  }
  const members = shiftCrews(shop, plan).flatMap((crew) => crew.people);
  expect(Object.fromEntries(members.map(({ id, work, hours }) => [id, [work, hours]]))).toEqual(
    Object.fromEntries(Object.entries(people).map(([id, { worked, there }]) => [id, [worked.length, there.length]])),
  );
  return weeks.length;
}

test('a load is a share of the hours that people and machines are there', () => {
  const { weeks, groups } = weeklyLoads(realShop(), realPlan());
  expect(weeks).toEqual([{ name: '1–2 Mar', from: 0, to: 285 }]);
  // Up to 285, Ana is there for 185, Bo for 80, C2 for 185 and the oven for 275.
  expect(groups.map((group) => group.total)).toEqual([
    { attended: 99, changeover: 0, unattended: 10, peopleHours: 185 + 80, machineHours: 285 + 185 },
    { attended: 30, changeover: 20, unattended: 0, peopleHours: 285, machineHours: 285 },
    { attended: 0, changeover: 0, unattended: 30, peopleHours: 0, machineHours: 275 },
  ]);
  expect(groups.map((group) => peopleShare(group.total))).toEqual([99 / 265, 50 / 285, null]);
  expect(groupRows(realShop(), realPlan()).map(({ work }) => work)).toEqual([99, 50, 0]);
});

test('the first and the last week are only what the plan takes of them, and a closed week is left out', () => {
  const shifts = ['Wed', 'Fri'].map((day) => ({ day, from: '08:00', to: '09:00' }));
  const clock = new WorkingTime({ start: '2027-12-16T12:00', shifts, closed: ['2027-12-22', '2027-12-24'] });
  expect(weeksUpTo(200, clock)).toEqual([
    { name: '16–19 Dec', from: 0, to: 60 },
    { name: '27 Dec–2 Jan 2028', from: 60, to: 180 },
    { name: '3–5 Jan 2028', from: 180, to: 200 },
  ]);
  expect(weeksUpTo(200, undefined)).toEqual([{ name: 'Whole plan', from: 0, to: 200 }]);
  const many = weeksUpTo(1e6, clock);
  expect([many.length, total(many.map(({ from, to }) => to - from))]).toEqual([105, 1e6]);
});

test("a real plan's loads are those of a count, unit by unit", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 70; seed++) {
    const drawn = randomRealShop(new Random(seed), { jobs: 7, steps: 3, teams: 4 });
    // Late on a Sunday, so that the plan runs into a second week.
    if (drawn.calendar) drawn.calendar.start = drawn.calendar.lightsOut ? '2027-02-28T21:50' : '2027-02-28T06:02';
    const shop = validateShop(drawn);
    const plan = await planShop(shop, { iterations: 1, float: seed % 2 ? 'all' : 'auto' }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    if (plan && expectCounted(shop, plan) > 1) {
      seen.add(`${shop.calendar.lightsOut ?? false} ${plan.floaters.length > 0}`);
    }
  }
  // Over several weeks: with and without the lights out, and with and without floaters.
  expect(seen.size).toBe(4);
});

test("under a roster by shift, people's hours count where their station is", async () => {
  let changes = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const drawn = randomRealShop(new Random(seed), { jobs: 7, steps: 3, teams: 3 });
    if (!drawn.calendar) continue;
    const shop = validateShop(drawn);
    const plan = await planShop(shop, { iterations: 1, roster: 'shift' }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    if (plan) expectCounted(shop, plan);
    changes += plan?.stations.filter(({ from }) => from > 0).length ?? 0;
  }
  expect(changes).toBeGreaterThan(0);
});

test("a plain plan's loads are those of a count, unit by unit", () =>
  checkProperty(25, randomMondays({ jobs: 8 }), fc.constantFrom('auto', 'all'), async (drawn, float) => {
    const shifts = ['Mon', 'Thu'].map((day) => ({ day, from: '08:00', to: '08:10' }));
    const shop = validateShop({ ...drawn, calendar: { start: '2027-03-03T12:00', shifts } });
    expectCounted(shop, await planShop(shop, { iterations: 1, float }, HOST));
  }));

test('people are listed shift by shift, under their usual hours', () => {
  const shop = realShop();
  shop.calendar.shifts.push(
    { day: 'Sat', from: '08:00', to: '12:00' },
    { name: 'Late', day: 'Sun', from: '22:00', to: '02:00' },
  );
  expect(
    shiftCrews(shop, realPlan()).map(({ name, times, people }) => [name, times, people.map(({ id }) => id)]),
  ).toEqual([
    ['Early', 'Mon–Tue 06:00–07:40; Sat 08:00–12:00', ['Ana']],
    ['Late', 'Mon–Tue 07:40–09:20; Sat 08:00–12:00; Sun 22:00–02:00', ['Bo']],
    ['All shifts', 'Mon–Tue 06:00–09:20; Sat 08:00–12:00; Sun 22:00–02:00', ['Cy']],
  ]);
});

test("time off is listed where it takes hours from the plan, and another's overtime is not time off", () => {
  const shop = realShop();
  shop.workerGroups[0].away = [
    { from: 100, to: 200 },
    { from: 280, to: 400 },
  ];
  const lost = (each) => timeOff(each, realPlan()).map(({ who, lost }) => [who, lost]);
  expect(lost(shop)).toEqual([
    ['O1', 10],
    ['Bo', 20],
    ['Ana', 5],
  ]);
  const overtime = { kind: 'overtime', workers: ['Ana'], date: '2027-03-01', from: '10:00', to: '10:30' };
  expect(lost(applyChanges(realShop(), [overtime]))).toEqual(lost(realShop()));
});
