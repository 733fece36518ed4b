// What the operations and the jobs may say of a real shop.
import { extendedKeys } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { readCsvs, refusal, routes, warned } from './support.ts';

const START = { start: '2027-03-01T08:00' };
const DAYS = 'Day,From,To\nMon-Fri,08:00,16:00';
const read = (tables, options = {}) =>
  readCsvs(typeof tables === 'string' ? { operations: tables } : tables, { ...START, ...options });

/** The tables, their routes, and what is warned of. */
const STEPS = {
  'unattended time is the end of the duration': ['Job,Group,Duration,Unattended\nA,Turning,90,60', 'A: Turning 90/60'],
  'the attended share of the run comes first, with the setup': [
    'Job,Group,Qty,Setup,Run per piece,Attended %\nA,Turning,10,30,8,25%\nA,Milling,10,30,8,',
    'A: Turning 110/60, Milling 110',
  ],
  'a share may be a fraction, and the attended part is rounded up': [
    'Job,Group,Duration,Attended share\nA,Turning,10,0.25\nA,Milling,10,1',
    'A: Turning 10/7, Milling 10',
  ],
  'a mark leaves only the setup attended': [
    'Job,Group,Setup,Total run time,Lights out\nA,Turning,30,60,yes\nA,Milling,30,60,no',
    'A: Turning 90/60, Milling 90',
  ],
  'an attended time is the start of the run': ['Job,Group,Duration,Attended time\nA,Turning,90,20', 'A: Turning 90/70'],
  'beside a run time for a piece, a shorter unattended time is for a piece too': [
    'Job,Group,Qty,Run per piece,Unattended time\nA,Turning,10,8,6',
    'A: Turning 80/60',
    'for one piece',
  ],
  'and a longer one for the order': [
    'Job,Group,Qty,Run per piece,Unattended time\nA,Turning,10,8,60',
    'A: Turning 80/60',
  ],
  'the unattended part of a running step is the last to shrink': [
    'Job,Group,Duration,Attended %,Status,Remaining\nA,Turning,100,25,running,80\nB,Turning,100,25,running,40',
    'A: Turning 80/75*; B: Turning 40/40*',
  ],
  'pieces that are done take their share of it': [
    'Job,Group,Qty,Qty done,Setup,Run per piece,Attended %,Status\nA,Turning,10,6,30,10,25,running',
    'A: Turning 40/30*',
  ],
  'a column of 0% attended has not been filled in': [
    'Job,Group,Duration,Attended %\nA,Turning,90,0',
    'A: Turning 90',
    'no step needs',
  ],
  'a wait in days runs by the wall clock, also beside shifts': [
    { operations: 'Job,Group,Duration,Drying (days)\nA,Turning,30,2', calendar: DAYS },
    'A: Turning 30 +2880',
  ],
  'a wait without a unit is in that of the durations': [
    'Job,Group,Hours,Wait\nA,Turning,1,4',
    'A: Turning 60 +240',
    'names no unit',
  ],
  'a vendor takes a step outside, and "in-house" does not': [
    'Job,Group,Duration (h),Vendor\nA,Turning,1,In-house\nA,Plating,16,Acme\nA,,2,Bolt & Co',
    'A: Turning 60, outside 960, outside 120',
  ],
  'beside shifts, days outside are calendar days': [
    { operations: 'Job,Group,Duration,Outside\nA,Turning,30,no\nA,,3 d,yes', calendar: DAYS },
    'A: Turning 30, outside 0 +4320',
    'calendar days or working days',
  ],
  'unless the heading says otherwise': [
    { operations: 'Job,Group,Duration,Outside,Lead time (working days)\nA,Turning,30,,1\nA,,,x,3', calendar: DAYS },
    'A: Turning 30, outside 1440',
  ],
  'a lead time takes no step off a machine': [
    'Job,Group,Duration,Lead days\nA,Turning,30,2',
    'A: Turning 30',
    'Lead days',
  ],
  'nor does the supplier of a whole job': [
    'Job,Group,Duration,Supplier\nA,Turning,30,Steelco\nA,Milling,20,Steelco',
    'A: Turning 30, Milling 20',
    'supply the material',
  ],
  'or one beside a machine of the shop': [
    'Job,Group,Duration,Supplier\nA,Turning,30,Steelco\nA,Milling,20,',
    'A: Turning 30, Milling 20',
    'supply the material',
  ],
  'a work centre may stand for the subcontractors': [
    'Job,Group,Duration\nA,Subcontract,600',
    'A: outside 600',
    'done outside',
  ],
  'drying that a made-up person does is a wait': [
    {
      operations: 'Job,Group,Duration\nA,Turning,60\nA,Drying,720',
      machines: 'Machine,Group\nL1,Turning\nRack,Drying',
      skills: 'Worker,Turning,Drying\nAna,x,\nNobody,,x',
      calendar: DAYS,
    },
    'A: Turning 60, outside 0 +720',
    '"Nobody" seems to stand for',
  ],
  'a heading that only shares a word is not read': [
    'Job,Group,Duration,Outside diameter,Cure temp,Alt name\nA,Turning,30,25,180,Shaft',
    'A: Turning 30',
    'Cure temp',
  ],
  'machines in a cell are options': ['Job,Machine,Duration\nA,"L1, M1",30', 'A: L1 30|M1 30'],
  'so are those in a further column': [
    'Job,Machine,Duration,Alt machine\nA,L1,30,M1\nA,L1,20,L2\nA,L2,10,',
    'A: L1 30|M1 30, Turning 20, L2 10',
  ],
  'and rows of one step': ['Job,Step,Machine,Duration,Unattended\nA,10,L1,30,\nA,10,L2,40,25', 'A: L1 30|L2 40/25'],
  'of which the one that is running is the step': [
    'Job,Step,Machine,Duration,Status\nA,10,L1,30,\nA,10,L2,40,running',
    'A: L2 40*',
  ],
  'a step that is done on one machine is not planned on the other': [
    'Job,Step,Machine,Duration,Status\nA,10,L1,30,done\nA,10,L2,40,\nA,20,M1,5,',
    'A: M1 5',
    'is done in another row',
  ],
  'a machine that is down is no option': [
    {
      operations: 'Job,Machine,Duration\nA,"L1, L2, M1",30',
      machines: 'Machine,Group,Status\nL1,Turning,down\nL2,Turning,\nM1,Milling,',
    },
    'A: L2 30|M1 30',
  ],
  'an efficiency divides the time, also above 100': [
    {
      operations: 'Job,Group,Duration\nA,Turning,60\nA,Milling,60',
      machines: 'Machine,Group,Efficiency\nL1,Turning,80%\nL2,Turning,\nM1,Milling,120%',
    },
    'A: L1 75|L2 60, Milling 50',
  ],
  'a spindle speed is no efficiency': [
    { machines: 'Machine,Group,Speed\nL1,Turning,4000\nM1,Milling,12000' },
    'A: Turning 30',
    'holds no percentages',
  ],
};

