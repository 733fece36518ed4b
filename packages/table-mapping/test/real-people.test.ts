// Who and what is there when, and what each person may run.
import { ShopHours } from '@shopcrew/core-model/time';
import { Random } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { readCsvs, refusal, warned } from './support.ts';

/** A Monday. */
const START = '2027-03-01T00:00';
const TWO_SHIFTS = 'Shift,Day,From,To\nEarly,Mon-Fri,06:00,14:00\nLate,Mon-Fri,14:00,22:00';
const BY_SHIFT = 'Worker,Shift,Turning,Milling\nAna,early,x,x\nBen,Late shift,x,';
const read = (tables, options = {}) => readCsvs(tables, { start: START, ...options });
const teamsOf = ({ shop }, key) => shop.workerGroups.map((team) => team[key]);

/** The whole hours of a day in which a person or a machine is there while the shop's clock runs. */
function hoursOf({ shop }, id, day) {
  const hours = new ShopHours(shop);
  const team = shop.workerGroups.find((each) => each.id === id);
  const own = hours.of(team ?? shop.machines?.find((each) => each.id === id) ?? {}, team !== undefined);
  const at = (hour) => hours.clock.toWorking(hours.clock.start + 1440 * day + 60 * hour);
  return [...Array(24).keys()].filter((hour) => hours.timeThere(own, at(hour), at(hour + 1)) > 0);
}

/** `6-10 11-14` */
const spansOf = (...where) =>
  hoursOf(...where)
    .map((hour, i, all) => `${all[i - 1] === hour - 1 ? '' : ` ${hour}-`}${all[i + 1] === hour + 1 ? '' : hour + 1}`)
    .join('')
    .trim();

test('people and machines have the shifts that they name, or that their sheet is named after', async () => {
  const machines = 'Machine,Group,Shift\nL1,Turning,Late\nL2,Turning,"Early, Late"\nM1,Milling,';
  const reading = await read({ calendar: TWO_SHIFTS, skills: BY_SHIFT, machines });
  expect([teamsOf(reading, 'shift'), reading.shop.machines]).toEqual([
    ['Early', 'Late'],
    [{ id: 'L1', shift: 'Late' }],
  ]);
  expect(warned(reading)).toBe('');
  const sheets = { skills: null, 'team late': 'Name,Turning\nAna,x', 'team early': 'Name,Turning\nBen,x' };
  expect(teamsOf(await read({ calendar: TWO_SHIFTS, ...sheets }), 'shift')).toEqual(['Late', 'Early']);
  const rota = await read({ calendar: TWO_SHIFTS, rota: 'Employee,Shift\nBen,Early\nAna,Late' });
  expect([teamsOf(rota, 'shift'), warned(rota)]).toEqual([['Late', 'Early'], '']);
  expect(
    (await read({ calendar: TWO_SHIFTS, rota: 'Employee,Shift\nBen,Early\nAna,Late' }, { mapping: rota.mapping })).shop,
  ).toEqual(rota.shop);
});

test('a shift that the calendar lacks is asked about, and a person without one is warned of', async () => {
  const withBen = (shift) => read({ calendar: TWO_SHIFTS, skills: BY_SHIFT.replace('Late shift', shift) });
  expect((await refusal(withBen('Night'))).questions.map(({ id }) => id)).toEqual(['skills/Shift/Night']);
  expect(warned(await withBen(''))).toContain('No shift is given for "Ben"');
  expect(warned(await withBen('all'))).toBe('');
  expect(warned(await withBen('Early'))).toContain('Nobody has the shift "Late"');
  const teams = await read({ calendar: TWO_SHIFTS, skills: 'Worker,Shift,Turning\nAna,Red,x\nBen,Blue,x' });
  expect(warned(teams)).toContain('"Red" is no shift');
});

test("a shift's break is its own, and a mapping may still call its name a type", async () => {
  const calendar = 'Shift,Day,From,To,Type\nEarly,Mon,06:00,14:00,\nLate,Mon,10:00,18:00,\nEarly,Mon,11:00,12:00,Break';
  for (const options of [{}, { answers: { 'calendar/Shift': 'type' } }]) {
    const reading = await read({ calendar, skills: BY_SHIFT.replace(' shift', '') }, options);
    expect([spansOf(reading, 'Ana', 0), spansOf(reading, 'Ben', 0)]).toEqual(['6-11 12-14', '10-18']);
  }
});

