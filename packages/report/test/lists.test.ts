import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { Random } from '@shopcrew/primitives';
import { piece, randomRealShop, realPlan, realShop, row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { planFileMaker } from '../src/files/plan-files.ts';
import { SCHEDULE_HEADS } from '../src/index.ts';
import { dispatchRows } from '../src/lists/dispatch.ts';
import { ownLists } from '../src/lists/own-lists.ts';
import { planSheets } from '../src/sheets/plan-sheets.ts';
import { scheduleSheet } from '../src/sheets/schedule-sheet.ts';
import { timeFormat } from '../src/time/time-format.ts';

const HOST = { elapsed: () => 0, pause: async () => undefined };

function shown(cell) {
  if (cell?.moment !== undefined) return new Date(60_000 * cell.moment).toISOString().slice(9, 16);
  return cell?.minutes ?? cell?.share?.toFixed(2) ?? cell ?? '';
}

/** Each row as a line. A date is its day of March and its time. */
function lines(wanted, shop = realShop(), plan = realPlan()) {
  const { head, rows } = planSheets(shop, plan).find(({ name }) => name === wanted);
  return [head, ...rows].map((cells) => cells.map(shown).join('|'));
}

test("a person's list has only their own pieces, and says who comes before and after", () => {
  expect(lines('By person')).toEqual([
    'Person|Start|End|Machine|Job|Step|Task|Work (h)|Note',
    'Ana|1T06:00|1T06:09|C2|Quick|1|Run|9|already running',
    'Ana|1T06:09|1T06:29|C2|Quick|2|Run|20|',
    'Ana|1T06:50|1T07:40|C1|Part|1|Run|50|hands over to Bo',
    'Bo|1T07:40|1T08:00|C1|Part|1|Run|20|takes over from Ana; runs on unattended until Mon 1 Mar 08:10',
    'Bo|1T09:00|1T09:20||||Away||',
    'Cy|1T06:10|1T06:30|P1|Whole|1|Changeover|20|black to white; the run starts Tue 2 Mar 06:00; late job',
    'Cy|2T06:00|2T06:30|P1|Whole|1|Run|30|late job',
  ]);
});

test.each([
  // The shop closes at 200.
  [
    ['run', 'Bo', 190, 200],
    ['run', 'Ana', 200, 210],
    'left waiting for Ana until Tue 2 Mar 06:00',
    'takes over from Bo',
  ],
  [['run', 'Ana', 90, 100], ['run', 'Ana', 200, 210], 'left waiting until Tue 2 Mar 06:00', 'resumed'],
  [['changeover', 'Ana', 90, 100], ['run', 'Bo', 100, 110], 'to x; Bo runs it', 'set up by Ana'],
  [['changeover', 'Ana', 80, 90], ['run', 'Bo', 100, 110], 'to x; Bo runs it from Mon 1 Mar 07:40', 'set up by Ana'],
])('the notes of %j and %j', (first, second, ...notes) => {
  const shop = { ...realShop(), jobs: [{ id: 'J', due: 999, operations: [{ machine: 'C1', family: 'x' }] }] };
  const work = [piece(...first), piece(...second)];
  const { worker, start } = work.find(({ kind }) => kind === 'run');
  const plan = { ...realPlan(), schedule: [row('J', 1, 'C1', worker, [start, work[1].end], work)] };
  const { lists } = ownLists(shop, plan, dispatchRows(shop, plan), timeFormat(shop), 'worker');
  const rows = lists.flatMap((list) => list.rows(9)).filter((cells) => cells.includes('J'));
  expect(rows.sort((a, b) => a[0].time - b[0].time).map((cells) => cells.at(-1))).toEqual(notes);
});

test("a machine's list has its changeovers, its attended and unattended time, and its downtime", () => {
  expect(lines('By machine').filter((line) => !line.startsWith('C2'))).toEqual([
    'Machine|Start|End|Person|Job|Step|Changeover (h)|Attended (h)|Unattended (h)|Note',
    'C1|1T06:50|1T08:10|Ana, Bo|Part|1||70|10|',
    'P1|1T06:10|1T06:30|Cy|Whole|1|20|||Changeover: black to white; late job',
    'P1|2T06:00|2T06:30|Cy|Whole|1||30||late job',
    'O1|1T08:10|1T08:50||Part|2|||30|stands still for 10 min',
    'O1|1T08:30|1T08:40|||||||Down',
  ]);
});

test('handovers, outside steps, waits, assemblies and time off have lists of their own', () => {
  expect(lines('Handovers').slice(1)).toEqual(['1T07:40|C1|Part|1|Run|Ana|Bo|1T07:40|']);
  // The part's wait ends after closing time.
  expect(lines('Outside steps and waits').slice(1)).toEqual([
    '1T08:50|1T09:50|Wait|Part|2|60|complete||',
    '2T06:30|2T06:40|Wait|Whole|1|10|outside|2T06:40|late job',
    '2T06:40|2T07:20|Outside|Whole|2|40|complete||late job',
    '2T07:20|2T07:25|Wait|Whole|2|5|complete||late job',
  ]);
  expect(lines('Assemblies').slice(1)).toEqual(['Whole|2T06:00|P1|Part|1T09:20|its last part']);
  expect(lines('Time off and downtime').slice(1)).toEqual(['O1|Down|1T08:30|1T08:40|10', 'Bo|Away|1T09:00|1T09:20|20']);
});

test('a job that is outside at the start is not to be sent again', () => {
  const operations = [{ outside: true, duration: 40, status: 'running' }];
  const shop = { ...realShop(), jobs: [{ id: 'J', due: 999, operations }] };
  const jobs = [{ id: 'J', completion: 40, lateness: -959 }];
  const plan = { ...realPlan(), lmax: -959, lateJobs: 0, jobs, schedule: [row('J', 1, '', null, [0, 40], [])] };
  expect(lines('Outside steps and waits', shop, plan)[1]).toBe('1T06:00|1T06:40|Outside|J|1|40|complete||already out');
});

test('days outside by the wall clock are one outside step, and no wait', () => {
  const shop = {
    ...realShop(),
    jobs: [{ id: 'J', due: 50, operations: [{ outside: true, duration: 0, wait: 1450 }] }],
  };
  const jobs = [{ id: 'J', completion: 210, lateness: 160 }];
  const plan = { ...realPlan(), lmax: 160, jobs, schedule: [row('J', 1, '', null, [0, 0], [])] };
  expect(lines('Outside steps and waits', shop, plan).slice(1)).toEqual([
    '1T06:00|2T06:10|Outside|J|1|1450|complete||late job',
  ]);
  expect(lines('Jobs', shop, plan)[1]).toContain('|an outside step|210|');
  expect([...scheduleSheet(shop, dispatchRows(shop, plan)).rows][0].slice(-5, -2)).toEqual([1450, 0, 210]);
});

test('the workbook has who works where by shift, and the loads', () => {
  expect(lines('Who works where').slice(0, 3)).toEqual([
    'Shift|Usual hours|Machine group|Person|Operations|Work (h)|There (h)|Load',
    'Early|Mon–Tue 06:00–07:40|Cut|Ana|3|79|185|0.43',
    'Late|Mon–Tue 07:40–09:20|Cut|Bo|1|20|80|0.25',
  ]);
  expect(lines('Loads').slice(2)).toEqual([
    'Paint|1–2 Mar|20|30|0|285|0.18|285|0.18',
    'Oven|1–2 Mar|0|0|30|0||275|0.11',
  ]);
});

test('a list that is longer than a sheet keeps its first rows, and the summary says so', () => {
  const [shop, plan] = [realShop(), realPlan()];
  const sheetsOf = (mostRows) =>
    Object.fromEntries(planSheets(shop, plan, undefined, mostRows).map(({ name, rows }) => [name, [...rows]]));
  const notesOf = ({ Summary }) => Summary.filter(([label]) => label === 'Not whole').map(([, note]) => note);
  const whole = sheetsOf();
  const longest = Math.max(whole['By person'].length, whole['By machine'].length);
  expect(notesOf(sheetsOf(longest))).toEqual([]);
  const cut = sheetsOf(5);
  expect(cut['By person']).toEqual(whole['By person'].slice(0, 5));
  expect(notesOf(cut)[0]).toBe(
    `The sheet "By person" has only the first 5 of its ${whole['By person'].length} rows, since a sheet can hold no more. schedule.csv has every operation.`,
  );
});

test("a real shop's schedule.csv has more columns at the end, and its names stay text", async () => {
  const renamed = (value) => JSON.parse(JSON.stringify(value).replace(/"(Early|white)"/g, '"=$1"'));
  const chunks = await planFileMaker(renamed(realShop()), realPlan())('schedule.csv');
  const csv = Buffer.concat([...chunks]).toString();
  const [head, ...rows] = csv.slice(1).trimEnd().split('\r\n');
  expect(head).toBe(
    'job,operation,step,name,machineGroup,machine,workerGroup,worker,start,end,startsAt,endsAt,' +
      'shift,familyBefore,family,changeover,attended,unattended,standing,pieces,handovers,outside,wait,ready,waitsFor,readyAt',
  );
  expect(SCHEDULE_HEADS).toContain(head);
  expect(rows.slice(2).map((line) => line.replaceAll('2027-03-0', '').split(',').slice(12).join('|'))).toEqual([
    `"'=Early"|||0|70|10|0|run 1 06:50 to 1 07:40 Ana; run 1 07:40 to 1 08:00 Bo|Ana to Bo|0|0|130||1 08:10`,
    '|||0|0|30|10|||0|60|200||1 09:50',
    `|black|"'=white"|20|30|0|0|changeover 1 06:10 to 1 06:30 Cy; run 2 06:00 to 2 06:30 Cy||0|10|240|Part|2 06:40`,
    '|||0|0|0|0|||40|5|285||2 07:25',
  ]);
});

test('each changeover is from the family that gives it its length, and each piece is on one list', async () => {
  let changeovers = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const drawn = randomRealShop(new Random(seed), { jobs: 7, steps: 3, teams: 4 });
    const shop = validateShop({ ...drawn, workerGroups: drawn.workerGroups.map((team) => ({ ...team, speeds: {} })) });
    const plan = await planShop(shop, { iterations: 1 }, HOST).catch((error) => {
      if (error.code !== 'unstaffable') throw error;
    });
    if (!plan) continue;
    const rows = dispatchRows(shop, plan);
    const { head, rows: made } = scheduleSheet(shop, rows);
    const csv = [...made];
    rows.forEach(({ machine, machineGroup, familyBefore, family, running, start, end }, i) => {
      const rule = shop.machineGroups
        .find(({ id }) => id === machineGroup)
        ?.changeovers?.find(
          (each) =>
            (each.from ?? familyBefore) === familyBefore &&
            (each.to ?? family) === family &&
            (each.machine ?? machine) === machine,
        );
      const needed =
        family === undefined || family === familyBefore || running || start === end ? 0 : (rule?.duration ?? 0);
      expect(csv[i][head.indexOf('changeover')]).toBe(needed);
      changeovers += Math.sign(needed);
    });
    const listed = ownLists(shop, plan, rows, timeFormat(shop), 'worker').lists.flatMap((list) =>
      list
        .rows(Infinity)
        .flatMap(([from, to, machine]) => (machine ? `${list.name} ${from.time} ${to.time} ${machine}` : [])),
    );
    const pieces = plan.schedule.flatMap((each) =>
      (each.work ?? [each]).flatMap(({ worker, start, end }) =>
        worker ? `${worker} ${start} ${end} ${each.machine}` : [],
      ),
    );
    expect(listed.sort()).toEqual(pieces.sort());
  }
  expect(changeovers).toBeGreaterThan(10);
});