test.each(Object.entries(STEPS))('%s', async (_, [tables, right, warning]) => {
  const reading = await read(tables);
  expect(routes(reading)).toBe(right);
  expect(warned(reading)).toEqual(warning === undefined ? '' : expect.stringContaining(warning));
  const again = await read(tables, { mapping: reading.mapping });
  expect(again.shop).toEqual(reading.shop);
});

const withJobs = (jobs, options = {}) =>
  read({ operations: 'Job,Group,Duration\nA,Turning,30\nB,Turning,30\nC,Milling,30', jobs }, options);
const weights = ({ shop }) => shop.jobs.map(({ weight = 1 }) => weight);
const links = ({ shop }) => shop.jobs.flatMap(({ id, after = [] }) => after.map((first) => `${first}>${id}`)).join();

test('a weight is taken as it is, and priorities are ranked, saying which way', async () => {
  const weighed = await withJobs('Job,Due,Weight\nA,9,5\nB,9,\nC,9,2');
  expect([weights(weighed), warned(weighed)]).toEqual([[5, 1, 2], '']);
  const numbers = 'Job,Due,Priority\nA,9,1\nB,9,5\nC,9,2';
  const ranked = await withJobs(numbers);
  expect(weights(ranked)).toEqual([3, 1, 2]);
  expect(warned(ranked)).toContain('The lowest was taken to be');
  expect(ranked.notes.join()).toContain('1 has the weight 3');
  expect(weights(await withJobs(numbers, { answers: { 'jobs/unit:Priority': 'highFirst' } }))).toEqual([1, 3, 2]);
  const worded = await withJobs('Job,Due,Priority\nA,9,Low\nB,9,Rush\nC,9,');
  expect([weights(worded), warned(worded)]).toEqual([[1, 3, 2], '']);
});

