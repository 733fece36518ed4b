import { validatePlan, validateShop } from '@shopcrew/core-model';
import { row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan } from '../src/index.ts';

const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const daily = (...rows) => ({
  start: '2027-03-01T06:00',
  shifts: WEEK.flatMap((day) => rows.map(([from, to, name]) => ({ day, from, to, name }))),
});
const DAYS = daily(['06:00', '14:00']);
const station = (machineGroup, from, to, worker = 'Ana') => ({ worker, machineGroup, from, to });

/** Ana cuts from 0 to 30, and paints for 20 from `change` on. */
function planned(calendar, change, own = {}) {
  const shop = {
    calendar,
    machineGroups: ['Cut', 'Paint', 'Oven'].map((id) => ({ id, machines: [id] })),
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Cut', 'Paint'], ...own }],
    jobs: [
      { id: 'A', due: 0, operations: [{ machine: 'Cut', duration: 30 }] },
      { id: 'B', due: 0, operations: [{ machine: 'Paint', duration: 20 }] },
    ],
  };
  const schedule = [row('A', 1, 'Cut', 'Ana', [0, 30]), row('B', 1, 'Paint', 'Ana', [change, change + 20])];
  const plan = {
    lmax: change + 20,
    roster: 'shift',
    stations: [station('Cut', 0, change), station('Paint', change, change + 20)],
    jobs: schedule.map(({ job, end }) => ({ id: job, completion: end, lateness: end })),
    schedule,
    ...placedIn('Cut'),
  };
  return { shop, plan, stations: plan.stations };
}

function placedIn(machineGroup) {
  return {
    staffing: { Cut: 0, Paint: 0, Oven: 0, ...(machineGroup && { [machineGroup]: 1 }) },
    assignments: machineGroup ? [{ workerGroup: 'Ana', machineGroup, workers: 1 }] : [],
    workers: [{ id: 'Ana', workerGroup: 'Ana', machineGroup }],
  };
}

const faultsOf = ({ shop, plan }) => checkPlan(validateShop(shop), validatePlan(plan)).faults;
const rulesOf = (both) => [...new Set(faultsOf(both).map(({ rule }) => rule))];
const set = Object.assign;

const THREE = daily(['06:00', '14:00', 'Early'], ['14:00', '22:00', 'Late'], ['22:00', '06:00', 'Night']);
const overtime = (from, to) => ({ extra: [{ from: `2027-03-01T${from}`, to: `2027-03-01T${to}` }] });
test.each([
  ['overnight, and not within a shift', DAYS, {}, [480, 960], [479, 481]],
  ['after more than four hours off', daily(['06:00', '08:00'], ['12:01', '14:00']), {}, [120], [119]],
  ['not after just four hours off', daily(['06:00', '08:00'], ['12:00', '14:00']), {}, [240], [120]],
  ['not for leave', DAYS, { away: [{ from: 30, to: 400 }] }, [480], [400]],
  ['after their own overtime, and not before it', DAYS, overtime('16:00', '17:00'), [540], [480]],
  ['before their overtime, if it is hours later', DAYS, overtime('18:01', '19:00'), [480, 539], [500]],
  ['between their own shifts', THREE, { shift: 'Early' }, [1440], [400, 1441]],
  ['at each named shift, if they have no breaks', THREE, {}, [480, 960, 1440], [479, 1080]],
  ['at midnight, if no shift has a name', { start: DAYS.start }, {}, [1080, 2520], [1079, 1440]],
  ['at midnight too if only a holiday is a break', { start: DAYS.start, closed: ['2027-03-09'] }, {}, [1080], [1081]],
  ['only at weekends, if those are their breaks', { ...THREE, shifts: THREE.shifts.slice(0, 15) }, {}, [7200], [480]],
  ['overnight with the lights out', { ...DAYS, lightsOut: true }, {}, [1440], [400, 1441]],
  ['never without a calendar', undefined, {}, [], [30, 1440]],
])('people change group %s', (_, calendar, own, allowed, refused) => {
  expect(allowed.flatMap((change) => faultsOf(planned(calendar, change, own)))).toEqual([]);
  expect(refused.map((change) => rulesOf(planned(calendar, change, own)))).toEqual(refused.map(() => ['station']));
});

function brokenAfter(spoil, change = 480) {
  const both = planned(DAYS, change);
  spoil(both);
  return rulesOf(both);
}

