import { UNASSIGNED } from '@shopcrew/core-model/indexed';
import { expect, test } from 'vitest';
import { periodsOf } from '../src/problem/periods.ts';
import { Roster, withStations } from '../src/schedule/roster.ts';
import { millOf, person, step } from './support.ts';

const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const daily = (...rows) => ({
  start: '2027-03-01T06:00',
  shifts: WEEK.flatMap((day) => rows.map(([from, to, name]) => ({ day, from, to, ...(name && { name }) }))),
});
const EARLY = ['06:00', '14:00', 'Early'];
const LATE = ['14:00', '22:00', 'Late'];
const problemOf = (calendar, ana) => millOf([step(1)], { calendar, workerGroups: [person('Ana', ana)] });

test.each([
  ['without a calendar there is one period', undefined, {}, [0]],
  ['a period begins with each early shift', daily(EARLY, LATE), { shift: 'Early' }, [0, 960, 1920]],
  ['and with each late shift', daily(EARLY, LATE), { shift: 'Late' }, [0, 480, 1440]],
  ['someone who works both has one period a day', daily(EARLY, LATE), {}, [0, 960, 1920]],
  ['a break of four hours begins none', daily(['06:00', '10:00'], ['14:00', '18:00']), {}, [0, 480, 960]],
  ['a longer break does', daily(['06:00', '10:00'], ['14:01', '18:01']), {}, [0, 240, 480]],
  ['with the lights out the night counts as time', { ...daily(EARLY), lightsOut: true }, {}, [0, 1440, 2880]],
  ['round the clock each named shift begins one', daily(EARLY, LATE, ['22:00', '06:00', 'Night']), {}, [0, 480, 960]],
  ['or else each day', daily(['00:00', '24:00']), {}, [0, 1080, 2520]],
])('%s', (_, calendar, ana, starts) => {
  expect([...periodsOf(problemOf(calendar, ana))[0].slice(0, 3)]).toEqual(starts);
});

test('the first group to book a period that has no station claims it, until that is taken back', () => {
  const problem = problemOf(daily(EARLY));
  const roster = new Roster(problem, withStations(problem, Int32Array.of(UNASSIGNED)));
  roster.claim(0, 1, 500, 600);
  expect([0, 1, 2].map((period) => roster.stationAt(0, period))).toEqual([UNASSIGNED, 1, UNASSIGNED]);
  expect([roster.admits(0, 0, 400, 480), roster.admits(0, 0, 400, 481), roster.admits(0, 1, 400, 481)]).toEqual([
    400, 960, 400,
  ]);
  roster.takeBack();
  expect(roster.admits(0, 0, 400, 481)).toBe(400);
});
