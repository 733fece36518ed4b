import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMMAND, workspace } from './support.ts';

const EXPORT = 'Job,Work centre,Qty,Run Hrs,Status\nA,Saw,10,2,Neuf\nA,Mill,10,1,Neuf\nB,Saw,5,1,Done\n';
const NEUF = ['--answer', 'export/Status/Neuf=waiting'];

test('in a pipe a question ends the command, and the mapping that is saved has a place for its answer', () => {
  const { json, run, read, write } = workspace({ 'week/export.csv': EXPORT });
  const { status, error } = json('read', 'week', '--save-mapping', 'week/shopcrew.mapping.json');
  expect([status, error.code, error.questions[0].id]).toEqual([2, 'bad-input', 'export/Status/Neuf']);
  expect(run('convert', 'week').status).toBe(2);

  write(
    'week/shopcrew.mapping.json',
    read('week/shopcrew.mapping.json').replace('"?"', '"waiting"').replace('"run"', '"runTotal"'),
  );
  const { stdout, stderr } = run(
    'convert',
    'week/export.csv',
    '--strict',
    '--answer',
    'rule:machines=named',
    '--answer',
    'rule:people=each',
  );
  expect(JSON.parse(stdout).jobs[0].operations.map(({ duration }) => duration)).toEqual([120, 60]);
  expect(stderr.replaceAll('\n', ' ')).toMatch(/Used the mapping in week.shopcrew.mapping.json/);
});

test('read shows the columns, the words, the steps in full and the totals, and plans nothing', () => {
  const { status, stdout, stderr } = workspace({ 'export.csv': EXPORT }).run('read', 'export.csv', ...NEUF);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Run Hrs +run \(!\) in hours +2, 1\n.*Neuf = waiting; Done = done.*at Saw, 10 × 120 min = 1,200 min.*Saw +1 +1 +1 +20 h/s,
  );
  expect(stderr.match(/^Warning: /gm)).toHaveLength(3);
});

test('warnings are on standard error, in the plan, and in the report', () => {
  const { run, read, json } = workspace({ 'export.csv': EXPORT });
  const { stderr } = run('plan', 'export.csv', ...NEUF, '--iterations', '1', '--out', 'out');
  expect(stderr).toMatch(/^Warning: export.csv, column D \(Run Hrs\): .* --column "Run Hrs=runTotal"/);
  expect(JSON.parse(read('out/plan.json')).warnings).toHaveLength(3);
  expect(read('out/report.html')).toContain('<noscript><p>Warning: export.csv');
  expect(json('verify', 'export.csv', 'out/plan.json', ...NEUF).valid).toBe(true);
});

test('init --from writes the tables that an export lacks, and the two then plan without those warnings', () => {
  const { run, json } = workspace({
    'export.csv': 'Job,Work centre,Machine,Duration\nA,Saw,,5\nA,Mill,M1,5\nB,Mill,M2,5\n',
  });
  expect(run('init', '--from', 'export.csv').stdout).toContain('shopcrew plan export.csv shop.xlsx');
  const { groups, warnings } = json('read', 'export.csv', 'shop.xlsx');
  expect([groups.map(({ machineGroup, machines, trained }) => [machineGroup, machines, trained]), warnings]).toEqual([
    [
      ['Mill', 2, 2],
      ['Saw', 1, 1],
    ],
    [],
  ]);
});

test('a mapping is never saved over an input, and a bad one is refused with its place', () => {
  const { run, read } = workspace({ 'export.csv': EXPORT, 'bad.json': { tables: [{ colums: {} }] } });
  expect(run('read', 'export.csv', ...NEUF, '--save-mapping', 'export.csv').stderr).toContain('It is an input');
  expect(read('export.csv')).toBe(EXPORT);
  expect(run('read', 'export.csv', '--mapping', 'bad.json').stderr).toContain(
    'bad.json, tables[0]: Unknown key "colums". Did you mean "columns"?',
  );
});

test('in a terminal a question is a prompt, and the answers can be saved', async () => {
  const pretend = 'for (const name of ["stdin", "stdout", "stderr"]) process[name].isTTY = true;';
  const { cwd, read } = workspace({ 'export.csv': EXPORT, 'terminal.cjs': pretend });
  const child = spawn(process.execPath, ['--require', './terminal.cjs', COMMAND, 'read', 'export.csv'], { cwd });
  // Down to "running" and up again to "waiting"; then yes.
  const keys = new Map([
    ['(likeliest)', '\u001b[B\u001b[A\r'],
    ['Save the answers', '\r'],
  ]);
  let shown = '';
  child.stderr.on('data', (text) => {
    shown += text;
    for (const [cue, pressed] of keys) if (shown.includes(cue) && keys.delete(cue)) child.stdin.write(pressed);
    if (shown.includes('Saved the mapping')) child.stdin.end();
  });
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(0);
  expect(JSON.parse(read('shopcrew.mapping.json')).tables[0].words.Status.Neuf).toBe('waiting');
});
