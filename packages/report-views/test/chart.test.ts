import { validateShop } from '@shopcrew/core-model';
import { ShopHours, WorkingTime } from '@shopcrew/core-model/time';
import { stepWaitsIn, waitsIn } from '@shopcrew/plan-analysis';
import { planShop } from '@shopcrew/planner';
import { Random, range, sum } from '@shopcrew/primitives';
import { insightsOf, packReport, timeFormat, unpackReport } from '@shopcrew/report';
import { checkProperty, randomCalendars, randomRealShop, realPlan, realShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeAxis } from '../src/gantt/axis.ts';
import { barsOf } from '../src/gantt/bars.ts';
import { Gaps } from '../src/gantt/gaps.ts';
import { lanesOf, lanesWith } from '../src/gantt/lanes.ts';
import { traceOf, withParts } from '../src/gantt/trace.ts';
import { viewOf } from '../src/view.ts';

function chartOf(shop, plan) {
  const view = viewOf({ shop, plan, insights: insightsOf(shop, plan) });
  const [allGaps, axis] = [new Gaps(view), timeAxis(view.end, view.time)];
  const bars = barsOf(view, allGaps);
  const [machines, people] = ['machine', 'worker'].map((by) => lanesOf(view, bars, allGaps, by, axis));
  return { shop, plan, view, axis, bars, machines, people };
}

const example = chartOf(realShop(), realPlan());
const charts = [example];
for (let seed = 1; seed <= 40; seed++) {
  const shop = validateShop(randomRealShop(new Random(seed), { jobs: 6, steps: 3, teams: 4 }));
  const host = { elapsed: () => 0, pause: async () => undefined };
  const plan = await planShop(shop, { iterations: 1 }, host).catch((error) => {
    if (error.code !== 'unstaffable') throw error;
  });
  if (plan) charts.push(chartOf(shop, plan));
}

const spans = (items) => items.map(({ kind, start, end }) => `${kind} ${start}-${end}`);
const covering = (items, time) => items.filter(({ start, end }) => start <= time && time < end);

test('the worked example has its pieces, its pause for downtime, its outside step and its waits', () => {
  const drawn = example.machines.map(({ name, group, bars, gaps }) => [
    name || group,
    ...spans([...bars.items, ...gaps.flatMap(({ items }) => items)]),
  ]);
  expect(drawn).toEqual([
    ['C1', 'attended 50-100', 'attended 100-120', 'unattended 120-130'],
    ['C2', 'attended 0-9', 'attended 9-29', 'off-shift 100-200'],
    ['P1', 'changeover 10-30', 'held 30-200', 'attended 200-230'],
    ['O1', 'unattended 130-150', 'held 150-160', 'unattended 160-170', 'down 150-160'],
    ['Outside', 'outside 240-280'],
    ['Waits', 'wait 170-200', 'wait 230-240', 'wait 280-285'],
  ]);
  expect(example.bars.filter(({ takesOverFrom }) => takesOverFrom)).toMatchObject([
    { worker: 'Bo', takesOverFrom: 'Ana' },
  ]);
  expect(example.bars.filter(({ handsOverTo }) => handsOverTo)).toMatchObject([{ worker: 'Ana', handsOverTo: 'Bo' }]);
});

test('an outside step that is all wait is drawn as outside', () => {
  const [shop, plan] = [realShop(), realPlan()];
  Object.assign(shop.jobs[1].operations[1], { duration: 0, wait: 45 });
  plan.schedule.find(({ machine }) => machine === '').end = 240;
  const { bars } = chartOf(shop, plan);
  expect(spans(bars.filter(({ row }) => row.machine === ''))).toEqual(['outside 240-285']);
});

test("a step's bars have its unattended time as the shop gives it, and leave no hole", () => {
  for (const { shop, view, bars } of charts) {
    for (const row of view.rows.filter(({ machine, start, end }) => machine !== '' && end > start)) {
      const step = shop.jobs.find(({ id }) => id === row.job).operations[row.operation - 1];
      const options = step.options?.filter(({ machine }) => machine === row.machine) ?? [step];
      const own = bars.filter((bar) => bar.row === row && bar.kind !== 'wait');
      const alone = sum(own.map(({ kind, start, end }) => (kind === 'unattended' ? end - start : 0)));
      expect(options.map(({ unattended = step.unattended ?? 0 }) => unattended)).toContain(alone);
      expect(own.map(({ end }) => end)).toEqual([...own.slice(1).map(({ start }) => start), row.end]);
    }
  }
  expect(new Set(charts.flatMap(({ bars }) => bars.map(({ kind }) => kind))).size).toBe(6);
});

