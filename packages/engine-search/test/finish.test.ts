import { scheduleOf } from '@shopcrew/engine-core';
import { expect, test } from 'vitest';
import { finish } from '../src/finish/finish.ts';
import { calendar, job, laidOut, on, person, rowsOf } from './worked.ts';

function finished(jobs, more) {
  const { problem, solution } = laidOut(jobs, more);
  return rowsOf(scheduleOf(problem, finish(problem, solution)));
}

const IN_TIME = { due: 5000 };
const BOTH = ['Saw', 'Mill'];

test('steps that were held back move up', () => {
  expect(finished([job([on('M1', { at: { from: 50 } }), on('M2')], IN_TIME)])).toEqual(['M1 0 Ana', 'M2 10 Ana']);
});

test('a step takes the free mill and the idle person', () => {
  const workerGroups = [person('Ana'), person('Bo')];
  expect(finished([job(on('M1')), job(on('Mill'), IN_TIME)], { workerGroups })).toEqual(['M1 0 Ana', 'M2 0 Bo']);
});

test('no step is moved up at the cost of another job', () => {
  expect(finished([job(on('M1'), { release: 5, ...IN_TIME }), job(on('M1'))])).toEqual(['M1 5 Ana', 'M1 15 Ana']);
});

test('a slow person does not begin what a quick one then ends no sooner', () => {
  const workerGroups = [
    person('Ana', ['Mill'], { speeds: { Mill: 50 }, away: [{ from: 1, to: 900 }] }),
    person('Bo', ['Mill'], { away: [{ from: 0, to: 20 }] }),
  ];
  expect(finished([job(on('M1', { at: { by: 'Ana' } }))], { workerGroups })).toEqual(['M1 20 Bo']);
});

test('the better trained take the work', () => {
  const workerGroups = [
    person('Ana', ['Mill'], { levels: { Mill: 1 } }),
    person('Bo', ['Mill'], { levels: { Mill: 3 } }),
  ];
  expect(finished([job(on('M1', { at: { by: 'Ana' } }))], { workerGroups })).toEqual(['M1 0 Bo']);
});

test.each([
  ['for a late job', 0, 'M2 480 Bo'],
  ['but not for one that is in time', 5000, 'M2 960 Ana'],
])('someone whose shift is empty changes station %s', (_, due, row) => {
  const jobs = [job(on('S1')), job(on('M1', { duration: 960 })), job(on('M2'), { due })];
  const workerGroups = [person('Ana'), person('Bo', BOTH)];
  expect(finished(jobs, { calendar, roster: 'shift', workerGroups })).toEqual(['S1 0 Bo', 'M1 0 Ana', row]);
});

test('a floater’s visit of three steps goes to the person who is idle there', () => {
  const byBo = (machine) => on(machine, { at: { by: 'Bo' } });
  const jobs = [job(on('M2', { at: { by: 'Ana' } })), job(['S1', 'S1', 'M1', 'M1', 'M1', 'S1'].map(byBo))];
  const rows = finished(jobs, { roster: 'float', workerGroups: [person('Ana'), person('Bo', BOTH)] });
  expect(rows.slice(3)).toEqual(['M1 20 Ana', 'M1 30 Ana', 'M1 40 Ana', 'S1 50 Bo']);
});

test('two people who are in each other’s home group change places', () => {
  const workerGroups = [person('Ana', ['Mill', 'Saw'], { home: 'Saw' }), person('Bo', BOTH, { home: 'Mill' })];
  const jobs = [job([on('M1'), on('M1')]), job(on('S1'))];
  expect(finished(jobs, { calendar, roster: 'shift', workerGroups })).toEqual(['M1 0 Bo', 'M1 10 Bo', 'S1 0 Ana']);
});
