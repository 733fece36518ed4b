import { expect, test } from 'vitest';
import { readCsvs } from './support.ts';

const START = { start: '2027-03-01T00:00' };
const durations = ({ shop }) => shop.jobs.flatMap((job) => job.operations.map(({ duration }) => duration));
const skills = ({ shop }) => shop.workerGroups.map((team) => `${team.id}:${team.skills}`);

test.each([
  ['Run time (h)', '1.5', 90],
  ['Hours', '0.1', 6],
  ['duration_s', '61', 2],
  ['Duration (h)', '45 min', 45],
  ['duration', '1h 30m', 90],
  ['duration', '1h30', 90],
  ['duration', '1,5 hrs', 90],
  ['duration', '25:30:01', 1531],
  ['duration', 'PT1H5M', 65],
  ['duration', '1 234,5', 1235],
  ['duration', '1.200', 1200],
])('under "%s", %s is %i minutes', async (heading, cell, minutes) => {
  expect(durations(await readCsvs({ operations: `job;group;${heading}\nA;Turning;${cell}` }))).toEqual([minutes]);
});

test('a duration is setup plus quantity times run time, rounded up once', async () => {
  const read = await readCsvs({
    operations: 'MO,Work centre,Setup,Run time (s)\nA,Turning,0.5,10\n,Milling,,20',
    orders: 'MO,Qty,Due\nA,3,50',
  });
  expect([durations(read), read.shop.jobs[0].due]).toEqual([[1, 1], 1]);
});

test.each([
  '2027-03-13 14:30',
  '2027-03-13T14:30:00.000Z',
  '13.03.2027 14:30',
  '13/3/27 14:30',
  '3/13/2027 2:30 PM',
  '13 March 2027 14:30',
  '13-Mar-27 14:30',
  'Sat, Mar 13th, 2027 at 2:30pm',
  '13. März 2027 14:30',
  '2027年3月13日 14:30',
  '46459.6041666667',
])('%s is a date', async (date) => {
  expect(
    (await readCsvs({ operations: `job;group;duration;due date\nA;Turning;5;${date}` }, START)).shop.jobs[0].due,
  ).toBe(12 * 1440 + 870);
});

test('a due date without a time is the end of its day, and a release its start', async () => {
  const { shop } = await readCsvs(
    { operations: 'job,group,duration,due,release\nA,Turning,5,2027-03-02,2027-03-02' },
    START,
  );
  expect(shop.jobs[0]).toMatchObject({ release: 1440, due: 2880 });
});

test('one date settles the order of day and month for its column', async () => {
  const { shop } = await readCsvs(
    { operations: 'job,group,duration,due\nA,Turning,5,03/02/2027\nB,Turning,5,03/13/2027' },
    START,
  );
  expect(shop.jobs[0].due).toBe(2880);
});

test('rows come in any order, names in any case, and done steps and jobs are left out with a note', async () => {
  const read = await readCsvs({
    operations: 'order,op no,machine,time,status\nA,20,m1,7,\nB,10,L1,1,Done\n a ,100,TURNING,8,\nA,10,L1,6,completed',
  });
  expect(read.shop.jobs).toEqual([
    {
      id: 'A',
      due: 0,
      operations: [
        { machine: 'M1', duration: 7, step: '20' },
        { group: 'Turning', duration: 8, step: '100' },
      ],
    },
  ]);
  expect(read.notes).toContain('Left out 2 steps marked done, and with them the finished B.');
});

test('skill levels count from --min-level, in the wide form and the long', async () => {
  for (const table of [
    ',Turning,Milling\nAna,U,1\nBen,✓,-\nTotal,2,1',
    'Employee,Skill,Level\nAna,Turning,3\n,Milling,I\nBen,Turning,\nBen,Forklift,4',
  ]) {
    expect(skills(await readCsvs({ skills: table }))).toEqual(['Ana:Turning,Milling', 'Ben:Turning']);
    expect(skills(await readCsvs({ skills: table }, { minLevel: 2 }))).toEqual(['Ana:Turning', 'Ben:Turning']);
  }
});

