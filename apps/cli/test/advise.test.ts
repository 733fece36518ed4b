import { expect, test } from 'vitest';
import { workspace } from './support.ts';

/** Ana alone mills, and Bo's lathe has little to do. */
const shop = {
  unit: 'minute',
  machineGroups: [
    { id: 'Milling', machines: ['M1', 'M2', 'M3'] },
    { id: 'Turning', machines: ['L1'] },
  ],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['Milling'] },
    { id: 'Turners', size: 2, skills: ['Turning'] },
  ],
  jobs: [
    ...[1, 2, 3, 4, 5, 6].map((j) => ({ id: `J${j}`, due: 60, operations: [{ group: 'Milling', duration: 60 }] })),
    { id: 'K', due: 60, operations: [{ machine: 'L1', duration: 5 }] },
  ],
};
const oneInspector = { ...shop, workerGroups: [{ id: 'Ines', size: 1, skills: ['Milling', 'Turning'] }] };

test('advise says what to do in a sentence, and writes a shop that plans as it said', () => {
  const { run, json } = workspace({ 'shop.json': shop });
  const { stdout } = run('advise', 'shop.json', '--target', '2h', '--out', 'trained.xlsx', '--iterations', '5');
  expect(stdout.replace(/\s+/g, ' ')).toContain(
    'Train 1 of Turners on Milling: at best 2 h late, in place of 5 h late. A plan reaches 2 h late.',
  );
  expect(json('plan', 'trained.xlsx', '--iterations', '300').lmax).toBe(120);
});

test('costs may be given by group', () => {
  const { steps } = workspace({ 'shop.json': shop }).json(
    'advise',
    'shop.json',
    '--train-cost',
    '2,Milling=30',
    '--hire-cost',
    'Milling=7.5',
    '--iterations',
    '1',
  );
  expect(steps.map(({ cost, preemptiveBound, train }) => [cost, preemptiveBound, train])).toEqual([
    [0, 300, []],
    [7.5, 120, []],
    [15, 60, []],
  ]);
});

test('a target out of reach exits 1 with the limit', () => {
  expect(workspace({ 'shop.json': shop }).json('advise', 'shop.json', '--target', '0')).toMatchObject({
    status: 1,
    error: {
      code: 'out-of-reach',
      leastBound: 60,
      machines: ['M1', 'M2', 'M3'],
      message: expect.stringContaining('it is at best 60 min.'),
    },
  });
});

test.each([
  [['advise', '--target', 'soon'], /--target: "soon" is no lateness/],
  [['advise', '--avoidable-target', 'soon'], /--avoidable-target: "soon" is no lateness/],
  [['advise', '--avoidable-target', '0', '--target', '0'], /Give only one/],
  [['advise', '--hire-cost', '-3'], /--hire-cost: "-3" is not allowed.*negative/],
  [['advise', '--train-cost', '2,Milling=-1'], /--train-cost: "2,Milling=-1" is not allowed/],
  [['advise', '--train-cost', 'Miling=2'], /Did you mean "Milling"/],
  [['advise', '--step', '9', '--out', 'x.json', '--iterations', '1'], /no step 9/],
  [['advise', '--move', '1'], /--move: .*Add --out/s],
  [['advise', '--move', '9', '--out', 'x.json', '--iterations', '2'], /no move 9/],
  [['plan', '--float', 'Anna'], /Did you mean "Ana"/],
])('%j exits 2 and says why', ([command, ...flags], message) => {
  expect(workspace({ 'shop.json': shop }).run(command, 'shop.json', ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a shop that needs a floater is planned and verified, refused under --float none, and advised', () => {
  const { run, json } = workspace({ 'shop.json': oneInspector });
  expect(run('plan', 'shop.json', '--out', 'out').stdout.replace(/\s+/g, ' ')).toMatch(
    /only Ines changes group.*Ines floats between Milling and Turning \(1 move\), since/,
  );
  expect(json('verify', 'shop.json', 'out/plan.json').valid).toBe(true);
  expect(json('plan', 'shop.json', '--float', 'none')).toMatchObject({ status: 1, error: { code: 'unstaffable' } });
  expect(json('advise', 'shop.json', '--iterations', '3').steps[0]).toMatchObject({
    cost: 10,
    preemptiveBound: 300,
    lmax: 300,
  });
});

/** From Friday morning to Monday 14:00 Chen has 16 hours, and the mill has 22 of work. */
const busyMill = {
  calendar: {
    start: '2027-03-05T06:00',
    shifts: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ name: 'Early', day, from: '06:00', to: '14:00' })),
  },
  machineGroups: [{ id: 'Milling', machines: ['M1'] }],
  workerGroups: ['Chen', 'Sam'].map((id) => ({ id, size: 1, skills: id === 'Sam' ? [] : ['Milling'], shift: 'Early' })),
  jobs: ['A', 'B'].map((id) => ({ id, due: 960, operations: [{ machine: 'M1', duration: 660 }] })),
};

test.each(['more.json', 'more.xlsx'])('a real shop gets moves, and %s plans as the first one said', (out) => {
  const { run, json } = workspace({ 'shop.json': busyMill });
  const { stdout } = run('advise', 'shop.json', '--iterations', '2', '--overtime-cost', '2', '--out', out);
  expect(stdout.replace(/\s+/g, ' ')).toContain(
    'Move 1. Overtime for Chen on Saturday 6 Mar, 06:00 to 12:00: 1 late job becomes none. Cost: 12.',
  );
  expect(json('plan', out, '--iterations', '2')).toMatchObject({ lmax: 0, lateJobs: 0 });
});

test('a move that lets someone float says how to plan it', () => {
  const workerGroups = [shop.workerGroups[0], { id: 'Bo Li', size: 1, skills: ['Turning', 'Milling'] }];
  const { run } = workspace({ 'shop.json': { ...shop, workerGroups } });
  const { stdout } = run(
    'advise',
    'shop.json',
    '--iterations',
    '2',
    '--goal',
    'total',
    '--move',
    '1',
    '--out',
    'x.json',
  );
  expect(stdout).toContain('Move 1. Let Bo Li float:');
  expect(stdout).toContain('shopcrew plan x.json --goal total --float "Bo Li"');
});
