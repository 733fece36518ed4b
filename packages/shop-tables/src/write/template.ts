import type { Operation, Shop } from '@shopcrew/core-model';
import { DAY, formatMoment, parseMoment, weekdayOf, WEEKDAYS } from '@shopcrew/core-model/time';
import { writeWorkbook } from '@shopcrew/spreadsheet/write';
import { wallClockNow } from '../start.ts';
import { shopSheets } from './shop-sheets.ts';

const HELP = [
  [
    'How to use this',
    'Replace the rows of each sheet with your own, save, and plan it. Only Operations is needed for a first plan.',
  ],
  [
    'Operations',
    'A row for each step of a job. Name a Machine, or a Group if any of its machines will do. A Due date without a time means the end of that day. Status may be done or running; for a running step, give the time that is left as its Duration, and its Worker if you like.',
  ],
  ['Machines', 'A row for each machine. Machines that need the same skill share a Group.'],
  [
    'Skills',
    'A row for each person, with an x under each group that they can run. Count makes the row a team. Absent is yes, or how many of a team. Someone who is Pinned to a group works only there. They stay in their Home group unless a job gains otherwise. With levels such as 1 to 4 in place of the x, the better trained take the work.',
  ],
  [
    'Calendar',
    'A row for each shift. Two rows on one day leave a break, and a shift may run over midnight. A date without hours is closed. Without this sheet the shop never closes.',
  ],
  [
    'Settings',
    'Start is when the plan begins: clear it to start now. With lights out, machines run on while nobody is there. The goal is what to make small: the lateness of the latest job (latest), of all together (total), or the number of late jobs (count). The roster is how long a person keeps one group: for a shift (shift), or for the whole plan (plan).',
  ],
  ['If you need more', 'All that follows is optional. Leave it blank, or delete the column or sheet.'],
  [
    'Shifts, speeds',
    'Name the rows of Calendar under Shift, such as Early and Late. Then give each person their Shift in Skills. Write all for someone who works every row. A machine may have one too. With 80% in place of an x, an hour of work takes that person 75 minutes.',
  ],
  [
    'Away',
    'A row for each leave or downtime: a Worker, a Machine, or neither for the whole shop. A date without a time is the whole day.',
  ],
  [
    'More about a step',
    'Unattended is the last part of the Duration, which needs no person. Wait comes after the step, for drying or cooling. Outside is yes for a step at a subcontractor, which needs no machine. For a choice of machines, put them in one cell: Mill 1; Lathe 2.',
  ],
  [
    'More about a job',
    'With a Weight of 3 its lateness counts three times in the total. Depends on lists the jobs that must be complete first, as for an assembly: WO-1001; WO-1003.',
  ],
  [
    'Changeovers',
    'Give steps a Family, such as a colour. A row then says how long a Group, or one Machine, takes to change From one family To another. A blank matches any, and the first row that matches counts. In Machines, Set up for is the family at the start.',
  ],
];

function templateShop(monday: number): Shop {
  const route = (...steps: [name: string, place: string, duration: number][]): Operation[] =>
    steps.map(([name, place, duration], i) => ({
      ...(/\d/.test(place) ? { machine: place } : { group: place }),
      duration,
      step: String(10 * (i + 1)),
      name,
    }));
  const shaft = route(['Turn', 'Turning', 150], ['Cut keyway', 'Milling', 60], ['Measure', 'Inspection', 30]);
  return {
    calendar: {
      start: formatMoment(monday * DAY + 8 * 60),
      shifts: WEEKDAYS.slice(0, 5).flatMap((day) => [
        { day, from: '08:00', to: '12:00' },
        { day, from: '12:30', to: '16:30' },
      ]),
      closed: [formatMoment((monday + 4) * DAY).slice(0, 10)],
    },
    machineGroups: [
      { id: 'Turning', machines: ['Lathe 1', 'Lathe 2'] },
      { id: 'Milling', machines: ['Mill 1', 'Mill 2'] },
      { id: 'Inspection', machines: ['Gauge 1'] },
    ],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Turning', 'Milling'] },
      { id: 'Bilal', size: 1, skills: ['Turning'] },
      { id: 'Chen', size: 1, skills: ['Milling', 'Inspection'] },
      { id: 'Dagny', size: 1, skills: ['Turning', 'Inspection'] },
    ],
    jobs: [
      {
        id: 'WO-1001',
        due: 480,
        operations: shaft.with(0, { ...shaft[0], duration: 45, status: 'running', worker: 'Bilal' }),
      },
      {
        id: 'WO-1002',
        due: 480,
        operations: route(['Mill faces', 'Milling', 210], ['Bore', 'Lathe 2', 120], ['Measure', 'Inspection', 45]),
      },
      { id: 'WO-1003', due: 480, operations: shaft },
      {
        id: 'WO-1004',
        release: 240,
        due: 960,
        operations: route(['Turn', 'Turning', 300], ['Drill flange', 'Mill 1', 180]),
      },
    ],
  };
}

/** A small filled-in workbook to edit, for the week that starts next Monday. */
export function templateWorkbook(): Promise<Uint8Array> {
  const today = Math.floor((parseMoment(wallClockNow()) ?? 0) / DAY);
  const shop = templateShop(today + 7 - weekdayOf(today));
  return writeWorkbook([
    { name: 'Help', rows: HELP },
    ...shopSheets(shop, { goal: 'latest', roster: 'shift', isTemplate: true }),
  ]);
}