test('--column maps a heading, and other columns are named in a note', async () => {
  const read = await readCsvs(
    { operations: 'Klus,group,duration,Colour\nA,Turning,5,red' },
    { columns: { Klus: 'job' } },
  );
  expect(read.notes).toContain('Ignored "Colour" in operations.');
});

test.each([
  [
    { operations: 'job,group,duration\nA,Miling,5\nB,Miling,5\nC,Miling,5' },
    'operations.csv, row 2, column B (group) and 2 more rows like it: "Miling" is no machine group. Did you mean "Milling"?',
  ],
  [
    { operations: 'job,group,duration\nA,Turning,soon\nB,Turning,#REF!' },
    /"soon" is no duration.*\n.*holds the error #REF!/,
  ],
  [{ operations: 'job,group,duration\nA,Turning,-5' }, '"-5" is no duration'],
  [{ operations: 'job,group,duration\nA,Turning,' }, 'The duration is missing'],
  [{ operations: 'job,group,duration\nA,Turning,1,5' }, '"5" lies beyond the last heading'],
  [{ operations: 'job\tgroup\tduration\nA\tTurning\t1,250' }, '`decimal: "point"` or option `decimal: "comma"`'],
  [{ operations: 'job,group,duration,due\nA,Turning,5,03/04/2027' }, 'option `dateOrder: "dmy"`'],
  [{ operations: 'job,group,duration,due\nA,Turning,5,2027-02-30' }, '"2027-02-30" is no date or time'],
  [
    { operations: 'job,group,duration,due\nA,Turning,5,20\nA,Turning,5,10' },
    'is not the due date that job "A" has elsewhere',
  ],
  [{ operations: 'job,step,group,duration\nA,1,Turning,5\nA,1,Turning,5' }, 'has step "1" in row 2 too'],
  [{ operations: 'job,group,machine,duration\nA,Turning,M1,5' }, '"M1" belongs to "Milling"'],
  [
    { operations: 'job,machine,duration,status\nA,L1,5,running\nB,L1,5,running' },
    'row 3, column D (status): Job "A" is running on "L1" too',
  ],
  [{ operations: 'Klus,group,duration\nA,Turning,5' }, 'option `columns: {"Klus":"job"}`'],
  [{ operations: 'job,group,duration\nA,"Turning,5' }, 'opens a quote'],
  [
    { skills: 'worker,Turning,Miling\nAna,x,x' },
    'row 1, column C (Miling): "Miling" is no machine group. Did you mean "Milling"?',
  ],
  [{ skills: 'worker,Turning,Milling\nAna,x,soon' }, '"soon" is no skill mark'],
  [
    { operations: null },
    /The operations table is missing.*Recognised "machines" as the machines and "skills" as the skills/,
  ],
  [{ machines: 'group,count\nTurning,999999999' }, 'is no number of machines'],
  [{ calendar: 'day,from,to\n2027-03-08,,' }, 'The calendar has no open time'],
  [
    { calendar: 'day,from,to\nMon,8:00,16:00', operations: 'job,group,duration\nA,Turning,2d' },
    'A time in days is unclear',
  ],
])('bad tables are refused with the place and the remedy (%#)', async (tables, message) => {
  await expect(readCsvs(tables)).rejects.toThrow(message);
});

test("a calendar's dates follow the order that the due dates show, and bare Excel dates are dates beside a date column", async () => {
  const tables = {
    operations: 'job,group,duration,due date,release\nA,Turning,5,13/03/2027,46448',
    calendar: 'day,from,to\nMon-Sun,0:00,24:00\n08/03/2027,,',
  };
  const { shop } = await readCsvs(tables, START);
  expect([shop.calendar.closed, shop.jobs[0].release]).toEqual([['2027-03-08'], 1440]);
});
