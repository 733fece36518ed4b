import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const TABLES = {
  't/operations.csv': 'Job,Step,Group,Duration,Due\nA,1,Turning,480,960\nA,2,Milling,480,960',
  't/machines.csv': 'Machine,Group\nL1,Turning\nM1,Milling',
  't/skills.csv': 'Worker,Home group,Turning,Milling\nAna,Turning,3,2\nBen,Milling,1,4',
  't/calendar.csv': 'Day,From,To\nMon-Fri,08:00,16:00',
  't/settings.csv': 'Setting,Value\nstart,2027-03-01 08:00\nroster,shift',
};
const SHORT = ['--iterations', '2', '--threads', '1'];

test("the tables' roster is planned, unless --roster names another", () => {
  const { json } = workspace(TABLES);
  expect(json('plan', 't', ...SHORT)).toMatchObject({ status: 0, roster: 'shift', lmax: 0 });
  expect(json('plan', 't', ...SHORT, '--roster', 'plan')).not.toHaveProperty('roster');
});

test.each([
  ['plan', '--staffing', '1,1'],
  ['plan', '--method', 'thesis'],
  ['advise', '--target', '0'],
])("%s %s %s sets the tables' roster aside, and is refused beside --roster shift", (command, flag, value) => {
  const { run, json } = workspace(TABLES);
  const { status, stderr } = run(command, 't', ...SHORT, flag, value);
  expect([status, stderr.replaceAll('\n', ' ')]).toEqual([0, expect.stringContaining('roster by shift is not used')]);
  const refused = json(command, 't', ...SHORT, flag, value, '--roster', 'shift');
  expect(refused).toMatchObject({ status: 2, error: { problems: [{ place: flag }] } });
});

test('the advice for a roster by shift has moves, and no steps', () => {
  expect(workspace(TABLES).json('advise', 't', ...SHORT)).toMatchObject({ steps: [], moves: { roster: 'shift' } });
});

test('a workbook keeps the roster, and a shop file says that it cannot', () => {
  const { run, json } = workspace(TABLES);
  expect(run('convert', 't', '--out', 'a.json').stderr).toContain('plan it with --roster shift');
  run('convert', 't', '--out', 'a.xlsx');
  expect(json('plan', 'a.xlsx', ...SHORT).roster).toBe('shift');
});

test('without a roster, the summary says what one would gain', () => {
  const { run, json } = workspace({
    ...TABLES,
    't/operations.csv': [
      'Job,Step,Group,Duration,Release,Due',
      ...['A,1,Turning,480,0,480', 'B,1,Turning,480,0,480', 'C,1,Milling,480,480,960', 'D,1,Milling,480,480,960'],
    ].join('\n'),
    't/machines.csv': 'Machine,Group\nL1,Turning\nL2,Turning\nM1,Milling\nM2,Milling',
    't/skills.csv': 'Worker,Turning,Milling\nAna,x,x\nBen,x,\nCy,,x',
  });
  const args = ['plan', 't', ...SHORT, '--roster', 'plan'];
  expect(run(...args).stdout.replaceAll('\n', ' ')).toMatch(
    /1 of 4 jobs is late.* a plan with 0 late jobs in place of 1\./,
  );
  expect(json(...args).lateJobs).toBe(1);
});