/** Ana works on Monday and Tuesday from 08:00 to 10:00, and has this overtime. */
async function withOvertime(from, to, step) {
  const shop = validateShop({
    calendar: { start: '2027-03-01T08:00', shifts: ['Mon', 'Tue'].map((day) => ({ day, from: '08:00', to: '10:00' })) },
    machineGroups: [{ id: 'Mill', machines: ['M1'] }],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Mill'], extra: [{ from: `2027-03-0${from}`, to: `2027-03-0${to}` }] },
    ],
    jobs: [{ id: 'J', due: 999, operations: [{ duration: 180, ...step }] }],
  });
  return [shop, await planShop(shop, { iterations: 1 }, HOST)];
}

test.each([
  ['2T04:00', '2T06:00', 'stops Mon 1 Mar 10:00, back for overtime Tue 2 Mar 04:00 to Tue 2 Mar 05:00'],
  ['1T09:00', '1T10:30', 'overtime Mon 1 Mar 10:00 to Mon 1 Mar 10:30'],
  ['2T12:00', '2T13:00', ''],
])("a person's row says what they work of overtime from %s to %s", async (from, to, note) => {
  const [, line] = lines('By person', ...(await withOvertime(from, to, { machine: 'M1' })));
  expect(line.split('|').at(-1)).toBe(note);
});

test("our overtime is no part of a vendor's time", async () => {
  const [shop, plan] = await withOvertime('1T10:00', '1T12:00', { outside: true });
  const { head, rows } = scheduleSheet(shop, dispatchRows(shop, plan));
  const [cells] = [...rows];
  expect(['end', 'outside', 'standing'].map((name) => cells[head.indexOf(name)])).toEqual([300, 180, 120]);
  expect(lines('Outside steps and waits', shop, plan)[1]).toContain('|180|');
});
