import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { examplePath } from '@shopcrew/testing';
import { expect, test, vi } from 'vitest';
import { workspace } from './support.ts';

const fixture = (name) => resolve('test/fixtures', name);

test.each(['european-excel', 'erp-export', 'workbook.xlsx'])('%s has the bound 885', (name) => {
  expect(workspace().json('allocate', fixture(name), '--start', '2027-03-12T06:00').preemptiveBound).toBe(885);
});

test.each(['Pacific/Auckland', 'America/Los_Angeles'])(
  'work pauses over a weekend, a closed day and lunch, in %s too',
  (zone) => {
    vi.stubEnv('TZ', zone);
    const files = readdirSync(fixture('calendar')).map((name) => fixture(`calendar/${name}`));
    const { lmax, schedule } = workspace().json('plan', ...files, '--start', '2027-03-05T15:00');
    vi.unstubAllEnvs();
    expect([lmax, ...schedule.map((row) => row.endsAt)]).toEqual([300, '2027-03-09T11:00', '2027-03-09T14:00']);
  },
);

test('init writes a workbook that plans, and never writes over one', () => {
  const { run, json, cwd } = workspace();
  expect([run('init').status, run('init').status]).toEqual([0, 2]);
  expect(run('plan', 'shop.xlsx', '--iterations', '5', '--out', 'out').stdout).toMatch(/^Read 4 jobs/);
  expect(readdirSync(join(cwd, 'out'))).toEqual(expect.arrayContaining(['plan.json', 'plan.xlsx', 'schedule.csv']));
  expect(json('verify', 'shop.xlsx', 'out/plan.json').valid).toBe(true);
});

test('convert goes from tables to a shop file to a workbook and back, with nothing lost', () => {
  const { run, json } = workspace();
  run('convert', examplePath('pump-works'), '--out', 'a.json');
  run('convert', 'a.json', '--out', 'b.xlsx');
  expect(json('convert', 'b.xlsx')).toEqual(json('convert', 'a.json'));
});

test('someone who is absent gets no work', () => {
  const { workers } = workspace().json('plan', examplePath('pump-works'), '--absent', 'ana,Dagny', '--iterations', '5');
  expect(workers.map(({ id }) => id).filter((id) => ['Ana', 'Dagny', 'Chen'].includes(id))).toEqual(['Chen']);
});

test('a file that cannot be written is saved elsewhere, and the others are still written', () => {
  const { run, cwd, read } = workspace();
  mkdirSync(join(cwd, 'out/plan.json'), { recursive: true });
  vi.stubEnv('TMPDIR', cwd);
  const { status, stderr } = run('plan', 'shop.json', '--out', 'out');
  vi.unstubAllEnvs();
  expect(status).toBe(2);
  expect(JSON.parse(readFileSync(/saved as (.*) instead/.exec(stderr)[1], 'utf8')).lmax).toBe(2);
  expect(read('out/schedule.csv')).toContain('Ana');
});

test('a sheet without any text is refused as input, and is no fault of ours', () => {
  const { json } = workspace({ 'operations.csv': ',,1,2\n,,3,4\n', 'more.csv': '\n\n5\n' });
  expect(json('read', 'operations.csv', 'more.csv')).toMatchObject({ status: 2, error: { code: 'bad-input' } });
});
