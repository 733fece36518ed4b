// Exports write "for good" as 9999-12-31.
import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const TABLES = {
  'week/operations.csv': 'Job,Group,Duration (min),Due\nA,Turning,300,2027-03-01\nB,Turning,300,2027-03-01\n',
  'week/machines.csv': 'Machine,Group\nL1,Turning\nL2,Turning\n',
  'week/skills.csv': 'Worker,Turning\nAna,x\nBo,x\n',
  'week/calendar.csv': 'Day,From,To\nMon-Fri,08:00,16:00\n',
  'week/settings.csv': 'Setting,Value\nstart,2027-03-01 08:00\n',
};

test.each([
  ['L1', { 'week/away.csv': 'Who,From,To\nL1,2027-03-01,9999-12-31\n' }, []],
  ['Ana', { 'week/away.csv': 'Who,From,To\nAna,2027-03-01 06:00,9999-12-31 23:59\n' }, []],
  ['L1', {}, ['--down', 'L1=2027-03-01..9999-12-31']],
  ['Ana', {}, ['--absent', 'Ana=..9999-12-31T24:00']],
])('%s may be away until 9999-12-31 (%#)', (name, tables, flags) => {
  const { run, json } = workspace({ ...TABLES, ...tables });
  const plan = json('plan', 'week', ...flags, '--out', 'out');
  expect(plan).toMatchObject({ status: 0, lmax: 120 });
  expect(plan.schedule.flatMap(({ machine, worker }) => [machine, worker])).not.toContain(name);
  expect(run('convert', 'week', ...flags, '--out', 'shop.xlsx').status).toBe(0);
  expect(json('plan', 'shop.xlsx').lmax).toBe(120);
});
