// Changes in random sequences, against a diary of the wall clock that knows nothing of shop time.
import { Random, range } from '@shopcrew/primitives';
import { runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { applyChanges, validateShop } from '../src/index.ts';
import { formatClock, formatMoment, parseMoment, ShopHours } from '../src/time/index.ts';

const MONDAY = parseMoment('2027-03-01T00:00');
const HOURS = range(240).slice(6);
const SHIFTS = { Early: [6, 14], Late: [14, 22] };
const momentOf = (hour) => formatMoment(MONDAY + 60 * hour);
const within = (spans, hour) => spans.some(([from, to]) => from <= hour && hour < to);

function isOnShift(shift, hour) {
  const day = Math.floor(hour / 24);
  return day % 7 < 5 && day !== 2 && within([SHIFTS[shift] ?? [6, 22]], hour % 24);
}

function shopWith(lightsOut) {
  const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].flatMap((day) =>
    Object.entries(SHIFTS).map(([name, [from, to]]) => ({
      name,
      day,
      from: formatClock(60 * from),
      to: formatClock(60 * to),
    })),
  );
  return validateShop({
    calendar: { start: momentOf(6), shifts, closed: ['2027-03-03'], lightsOut },
    machineGroups: [{ id: 'Mill', machines: ['M'] }],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Mill'], shift: 'Early' },
      { id: 'Bo', size: 1, skills: ['Mill'], shift: 'Late' },
      { id: 'Cy', size: 1, skills: ['Mill'] },
    ],
    jobs: [{ id: 'A', due: 0, operations: [{ machine: 'M', duration: 5 }] }],
  });
}

/** Returns a change, and writes it into the diary. */
function randomChange(random, diary) {
  const people = [...diary.people];
  const [name, person] = people[random.below(people.length)];
  const from = random.between(6, 200);
  const to = from + random.between(1, 23);
  const shift = ['Early', 'Late', null][random.below(3)];
  switch (random.below(6)) {
    case 0:
      person.leave.push([from, to]);
      return { kind: 'leave', workers: [name], from: momentOf(from), to: momentOf(to) };
    case 1:
      person.shift = shift;
      return { kind: 'shift', workers: [name], shift };
    case 2:
      diary.due = from;
      return { kind: 'job', job: 'A', due: momentOf(from) };
    case 3:
      if (diary.people.has('New for Mill')) return randomChange(random, diary);
      diary.people.set('New for Mill', { shift, leave: [], extra: [] });
      return { kind: 'hire', machineGroup: 'Mill', ...(shift && { shift }) };
    default: {
      person.extra.push([from, to]);
      const [date, clock] = momentOf(from).split('T');
      return { kind: 'overtime', workers: [name], date, from: clock, to: momentOf(to).slice(11) };
    }
  }
}

function hoursThere(shop, team) {
  const time = new ShopHours(shop);
  const hours = time.of(team, true);
  const at = (hour) => time.clock.toWorking(MONDAY + 60 * hour);
  return HOURS.filter((hour) => time.timeThere(hours, at(hour), at(hour + 1)) === 60);
}

test('two people may each be given the same overtime, and a later hire has none of it', () => {
  const saturday = { kind: 'overtime', date: '2027-03-06', from: '06:00', to: '08:00' };
  const shop = applyChanges(shopWith(false), [
    { ...saturday, workers: ['Ana'] },
    { ...saturday, workers: ['Cy'] },
    { kind: 'hire', machineGroup: 'Mill' },
  ]);
  const weekends = shop.workerGroups.map((team) => hoursThere(shop, team).filter((hour) => within([[120, 168]], hour)));
  expect(weekends).toEqual([[126, 127], [], [126, 127], []]);
});

test('after any sequence of changes everyone has just their own hours, and the due date is where it was put', () => {
  for (const seed of range(runCount({ quick: 100, slow: 1000 }))) {
    const random = new Random(seed);
    const lightsOut = seed % 3 === 0;
    let shop = shopWith(lightsOut);
    const people = new Map(shop.workerGroups.map(({ id, shift }) => [id, { shift, leave: [], extra: [] }]));
    const diary = { people, due: 6 };
    for (let i = 0; i < 8; i++) shop = applyChanges(shop, [randomChange(random, diary)]);
    for (const team of shop.workerGroups) {
      const { shift, leave, extra } = people.get(team.id);
      const expected = HOURS.filter((hour) => (isOnShift(shift, hour) || within(extra, hour)) && !within(leave, hour));
      expect(hoursThere(shop, team), `seed ${seed}, ${team.id}`).toEqual(expected);
    }
    const allExtra = [...people.values()].flatMap(({ extra }) => extra);
    const isOpen = (hour) => lightsOut || isOnShift(null, hour) || within(allExtra, hour);
    expect(shop.jobs[0].due, `seed ${seed}`).toBe(60 * HOURS.filter((hour) => hour < diary.due && isOpen(hour)).length);
  }
});
