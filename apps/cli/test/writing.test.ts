// What is left when writing goes wrong, and what reaches a file, a terminal or a browser.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMMAND, workspace } from './support.ts';

const onPosix = test.skipIf(process.platform === 'win32');
const FILES = ['plan.json', 'plan.xlsx', 'report.html', 'schedule.csv'];

/** Runs the command, which sends itself the signal as soon as a temporary file of that name appears in `out`. */
function stoppedWhileWriting({ cwd, write }, signal, name, command) {
  write('out/.keep', '');
  write(
    'stop.cjs',
    `const watcher = require('node:fs').watch('out', (_, name) => {
      if (!name.startsWith('.${name}.')) return;
      watcher.close();
      process.kill(process.pid, '${signal}');
    }).unref();`,
  );
  return spawnSync(process.execPath, ['--require', './stop.cjs', COMMAND, ...command.split(' ')], { cwd });
}

onPosix.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s during a write leaves no temporary file', (signal) => {
  const space = workspace({ 'out/new.json': 'before' });
  expect(stoppedWhileWriting(space, signal, 'new.json', 'generate --jobs 5000 --out out/new.json').signal).toBe(signal);
  expect([readdirSync(join(space.cwd, 'out')), space.read('out/new.json')]).toEqual([['.keep', 'new.json'], 'before']);
});

onPosix('a plan that is stopped between its files leaves the earlier plan whole', () => {
  const space = workspace();
  space.run('generate', '--jobs', '20', '--out', 'other.json');
  space.run('plan', 'shop.json', '--out', 'out');
  const before = FILES.map((name) => space.read(`out/${name}`));
  const command = 'plan other.json --iterations 1 --threads 1 --out out';
  expect(stoppedWhileWriting(space, 'SIGHUP', 'plan.xlsx', command).signal).toBe('SIGHUP');
  expect(readdirSync(join(space.cwd, 'out'))).toEqual(['.keep', ...FILES]);
  expect(FILES.map((name) => space.read(`out/${name}`))).toEqual(before);
});

onPosix('a report that cannot be replaced is said to be out of date', () => {
  const { cwd, run } = workspace();
  // Only the report is larger than the limit.
  const limited = (out) =>
    spawnSync(
      'sh',
      ['-c', `trap '' XFSZ; ulimit -f 100; "$0" "$1" plan shop.json --out ${out}`, process.execPath, COMMAND],
      {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, TMPDIR: cwd },
      },
    );
  run('plan', 'shop.json', '--out', 'out');
  expect(limited('out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The report.html in out is from before, and does not show this plan.'),
  });
  expect(readdirSync(join(cwd, 'out'))).toEqual(FILES);
  expect(limited('fresh').stderr).toMatch(/^(?!.*from before).*report.html: It cannot be written/s);
});

test('no escape code in a name reaches a terminal or a text file', () => {
  const name = (text) => `${text}\u001b[31m\u009b2J\u0007`;
  const rows = ['A', 'B'].map(
    (job) => `${name(job)},${name('10')},${name('Cut')},${name('L1')},900,2027-03-01,${name('x')}`,
  );
  const { run, read } = workspace({
    'week/operations.csv': `Job,Step,Description,Machine,Duration (min),Due,${name('Colour')}\n${rows.join('\n')}\n`,
    'week/machines.csv': `Machine,Group\n${name('L1')},${name('Turning')}\n${name('L2')},${name('Turning')}\n`,
    'week/skills.csv': `Worker,${name('Turning')}\n${name('Ana')},x\n`,
    'week/calendar.csv': `Shift,Day,From,To\n${name('Early')},Mon-Fri,08:00,16:00\n`,
  });
  const commands = [
    'plan --out out',
    'read --save-mapping m.json',
    'advise --iterations 1',
    'allocate',
    'bounds',
    'skills',
  ];
  const printed = [...commands, 'convert', 'feasible --staffing 2', 'plan --down nothing'].map((command) => {
    const [first, ...flags] = command.split(' ');
    const { stdout, stderr } = run(first, 'week', '--start', '2027-03-01T08:00', ...flags);
    return stdout + stderr;
  });
  const written = ['out/plan.json', 'out/schedule.csv', 'out/report.html', 'm.json'].map(read);
  expect(written[1]).toContain('A\\u001b[31m\\u009b2J\\u0007');
  for (const text of [...printed, ...written]) expect(/.{0,60}[^\P{Control}\t\r\n]/u.exec(text)?.[0]).toBeUndefined();
});

test.runIf(process.platform === 'linux' && !process.env.WSL_DISTRO_NAME)(
  'on Linux `web` opens a path, since WSL translates no URL for Windows',
  async () => {
    const { cwd, read } = workspace({ 'bin/xdg-open': '#!/bin/sh\nprintf %s "$1" > opened\n' });
    chmodSync(join(cwd, 'bin/xdg-open'), 0o755);
    const env = { ...process.env, WSL_DISTRO_NAME: 'Ubuntu', PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    spawnSync(process.execPath, [COMMAND, 'web', '--out', 'my page.html'], { cwd, env });
    await vi.waitFor(() => expect(read('opened')).toBe(join(realpathSync(cwd), 'my page.html')), { timeout: 60_000 });
  },
);
