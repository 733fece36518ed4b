import { realPlan, realShop, smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { workspace } from './support.ts';

const inRealShop = (files) => workspace({ 'shop.json': realShop(), ...files });
const words = ({ stdout, stderr }) => (stdout + stderr).replace(/\s+/g, ' ');

test('a real shop is planned and written without someone, and the plan is sound', () => {
  const { run, json, read } = inRealShop();
  const planned = run('plan', 'shop.json', '--absent', 'Bo', '--iterations', '5', '--out', 'out');
  expect([planned.status, words(planned)]).toEqual([0, expect.not.stringMatching(/NaN|undefined/)]);
  expect(planned.stdout.replace(/\s+/g, ' ')).toContain('Try --float all, or shopcrew advise.');
  expect(read('out/plan.json')).not.toContain('"Bo"');
  expect(read('out/schedule.csv')).toContain(
    'job,operation,step,name,machineGroup,machine,workerGroup,worker,start,end,startsAt,endsAt',
  );
  expect(json('verify', 'shop.json', 'out/plan.json', '--absent', 'Bo')).toMatchObject({ status: 0, valid: true });
});

test('verify holds a plan to the shifts', () => {
  const shop = realShop();
  shop.workerGroups[1].shift = 'Early';
  const { json } = inRealShop({ 'shop.json': shop, 'plan.json': realPlan() });
  expect(json('verify', 'shop.json', 'plan.json')).toMatchObject({ status: 1, faults: [{ rule: 'presence' }] });
});

test('skills gives no bound, and says which keys it leaves out', () => {
  const { run, json } = inRealShop();
  expect(json('skills', 'shop.json')).toMatchObject({
    preemptiveBound: null,
    completeFlexibilityBound: null,
    leftOut: expect.arrayContaining(['shift', 'except', 'speeds', 'options']),
  });
  expect(words(run('skills', 'shop.json'))).toMatch(/Oven, which matters only for attended work.*It leaves out "/);
});

test('feasible takes more people than machines, and says which keys it leaves out', () => {
  const { run, json } = inRealShop();
  expect(json('feasible', 'shop.json', '--staffing', '1,2,0')).toMatchObject({
    feasible: true,
    leftOut: expect.arrayContaining(['shift']),
  });
  expect(words(run('feasible', 'shop.json', '--staffing', '0,3,0'))).toMatch(/^No\. .*It leaves out "/);
});

test('a plan gives no work to someone on leave or to a machine that is down', () => {
  const { json } = workspace();
  const [{ id: worker }] = smallShop().workerGroups;
  const [machine] = smallShop().machineGroups[0].machines;
  const flags = ['--absent', `${worker}=0..40`, '--down', `${machine}=..60`];
  const { schedule } = json('plan', 'shop.json', ...flags, '--iterations', '1');
  const firstStart = (isTheirs) => Math.min(...schedule.filter(isTheirs).map(({ start }) => start));
  expect(firstStart((row) => row.workerGroup === worker)).toBeGreaterThanOrEqual(40);
  expect(firstStart((row) => row.machine === machine)).toBeGreaterThanOrEqual(60);
});

test('the goal of the tables is kept in a workbook, and holds unless --goal is given', () => {
  const { run, json } = workspace({
    'in/operations.csv': 'Job,Machine,Duration,Due\nA,Saw,30,10\nB,Saw,20,10\n',
    'in/settings.csv': 'Setting,Value\ngoal,count\n',
  });
  run('convert', 'in', '--out', 'new.xlsx');
  expect(json('plan', 'new.xlsx', '--iterations', '1').goal).toBe('count');
  expect(json('plan', 'new.xlsx', '--iterations', '1', '--goal', 'total').goal).toBe('total');
});

test('convert keeps every key, and a later start moves leave with the due dates', () => {
  const { json } = inRealShop();
  expect(json('convert', 'shop.json')).toEqual({ status: 0, version: 1, ...realShop() });
  const { machines, workerGroups } = json('convert', 'shop.json', '--start', '2027-03-01T06:30');
  expect([machines[1].away, workerGroups[1].away]).toEqual([[{ from: 120, to: 130 }], [{ from: 150, to: 170 }]]);
});