test('a job waits for those that it depends on, and for those whose parent it is', async () => {
  expect(links(await withJobs('Job,Due,Depends on\nA,9,\nB,9,\nC,9,"A, B"'))).toBe('A>C,B>C');
  const assembly = await withJobs('Job,Due,Parent\nA,,C\nB,,C\nC,9,C');
  expect([links(assembly), weights(assembly), warned(assembly)]).toEqual(['A>C,B>C', [0, 0, 1], '']);
});

test('a job that is finished holds nothing up, and one that is missing or on hold is warned of', async () => {
  const after = (status, name = 'A') => withJobs(`Job,Due,Status,Depends on\nA,9,${status},\nB,9,,\nC,9,,${name}`);
  const finished = await after('done');
  expect([extendedKeys(finished.shop), warned(finished)]).toEqual([[], '']);
  expect(warned(await after('', 'Z9'))).toContain('"Z9" is no job');
  expect(warned(await after('on hold'))).toContain('which is on hold');
});

test('predecessors that are the steps before say nothing new', async () => {
  const reading = await read(
    'Job,Step,Group,Duration,Predecessor\n1,1,Turning,5,\n1,2,Milling,5,1\n2,1,Turning,5,\n2,2,Milling,5,1',
  );
  expect([links(reading), warned(reading)]).toEqual(['', '']);
});

const PAINTED = 'Job,Group,Duration,Colour\nA,Turning,30,Red\nA,Milling,30,Red\nB,Turning,30,white';

test('changeovers come as a list, in which a narrow row counts before a wide one', async () => {
  const changeovers = 'Group,From,To,Time\nTurning,*,*,20\nTurning,red,White,70';
  const { shop, warnings } = await read({ operations: PAINTED, changeovers });
  expect(shop.machineGroups[0].changeovers).toEqual([{ from: 'Red', to: 'white', duration: 70 }, { duration: 20 }]);
  expect(shop.jobs[0].operations.map(({ family }) => family)).toEqual(['Red', undefined]);
  expect(warnings).toEqual([]);
});

test('or as a matrix, whose sheet may name the group', async () => {
  const reading = await read({
    operations: PAINTED,
    'Turning changeovers': 'From \\ To (h),Red,white\nRed,-,1.5\nwhite,0.5,0',
    machines: 'Machine,Group,Set up for\nL1,Turning,RED\nM1,Milling,Red',
  });
  expect(reading.shop.machineGroups.map(({ changeovers }) => changeovers)).toEqual([
    [
      { from: 'Red', to: 'white', duration: 90 },
      { from: 'white', to: 'Red', duration: 30 },
    ],
    undefined,
  ]);
  expect([reading.shop.machines, warned(reading)]).toEqual([[{ id: 'L1', family: 'Red' }], '']);
});