test.each([
  ['stations with a gap that holds a night', ({ stations }) => (stations[0].to = 30)],
  [
    'work across two stations of its group',
    ({ stations }) => stations.splice(0, 1, station('Cut', 0, 9), station('Cut', 9, 30)),
  ],
  [
    'dates at the closing and the opening',
    ({ stations }) => set(stations[0], { fromAt: DAYS.start, toAt: '2027-03-01T14:00' }),
  ],
  [
    'a running step outside any station',
    ({ shop, plan, stations }) => {
      shop.jobs[0].operations[0].status = 'running';
      set(plan, placedIn('Paint'));
      stations.shift();
    },
  ],
  [
    'more people in a group than machines',
    ({ shop, plan }) => {
      shop.workerGroups.push({ id: 'Bo', size: 1, skills: ['Cut'] });
      plan.workers.push({ id: 'Bo', workerGroup: 'Bo', machineGroup: 'Cut' });
      plan.assignments.push({ workerGroup: 'Bo', machineGroup: 'Cut', workers: 1 });
      plan.staffing.Cut = 2;
    },
  ],
])('%s is sound', (_, change) => expect(brokenAfter(change)).toEqual([]));

test('a floater changes group at any time, with stations or without', () => {
  const floating = { ...placedIn(null), floaters: ['Ana'] };
  expect(brokenAfter(({ plan }) => set(plan, floating), 30)).toEqual([]);
  expect(brokenAfter(({ plan }) => set(plan, floating, { stations: [] }), 30)).toEqual([]);
});

test.each([
  ['work without stations', 'station', ({ plan }) => delete plan.stations],
  ['work that outlasts its station', 'station', ({ stations }) => (stations[0].to = 29)],
  ['work before its station', 'station', ({ stations }) => (stations[0].from = 1)],
  ['work at a station of another group', 'station', ({ stations }) => (stations[1].machineGroup = 'Cut')],
  ['stations that overlap', 'station', ({ stations }) => (stations[0].to = 481)],
  ['stations out of order', 'station', ({ stations }) => stations.reverse()],
  ['a station that ends before it begins', 'station', ({ stations }) => stations.push(station('Paint', 600, 550))],
  ['a station without the skill', 'skill', ({ stations }) => stations.push(station('Oven', 960, 970))],
  ['a station of nobody', 'unknown-name', ({ stations }) => stations.push(station('Cut', 0, 9, 'Zed'))],
  ['a wrong date', 'dates', ({ stations }) => (stations[1].fromAt = '2027-03-02T06:01')],
  ['the group in which they work less', 'allocation', ({ plan }) => set(plan, placedIn('Paint'))],
  ['no group for someone who works', 'allocation', ({ plan }) => set(plan, placedIn(null))],
  [
    'assignments that differ from "workers"',
    'allocation',
    ({ plan }) => set(plan, placedIn('Paint'), { workers: plan.workers }),
  ],
  ['a change of group without the roster', 'allocation', ({ plan }) => delete plan.roster],
])('%s breaks the rule %s', (_, rule, spoil) => expect(brokenAfter(spoil)).toEqual([rule]));

test('someone who is pinned has no station elsewhere', () => {
  const messages = faultsOf(planned(DAYS, 480, { pinnedTo: 'Cut' })).map(({ message }) => message);
  expect(messages).toContain(
    'The station of "Ana" in "Paint" from 480 to 500 is not in the group that they are pinned to.',
  );
});

test("another tool's own stations are passed over", () => {
  const { plan } = planned(DAYS, 480);
  expect(() => validatePlan({ ...plan, roster: ['Ana'], stations: 3 })).not.toThrow();
  expect(() => validatePlan({ ...plan, stations: 3 })).toThrow(/stations/);
});

test('under the roster, an overload must hold for everyone who could go to the group', () => {
  const shop = {
    calendar: DAYS,
    machineGroups: [{ id: 'Cut', machines: ['C1', 'C2'] }],
    workerGroups: ['Ana', 'Bo'].map((id) => ({ id, size: 1, skills: ['Cut'] })),
    jobs: ['A', 'B'].map((id) => ({ id, due: 0, operations: [{ group: 'Cut', duration: 10 }] })),
  };
  const schedule = [row('A', 1, 'C1', 'Ana', [0, 10]), row('B', 1, 'C1', 'Ana', [10, 20])];
  const jobs = ['A', 'B'].map((job) => ({ job, operations: [1] }));
  const plan = {
    ...placedIn('Cut'),
    lmax: 20,
    staffing: { Cut: 1 },
    staffingFixed: true,
    stations: [station('Cut', 0, 20)],
    bottleneck: {
      bound: 20,
      machineGroup: 'Cut',
      workers: 1,
      limit: 'staffing',
      from: 0,
      to: 19,
      work: 20,
      capacity: 19,
      jobs,
    },
    jobs: schedule.map(({ job, end }) => ({ id: job, completion: end, lateness: end })),
    schedule,
  };
  expect([undefined, 'shift'].map((roster) => rulesOf({ shop, plan: { ...plan, roster } }))).toEqual([[], ['bound']]);
});