test('at each moment a lane has one bar at most, and a gap just if its owner is not there', () => {
  const seen = new Set();
  for (const { shop, plan, view, machines, people } of charts) {
    const hours = new ShopHours(shop);
    const teamOf = (name) =>
      shop.workerGroups.find(({ id }) => id === plan.workers.find(({ id }) => id === name).workerGroup);
    const owners = [
      ...machines.map((lane) => [lane, hours.of(shop.machines?.find(({ id }) => id === lane.name) ?? {}, false)]),
      ...people.map((lane) => [lane, hours.of(teamOf(lane.name), true)]),
    ];
    const faults = owners.flatMap(([lane, own]) =>
      range(Math.min(view.end, 300)).filter((time) => {
        const bars = covering(lane.bars.items, time);
        const gaps = lane.gaps
          .flatMap(({ items }) => covering(items, time))
          .filter(({ kind }) => kind !== 'lights-out');
        const absent = 1 - hours.timeThere(own, time, time + 1);
        for (const { kind } of gaps) seen.add(kind);
        return bars.length > 1 || gaps.length !== absent || (absent && bars.some(({ kind }) => kind !== 'held'));
      }),
    );
    expect(faults).toEqual([]);
  }
  expect([...seen].sort()).toEqual(['down', 'leave', 'off-shift']);
});

test('outside steps and waits take as many lanes as there are of them at once', () => {
  for (const { bars, machines } of charts) {
    for (const [group, kind] of [
      ['Outside', 'outside'],
      ['Waits', 'wait'],
    ]) {
      const own = bars.filter((bar) => bar.kind === kind);
      const lanes = machines.filter((lane) => lane.group === group);
      expect(lanes).toHaveLength(Math.max(0, ...own.map(({ start }) => covering(own, start).length)));
      expect(lanes.flatMap((lane) => lane.bars.items)).toHaveLength(own.length);
    }
  }
});

test("an assembly's trace leads from its part's last bar to its own first run", () => {
  const { view, machines, axis } = example;
  const whole = view.jobs.get('Whole');
  const lanes = lanesWith(machines, withParts(view, whole));
  const { links } = traceOf(view, whole, lanes, axis);
  expect(lanes.map(({ name, group }) => name || group)).toEqual(['C1', 'P1', 'O1', 'Outside', 'Waits']);
  expect(links.filter(({ isPart }) => isPart)).toMatchObject([
    {
      before: { lane: 4 },
      after: { lane: 1, from: axis.place(view.rows.find(({ job }) => job === 'Whole').start, 'start') },
    },
  ]);
});

test("the waits of a job's steps add up to those of the job", () => {
  for (const { shop, plan } of charts) {
    const [routeOf, waitsOf] = [stepWaitsIn(shop, plan), waitsIn(shop, plan)];
    for (const job of shop.jobs) {
      const waiting = waitsOf(job.id).filter(
        ({ kind }) => !['route', 'release', 'overdue', 'outside', 'drying'].includes(kind),
      );
      const steps = routeOf(job.id).flatMap(({ waits }) => waits);
      expect(sum(steps.map(({ length }) => length))).toBe(sum(waiting.map(({ length }) => length)));
    }
  }
});

test("a real shop's report gives back the same plan, but for the dates that the calendar gives", () => {
  for (const { shop, plan, view } of charts) {
    const undated = { startsAt: undefined, endsAt: undefined };
    const schedule = plan.schedule.map((row) => (row.end > row.start ? { ...row, ...undated } : row));
    const packed = JSON.stringify(packReport({ shop, plan, insights: view.insights }));
    expect(unpackReport(JSON.parse(packed))).toEqual({ shop, plan: { ...plan, schedule }, insights: view.insights });
  }
});

test('the axis has a band just where the shop closes, and each hour stands at its own time', () =>
  checkProperty(100, randomCalendars(), fc.integer({ min: 1, max: 3000 }), (calendar, end) => {
    const [clock, axis] = [new WorkingTime(calendar), timeAxis(end, timeFormat({ calendar }))];
    const times = Array.from({ length: end }, (_, time) => time);
    const closures = times.filter((time) => clock.toWall(time, 'start') > clock.toWall(time, 'end'));
    expect(axis.closed).toEqual({
      from: closures.map((time) => axis.place(time, 'end')),
      to: closures.map((time) => axis.place(time, 'start')),
    });
    const clockAt = new Map(
      times.map((time) => [
        axis.place(time, 'start'),
        new Date(60_000 * clock.toWall(time, 'start')).toISOString().slice(11, 16),
      ]),
    );
    for (const { place, label } of axis.ticks(0, axis.length - 1, 1)[1]) expect(label).toBe(clockAt.get(place));
  }));

test('a job that misses its date by closed hours only is drawn as late', async () => {
  const shop = validateShop({
    calendar: { start: '2027-03-01T06:00', shifts: [{ day: 'Mon', from: '06:00', to: '14:00' }] },
    machineGroups: [{ id: 'Paint', machines: ['P1', 'P2'] }],
    workerGroups: [{ id: 'Painters', size: 2, skills: ['Paint'] }],
    jobs: [60, 0].map((wait, j) => ({ id: `J${j}`, due: 480, operations: [{ group: 'Paint', duration: 480, wait }] })),
  });
  const plan = await planShop(shop, { iterations: 1 }, { elapsed: () => 0, pause: async () => undefined });
  expect([plan.lateJobs, [...chartOf(shop, plan).view.late]]).toEqual([0, ['J0']]);
});