test.each([
  ['Machine,From,A,M\nL1,A,,10\n,M,20,', 'A>M 10,M>A 20'],
  ['To \\ From,A,M\nA,,10\nM,20,', 'M>A 10,A>M 20'],
  ['Family,A,M\nA,,10\nM,20,', 'A>M 10,M>A 20'],
  ['Group,Family,Time\nTurning,A,10\nTurning,M,20', '*>A 10,*>M 20'],
])('the changeovers %j are read the right way round', async (changeovers, right) => {
  const { shop } = await read({ operations: 'Job,Group,Duration,Family\nJ,Turning,30,A\nK,Turning,30,M', changeovers });
  expect(
    shop.machineGroups[0].changeovers.map(({ from = '*', to, duration }) => `${from}>${to} ${duration}`).join(),
  ).toBe(right);
});

test('a family that the changeovers do not know is warned of', async () => {
  const operations = 'Job,Group,Duration,Family\nA,Turning,30,red\nB,Turning,30,whte';
  expect(warned(await read({ operations, changeovers: 'From,To,Time\nred,white,70' }))).toContain('"whte"');
});

test('columns that change nothing leave the shop plain, and are not warned of', async () => {
  const tables = {
    operations:
      'Job,Step,Machine,Duration,Due,Family,Priority,Attended %,Wait,Outside\nA,1,L1,30,9,red,2,100,0,no\nA,1,L2,30,9,red,2,100,0,no\nB,1,M1,5,9,blue,2,100,0,no',
    machines:
      'Machine,Group,Efficiency,Shift,Set up for\nL1,Turning,100%,Day,red\nL2,Turning,100%,Day,\nM1,Milling,100%,Day,',
    skills: 'Worker,Shift,L1,L2,M1\nAna,Day,100%,100%,100%',
    calendar: 'Shift,Day,From,To\nDay,Mon-Fri,08:00,16:00',
    away: 'Worker,From,To\nAna,2027-02-01,2027-02-05',
    settings: 'Setting,Value\nlights out,no',
  };
  const reading = await read(tables);
  expect([extendedKeys(reading.shop), routes(reading), warned(reading)]).toEqual([[], 'A: Turning 30; B: M1 5', '']);
  expect(reading.shop.calendar.shifts[0]).toEqual({ day: 'Mon', from: '08:00', to: '16:00' });
});

test('a mapping that names the roles of columns that were once left out now has them read', async () => {
  const columns = { Pause: 'wait', 'Attended %': 'unattended', Rank: 'weight', Speed: 'efficiency' };
  const operations = 'Job,Group,Duration,Pause,Attended %,Rank,Speed\nA,Turning,40,5,25,1,90\nB,Turning,30,,,2,80';
  const reading = await read(operations, { mapping: { tables: [{ sheet: 'operations', columns }] } });
  expect([routes(reading), weights(reading)]).toEqual(['A: Turning 40/30 +5; B: Turning 30', [2, 1]]);
});

test.each([
  [
    { operations: 'Job,Group,Duration,Unattended\nA,Turning,30,10\nB,Turning,30,45' },
    /operations.csv, row 3.*more than/,
  ],
  [{ operations: 'Job,Group,Duration,Depends on\nA,Turning,30,B\nB,Turning,30,A' }, /operations.csv, row 2.*circle/],
  [{ operations: 'Job,Group,Duration,Attended %\nA,Turning,30,120' }, /operations.csv, row 2.*no percentage/],
  [{ changeovers: 'Group,From,To,Time\nTurnin,a,b,5' }, /changeovers.csv, row 2.*no machine or group/],
  [{ away: 'Worker,From,To\nAna,2027-03-04,2027-03-03' }, /away.csv, row 2.*ends before/],
  [{ settings: 'Setting,Value\ngoal,fastest' }, /settings.csv, row 2.*no goal/],
])('a fault is reported with its sheet and row (%#)', async (tables, pattern) => {
  const [{ place, message }] = (await refusal(read(tables))).problems;
  expect(`${place} ${message}`).toMatch(pattern);
});
