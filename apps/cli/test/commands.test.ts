import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { examplePath, smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { COMMAND, workspace } from './support.ts';

test('plan writes a plan that verify accepts, and a spoilt one exits 1', () => {
  const { run, json, read, write } = workspace();
  expect(run('plan', 'shop.json', '--out', 'a/b').stdout).toContain('is late. B is 2 late.');
  expect(json('verify', 'shop.json', 'a/b/plan.json')).toMatchObject({ status: 0, valid: true, faults: [] });
  write('spoilt.json', { ...JSON.parse(read('a/b/plan.json')), lmax: 1 });
  expect(json('verify', 'shop.json', 'spoilt.json')).toMatchObject({ status: 1, valid: false });
});

test('verify says which bounds it has rechecked', () => {
  const { run, json, read, write } = workspace();
  write('one.json', { ...smallShop(), jobs: [{ id: 'A', due: 1, operations: [{ machine: 'M1', duration: 3 }] }] });
  run('plan', 'one.json', '--out', 'out');
  const said = (file) => run('verify', 'one.json', file).stdout.replace(/\s+/g, ' ');
  expect(said('out/plan.json')).toContain('its 1 operation keeps every rule');
  expect(said('out/plan.json')).toContain('Rechecked from the shop: the lower bound, ');
  expect(said('out/plan.json')).not.toContain('Only compared');

  const { staffing, assignments, schedule } = JSON.parse(read('out/plan.json'));
  const jobs = [{ id: 'A', completion: 4, lateness: 3 }];
  const idle = { staffing, assignments, jobs, schedule: [{ ...schedule[0], start: 1, end: 4 }] };
  write('idle.json', { ...idle, lmax: 3, lowerBound: 3, optimal: true });
  expect(json('verify', 'one.json', 'idle.json')).toMatchObject({ status: 0, rechecked: [], compared: ['lowerBound'] });
  expect(said('idle.json')).toContain('not proved again: the lower bound. So its claim to be optimal is not confirmed');
});

test('the example shop is planned', () => {
  expect(workspace().json('plan', examplePath('pump-works'), '--iterations', '5')).toMatchObject({
    status: 0,
    version: 1,
  });
});

test('allocate, bounds, feasible and convert give their promised fields', () => {
  const { json } = workspace();
  expect(json('allocate', 'shop.json')).toMatchObject({
    status: 0,
    preemptiveBound: 1,
    staffing: { Turning: 2, Milling: 1 },
  });
  expect(json('bounds', 'shop.json').bounds).toEqual({ Turning: [4, 1], Milling: [1] });
  expect(json('feasible', 'shop.json', '--staffing', 'Milling=1')).toMatchObject({
    status: 0,
    assignments: [{ workerGroup: 'Ana' }],
  });
  expect(json('convert', 'shop.json')).toEqual({ status: 0, ...smallShop() });
});

test('a shortage exits 1 and names the groups and the people', () => {
  const shop = smallShop();
  const { json } = workspace({ 'shop.json': { ...shop, workerGroups: shop.workerGroups.slice(1) } });
  const shortage = { machineGroups: ['Turning', 'Milling'], workerGroups: [{ workerGroup: 'Ana', workers: 1 }] };
  expect(json('allocate', 'shop.json')).toMatchObject({ status: 1, error: { code: 'unstaffable', shortage } });
  expect(json('feasible', 'shop.json', '--staffing', '1,1')).toMatchObject({ status: 1, feasible: false, shortage });
});

test.each([
  [['plan', 'missing.json'], 'no such file'],
  [['plan', 'shop.json', '--time-limt', '1'], 'Did you mean --time-limit?'],
  [['plan', 'shop.json', '--seed', 'x'], 'Give a number'],
  [['plan', 'shop.json', '--out', 'shop.json'], 'cannot be written'],
  [['convert', 'shop.json', '--out', './shop.json'], 'It is an input'],
  [['feasible', 'shop.json'], '--staffing'],
  [['verify', 'shop.json', 'shop.json'], 'is missing'],
])('%j exits 2 without a stack trace, and writes nothing', (args, message) => {
  const { run, json, cwd, read } = workspace();
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(json(...args)).toMatchObject({ status: 2, error: { message: expect.stringContaining(message) } });
  expect([readdirSync(cwd), JSON.parse(read('shop.json'))]).toEqual([['shop.json'], smallShop()]);
});

test('the summary of a wide shop fits one screen, and no name can steer the terminal', () => {
  const ids = Array.from({ length: 200 }, (_, i) => `\u001b[31m${'long '.repeat(30)}${i}`);
  const shop = {
    machineGroups: ids.map((id) => ({ id, machines: [id] })),
    workerGroups: ids.map((id) => ({ id, size: 2, skills: [id] })),
    jobs: ids.map((id) => ({ id, due: 0, operations: [{ machine: id, duration: 5 }] })),
  };
  const { stdout } = workspace({ 'shop.json': shop }).run('plan', 'shop.json');
  const lines = stdout.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(stdout).not.toContain('\u001b');
});

test.skipIf(process.platform === 'win32')('a closed pipe is no crash', () => {
  const { cwd } = workspace({ 'big.txt': `20000 1\n${'0 1\n'.repeat(20000)}` });
  const script = `set -o pipefail; "${process.execPath}" "${COMMAND}" convert big.txt | head -c 1`;
  expect(spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '{',
    stderr: '',
  });
});

test('a generated shop has the same bound by every feasibility method, and skills says what its limits cost', () => {
  const { run, json } = workspace();
  run(
    'generate',
    '--jobs',
    '100',
    '--routing',
    'asymmetric',
    '--skills',
    'irregular-2',
    '--due-range',
    '200',
    '--out',
    'g.json',
  );
  run(
    'generate',
    '--jobs',
    '100',
    '--routing',
    'asymmetric',
    '--skills',
    'complete',
    '--due-range',
    '200',
    '--out',
    'all.json',
  );
  const skills = json('skills', 'g.json');
  for (const method of ['psp', 'ook', 'transport']) {
    expect(json('allocate', 'g.json', '--feasibility', method).preemptiveBound).toBe(skills.preemptiveBound);
  }
  expect(skills.completeFlexibilityBound).toBe(json('allocate', 'all.json').preemptiveBound);
  expect(skills.machineGroups[1]).toEqual({ id: 'G2', trained: 5, dependsOn: 'W9' });
});

test('the start script counts paths from the folder in which npm was called', () => {
  const root = resolve('../..');
  const { start } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts;
  const args = [...start.split('&& node ')[1].split(' '), 'plan', 'shop.json', '--json'];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...process.env, INIT_CWD: workspace().cwd },
  });
  expect(JSON.parse(stdout).lmax).toBe(2);
});

test.each([
  ['{"jobs": [],}', 'line 1, column 13: The JSON is malformed'],
  ['{"jobs": [], "jobs": []}', '"jobs" is in this object already'],
])('the built command says what is wrong with %s', (text, message) => {
  const { status, stderr } = workspace({ 'shop.json': text }).run('plan', 'shop.json');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