test("a row for a person or a machine is their own hours, and leaves the others' as they are", async () => {
  const reading = await read({
    calendar: `Day,From,To,Who,Type
Mon-Fri,08:00,16:00,,
Mon-Fri,06:00,12:00,Ana,
2027-03-02,16:00,20:00,Ben,Overtime
Wed,14:00,16:00,M1,Maintenance
2027-03-04,08:00,10:00,Turning,Maintenance`,
  });
  const week = (id) => [0, 1, 2, 3].map((day) => spansOf(reading, id, day));
  expect(week('Ana')).toEqual(['6-12', '6-12', '6-12', '6-12']);
  expect(week('Ben')).toEqual(['8-16', '8-20', '8-16', '8-16']);
  expect(week('M1')).toEqual(['6-16', '6-20', '6-14', '6-16']);
  expect(week('L2')).toEqual(['6-16', '6-20', '6-16', '6-8 10-16']);
  expect(warned(reading)).toBe('');
});

test('in any rota, each person is there in just the hours that their rows give', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const random = new Random(seed);
    const span = () => ((from) => [from, from + 1 + random.below(9)])(random.below(14));
    const usual = { Early: span(), Late: span(), ...(random.below(2) && { Cy: span() }) };
    const shiftOf = { Ana: 'Early', Ben: 'Late', Cy: usual.Cy ? 'Cy' : 'Early' };
    const dated = Object.keys(shiftOf).map((id) => ({
      id,
      day: random.below(7),
      hours: span(),
      isOff: random.below(2),
    }));
    const closed = 7 + random.below(5);
    const date = (day) => `2027-03-${String(day + 1).padStart(2, '0')}`;
    const clocks = (hours) => hours.map((hour) => `${hour}:00`).join();
    const calendar = [
      'Shift,Worker,Day,From,To,Type',
      ...Object.entries(usual).map(
        ([name, hours]) => `${name === 'Cy' ? ',Cy' : `${name},`},Mon-Fri,${clocks(hours)},`,
      ),
      ...dated.map(({ id, day, hours, isOff }) => `,${id},${date(day)},${clocks(hours)},${isOff ? 'Leave' : ''}`),
      `,,${date(closed)},,,`,
    ].join('\n');
    const reading = await read({ calendar, skills: `${BY_SHIFT}\nCy,Early,x,` });
    for (const { id, day: odd, hours, isOff } of dated) {
      for (let day = 0; day < 14; day++) {
        const within = ([from, to], hour) => from <= hour && hour < to;
        const isUsual = (hour) => day % 7 < 5 && day !== closed && within(usual[shiftOf[id]], hour);
        const isThere = (hour) =>
          day !== odd ? isUsual(hour) : isOff ? isUsual(hour) && !within(hours, hour) : within(hours, hour);
        expect(hoursOf(reading, id, day), `${id} on day ${day} of\n${calendar}`).toEqual(
          [...Array(24).keys()].filter(isThere),
        );
      }
    }
  }
});

test('a date alone is the whole day, and a row that names nobody is for the whole shop', async () => {
  const reading = await read({
    calendar: 'Day,From,To\nMon-Fri,08:00,16:00',
    leave:
      'Name,From,To,Status\nAna,2027-03-02,2027-03-03,Approved\nBen,2027-03-04,,\nBen,2027-03-01,,Rejected\n,2027-03-08,,\n,2027-03-09 12:00,2027-03-09 14:00,',
    downtime: 'Machine,Date,Start time,End time\nM1,2027-03-01,09:00,11:00',
  });
  expect(teamsOf(reading, 'away')).toEqual([
    [{ from: '2027-03-02T00:00', to: '2027-03-04T00:00' }],
    [{ from: '2027-03-04T00:00', to: '2027-03-05T00:00' }],
  ]);
  expect([0, 7, 8].map((day) => spansOf(reading, 'M1', day))).toEqual(['8-9 11-16', '', '8-12 14-16']);
  expect(warned(reading)).toBe('');
});

test.each([
  ['Name,From,Back on\nAna,2027-03-02,2027-03-04', '2027-03-02T00:00', '2027-03-04T00:00'],
  ['Name,Date,Days\nAna,2027-03-02,3', '2027-03-02T00:00', '2027-03-05T00:00'],
  ['Name,Date,Start,Duration (h)\nAna,2027-03-02,08:00,4', '2027-03-02T08:00', '2027-03-02T12:00'],
  ['Name,Date,From,To\nAna,2027-03-02,22:00,06:00', '2027-03-02T22:00', '2027-03-03T06:00'],
  ['Name,From,To\nAna,60,480', 60, 480],
])('leave may be written as %j', async (leave, from, to) => {
  const reading = await read({ leave });
  expect([teamsOf(reading, 'away')[0], warned(reading)]).toEqual([[{ from, to }], '']);
});

