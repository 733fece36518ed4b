// What a foreman would object to in a plan, though the checker passes it.
import { validateShop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { runCount } from '@shopcrew/testing';
import { describe, expect, test } from 'vitest';
import { DAY, Foreman } from './foreman.ts';
import { plan } from './support.ts';

const twoShifts = (seed) => generateShop({ twoShifts: true, jobs: 40, seed });
const READINGS = ['idleBesideLateWork', 'needlessHandovers', 'needlessVisits', 'earlyChangeovers'];
const complaintsOf = (shop, result) => READINGS.flatMap((reading) => new Foreman(shop, result)[reading]());

test.each([{ roster: 'plan' }, { roster: 'shift' }, { float: 'all' }])(
  'with %o nobody idles beside late work, or moves or hands over for nothing, and no changeover is a day early',
  async (options) => {
    for (const seed of range(runCount({ quick: 3, slow: 24 })).map((i) => 5 + 2 * i)) {
      const shop = twoShifts(seed);
      const result = await plan(shop, { ...options, goal: ['latest', 'total', 'count'][seed % 3], iterations: 2 });
      expect(complaintsOf(shop, result), `seed ${seed}`).toEqual([]);
    }
  },
);

test.each([{ roster: 'shift' }, { float: 'all' }])(
  'with %o nobody changes group if no job can gain',
  async (options) => {
    for (const seed of range(runCount({ quick: 1, slow: 8 }))) {
      const drawn = twoShifts(seed + 1);
      const shop = { ...drawn, jobs: drawn.jobs.map((job) => ({ ...job, due: job.due + 60 * DAY })) };
      const result = await plan(shop, { ...options, goal: 'count', iterations: 2 });
      const foreman = new Foreman(shop, result);
      expect(
        shop.workerGroups.filter((person) => foreman.visitsOf(person).length > 1),
        `seed ${seed + 1}`,
      ).toEqual([]);
    }
  },
);

const person = (id, skills, more) => ({ id, size: 1, skills, shift: 'Early', ...more });
const shopOf = (workerGroups, jobs, changeovers) =>
  validateShop({
    calendar: twoShifts(1).calendar,
    machineGroups: [
      { id: 'Lathe', machines: ['L1', 'L2'], changeovers },
      { id: 'Mill', machines: ['M1', 'M2'] },
    ],
    machines: [],
    workerGroups,
    jobs,
  });

test.each([{ roster: 'shift' }, { float: 'all' }])(
  'with %o someone who is ill for three days is covered for those, and then both are at home again',
  async (options) => {
    const days = range(10);
    const people = [
      person('Ana', ['Lathe', 'Mill'], { home: 'Lathe', away: [{ from: 2 * DAY, to: 5 * DAY }] }),
      person('Bo', ['Lathe', 'Mill'], { home: 'Mill' }),
      person('Cy', ['Mill']),
    ];
    // Each day has a shift's work for the lathes. The mills have a shift's too, and more on the days when Ana is well.
    const ordersOn = (day) => ['Lathe', 'Lathe', 'Mill', 'Mill', ...(day < 2 || day > 4 ? ['Mill'] : [])];
    const jobs = days.flatMap((day) =>
      ordersOn(day).map((group, i) => ({
        id: `J${day}.${i}`,
        release: day * DAY,
        due: (day + 1) * DAY,
        operations: [{ group, duration: 200 }],
      })),
    );
    const shop = shopOf(people, jobs);
    const result = await plan(shop, { ...options, goal: 'total', iterations: 10 });
    const weeksOf = (who) => {
      const pieces = new Foreman(shop, result).piecesOf(who);
      const groupsOn = (day) =>
        new Set(pieces.filter(({ start }) => Math.floor(start / DAY) === day).map(({ group }) => group[0]));
      return days.map((day) => [...groupsOn(day)].join('+') || '-').join('');
    };
    expect([result.lateJobs, ...people.map(weeksOf)]).toEqual([0, 'LL---LLLLL', 'MMLLLMMMMM', 'MMMMMMMMMM']);
  },
);

describe('the foreman objects', () => {
  const people = [
    person('Ana', ['Lathe', 'Mill']),
    person('Bo', ['Lathe', 'Mill']),
    person('Cy', ['Lathe'], { shift: 'Late' }),
  ];
  const piece = (worker, start, end, kind = 'run') => ({ kind, worker, start, end });

  /** Each row is a job of one step of 60 minutes. */
  function complaintsAbout(due, ...rows) {
    const jobs = rows.map(([machine], j) => ({ id: `J${j}`, due, operations: [{ machine, duration: 60 }] }));
    const schedule = rows.map(([machine, ...work], j) => {
      const { start } = work.find(({ kind }) => kind === 'run');
      return { job: `J${j}`, operation: 1, machine, start, end: work.at(-1).end, work };
    });
    const ends = schedule.map(({ job, end }) => ({ id: job, completion: end, lateness: end - due }));
    return complaintsOf(shopOf(people, jobs), { schedule, jobs: ends, floaters: ['Ana', 'Bo', 'Cy'] });
  }

  test('to late work that waits for no one', () => {
    expect(complaintsAbout(0, ['L1', piece('Ana', 100, 160)])).toEqual(['J0 could be complete 100 sooner']);
  });

  test('to a handover of what one person could do sooner', () => {
    const handedOver = ['L2', piece('Ana', 450, 480), piece('Cy', 480, 510)];
    expect(complaintsAbout(9000, ['L1', piece('Ana', 0, 60)], handedOver)).toEqual(['J1/1 is handed over']);
  });

  test('to a visit where someone is idle', () => {
    const rows = [
      ['L1', piece('Ana', 0, 60)],
      ['M1', piece('Bo', 0, 60)],
      ['M1', piece('Ana', 60, 120)],
    ];
    expect(complaintsAbout(9000, ...rows)).toEqual(['Ana goes to Mill at 60']);
  });

  test('to a changeover on the day before', () => {
    const early = ['L1', piece('Ana', 0, 20, 'changeover'), piece('Ana', 1000, 1060)];
    expect(complaintsAbout(9000, early)).toEqual(['J0/1 is changed over a day early']);
  });
});
