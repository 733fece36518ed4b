// No command replaces a file that Shopcrew did not write, unless the user named that very file.
import { readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const TABLES = {
  'week/operations.csv': 'Job,Group,Duration\nA,Turning,900\n',
  'week/machines.csv': 'Machine,Group\nL1,Turning\n',
  'week/skills.csv': 'Worker,Turning\nAna,x\n',
};
const START = ['--start', '2027-03-01T08:00'];

test("a user's own schedule.csv in the folder is read, and is not overwritten", () => {
  const shifts = 'Day,From,To\nMon-Fri,08:00,16:00\n';
  const { run, json, read } = workspace({ ...TABLES, 'week/schedule.csv': shifts });
  expect(json('plan', 'week', ...START).jobs[0].completesAt).toBe('2027-03-02T15:00');
  expect(run('plan', 'week', '--out', 'week')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It is an input'),
  });
  expect(read('week/schedule.csv')).toBe(shifts);
});

test.each([
  ['plan shop.json --out out', 'out/plan.json'],
  ['plan shop.json --out out', 'out/schedule.csv'],
  ['plan shop.json --out out', 'out/plan.xlsx'],
  ['plan shop.json --out out', 'out/report.html'],
  ['advise shop.json --out out', 'out/shop.json'],
  ['web --no-open --out out', 'out/shopcrew.html'],
  ['web --no-open', 'shopcrew.html'],
])("%s leaves someone else's %s, and writes nothing", (command, path) => {
  const { run, read, cwd } = workspace({ [path]: '{"mine": true}' });
  const before = readdirSync(cwd, { recursive: true });
  const { status, stderr } = run(...command.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining('Shopcrew did not write this file')]);
  expect([read(path), readdirSync(cwd, { recursive: true })]).toEqual(['{"mine": true}', before]);
});

test.each(['advise shop.json --out out/', 'web --no-open'])('%s replaces its own file', (command) => {
  const { run } = workspace();
  expect([run(...command.split(' ')).status, run(...command.split(' ')).status]).toEqual([0, 0]);
});

test.each([
  ['convert shop.json', 'mine.json'],
  ['advise shop.json', 'mine.json'],
  ['web --no-open', 'mine.html'],
])('%s replaces a file that --out names', (command, name) => {
  const { run, read } = workspace({ [name]: 'mine' });
  expect(run(...command.split(' '), '--out', name).status).toBe(0);
  expect(read(name)).not.toBe('mine');
});

test('a plan is written beside its tables again and again, until someone saves one of its files', () => {
  const { run, json, read, write, cwd } = workspace(TABLES);
  const planThere = () => run('plan', 'week', ...START, '--out', 'week');
  const shop = json('convert', 'week', ...START);
  expect([planThere().status, planThere().status]).toEqual([0, 0]);

  const workbook = join(cwd, 'week/plan.xlsx');
  writeFileSync(workbook, zipSync({ ...unzipSync(readFileSync(workbook)), 'docProps/app.xml': new Uint8Array() }));
  expect(planThere().stderr).toMatch(/plan.xlsx: Another program has saved this file/);
  write('week/schedule.csv', read('week/schedule.csv').replaceAll(',', ';'));
  expect(planThere().stderr).toMatch(/schedule.csv: Another program has saved this file/);
  // They are still no tables of the shop.
  expect(json('convert', 'week', ...START)).toEqual(shop);
});

test.skipIf(process.platform === 'win32')('a link to a file that is not there is left too', () => {
  const { run, cwd } = workspace();
  symlinkSync('elsewhere.xlsx', join(cwd, 'shop.xlsx'));
  expect([run('init').status, readlinkSync(join(cwd, 'shop.xlsx'))]).toEqual([2, 'elsewhere.xlsx']);
});

test.each([
  ['convert week --mapping my.json --out my.json', 'my.json', 'It is an input'],
  ['advise week --iterations 1 --mapping my.json --out my.json', 'my.json', 'It is an input'],
  ['convert week --out week/shopcrew.mapping.json', 'week/shopcrew.mapping.json', 'It is an input'],
  ['convert week --save-mapping my.json --out my.json', 'my.json', 'It is an input'],
  ['generate --out week/shopcrew.mapping.json', 'week/shopcrew.mapping.json', 'read as the mapping'],
  ['read week --save-mapping other.xlsx', 'other.xlsx', 'End the name in .json'],
  ['read week --save-mapping week/skills.csv', 'week/skills.csv', 'another place with --save-mapping'],
  ['read week --save-mapping shop.json', 'shop.json', 'cannot be read as a mapping'],
  ['read week --save-mapping notes.txt', 'notes.txt', 'cannot be read as a mapping'],
  ['read week --save-mapping db.json', 'db.json', 'cannot be read as a mapping'],
  ['convert week --out other.xlsm', 'other.xlsm', 'End the name in .xlsx or .json'],
])('%s leaves %s as it is', (command, path, message) => {
  const others = { 'other.xlsx': 'mine', 'other.xlsm': 'mine', 'notes.txt': 'mine', 'db.json': { tables: ['mine'] } };
  const { run, read, write } = workspace({ ...TABLES, ...others });
  run('read', 'week', '--save-mapping', 'my.json');
  write('week/shopcrew.mapping.json', read('my.json'));
  const before = read(path);
  expect(run(...command.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(read(path)).toBe(before);
});

test('--save-mapping renews the mapping in use', () => {
  const { run } = workspace(TABLES);
  const save = () => run('read', 'week', '--save-mapping', 'week/shopcrew.mapping.json').status;
  expect([save(), save()]).toEqual([0, 0]);
});

test("a plan's start that is no date is laid to the plan, and not to a flag that was not given", () => {
  const { json, write } = workspace(TABLES);
  write('plan.json', { ...json('plan', 'week', ...START), start: '2027-02-31T08:00' });
  expect(json('verify', 'week', 'plan.json').error.problems).toMatchObject([{ place: 'plan.json: start' }]);
});