test('an unknown word on a date of one machine is time off, with a warning', async () => {
  const reading = await read({
    calendar: 'Day,From,To,Machine,Description\nMon,08:00,16:00,,\n2027-03-01,08:00,12:00,M1,Oil change',
  });
  expect([spansOf(reading, 'M1', 0), warned(reading)]).toEqual(['12-16', expect.stringContaining('"Oil change"')]);
});

test('the leave of someone unknown never closes the shop', async () => {
  const reading = await read({ leave: 'Employee,From,To\nAnna,2027-03-02,2027-03-03' });
  expect([reading.shop.calendar.closed, warned(reading)]).toEqual([
    undefined,
    expect.stringContaining('"Anna" is none'),
  ]);
  expect((await refusal(read({ leave: 'Kollege,From,To\nZed,2027-03-02,2027-03-03' }))).questions).toHaveLength(1);
});

test('a machine that is down is left out, unless it is known when it is back', async () => {
  const machines =
    'Machine,Group,Status,Down until\nL1,Turning,down,2027-03-02\nL2,Turning,down,\nL3,Turning,down,\nM1,Milling,,';
  const { shop } = await read({ machines, away: 'Machine,From,To\nL2,2027-02-26,2027-03-01' });
  expect(shop.machineGroups[0].machines).toEqual(['L1', 'L2']);
  expect(shop.machines.map(({ away }) => away[0].to)).toEqual(['2027-03-03T00:00', '2027-03-02T00:00']);
});

test('a column for a machine says who may not run the others of its group', async () => {
  const reading = await read({ skills: 'Worker,L1,L2,M1\nAna,x,,x\nBen,x,x,' });
  expect([teamsOf(reading, 'except'), warned(reading)]).toEqual([[['L2'], undefined], '']);
  expect(warned(await read({ skills: 'Worker,L1,M1\nAna,x,x' }))).toContain('but not "L2"');
});

test('percentages are speeds, and levels are if the settings say so', async () => {
  const percent = await read({ skills: 'Worker,Turning,Milling\nAna,100%,80%\nBen,120%,0%' });
  expect([teamsOf(percent, 'speeds'), warned(percent)]).toEqual([[{ Milling: 80 }, { Turning: 120 }], '']);
  const skills = 'Worker,Turning,Milling\nAna,3,2\nBen,1,';
  expect(teamsOf(await read({ skills }), 'speeds')).toEqual([undefined, undefined]);
  const settings = 'Setting,Value\nlevel 1,0.5\nLevel 2,70%';
  expect(teamsOf(await read({ skills, settings }), 'speeds')).toEqual([{ Milling: 70 }, { Turning: 50 }]);
});

test('a row that names groups and machines is no header', async () => {
  const reading = await read({ skills: 'Worker,Pinned to,Except,Turning\nAna,,L1,x\nBen,,,x\nCy,Turning,L2,130%' });
  expect(teamsOf(reading, 'except')).toEqual([['L1'], undefined, ['L2']]);
});

test('a rating is no speed', async () => {
  const reading = await read({ skills: 'Worker,Performance,Turning\nAna,4,x\nBen,2,x' });
  expect([teamsOf(reading, 'speeds'), warned(reading)]).toEqual([
    [undefined, undefined],
    expect.stringContaining('no percentages'),
  ]);
});

test('the settings turn the lights out, and give the goal', async () => {
  const reading = await read({ calendar: TWO_SHIFTS, settings: 'Setting,Value\nLights out,yes\nGoal,count' });
  expect([reading.shop.calendar.lightsOut, reading.goal]).toEqual([true, 'count']);
});

test('dated overtime is the own of those who work it, and a due date counts it', async () => {
  const { shop } = await read({
    operations: 'Job,Machine,Duration,Due\nA,M1,60,2027-03-01\nB,M1,60,',
    calendar:
      'Day,From,To,Who,Type\nMon-Fri,08:00,16:00,,\n2027-03-01,16:00,18:00,Ben,Overtime\n2027-03-06,08:00,12:00,,Overtime',
  });
  const saturday = { from: '2027-03-06T08:00', to: '2027-03-06T12:00' };
  expect(teamsOf({ shop }, 'extra')).toEqual([
    [saturday],
    [{ from: '2027-03-01T16:00', to: '2027-03-01T18:00' }, saturday],
  ]);
  expect(shop.calendar.shifts).toHaveLength(5);
  expect(shop.jobs).toMatchObject([{ due: 600, dueAt: '2027-03-01' }, { weight: 0 }]);
});
