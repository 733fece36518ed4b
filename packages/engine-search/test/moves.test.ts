// Each move draws its details by chance, so each test lists all that the move can come to.
import { Repair, scheduleOf } from '@shopcrew/engine-core';
import { Random, range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { Moves } from '../src/anneal/moves.ts';
import { calendar, job, laidOut, on, person, rowsOf } from './worked.ts';

/** The plans, other than the given one, that the move makes of it. */
function outcomesOf(move, op, { problem, solution }) {
  const repair = new Repair(scheduleOf(problem, solution));
  const moves = new Moves(repair, new Random(1));
  const before = rowsOf(repair.schedule).join(', ');
  const outcomes = range(300).map(() => {
    moves[move](op);
    const isSound = repair.settle({ pulls: Infinity, keepsTurn: true, allows: () => true });
    const after = isSound ? rowsOf(repair.schedule).join(', ') : before;
    repair.takeBack();
    return after;
  });
  return [...new Set(outcomes)].filter((after) => after !== before).sort();
}

const pair = [person('Ana'), person('Bo')];

test('overtake: it goes before the step that had its person', () => {
  expect(outcomesOf('overtake', 1, laidOut([job(on('M1')), job(on('M2'))]))).toEqual(['M1 10 Ana, M2 0 Ana']);
});

test('shift: it goes to the front or to the back', () => {
  expect(outcomesOf('shift', 1, laidOut(range(3).map(() => job(on('M1')))))).toEqual([
    'M1 0 Ana, M1 20 Ana, M1 10 Ana',
    'M1 10 Ana, M1 0 Ana, M1 20 Ana',
  ]);
});

test('hurry: it only goes forward, and may take its earlier step along', () => {
  expect(outcomesOf('hurry', 2, laidOut([job(on('M1')), job([on('M1'), on('M2')]), job(on('M1'))]))).toEqual([
    'M1 10 Ana, M1 0 Ana, M2 20 Ana, M1 30 Ana',
    'M1 20 Ana, M1 0 Ana, M2 10 Ana, M1 30 Ana',
  ]);
});

test('defer: a step that it queued behind goes behind it', () => {
  expect(outcomesOf('defer', 1, laidOut([job(on('M1'), { due: 500 }), job(on('M1'))]))).toEqual([
    'M1 10 Ana, M1 0 Ana',
  ]);
});

test('mode: it takes the other mill', () => {
  const plan = laidOut([job(on('M1')), job(on('Mill'))], { workerGroups: pair });
  expect(outcomesOf('mode', 1, plan)).toContain('M1 0 Ana, M2 0 Bo');
});

test('exchange: two steps change mills', () => {
  const plan = laidOut([job(on('Mill')), job(on('Mill', { at: { mode: 1 } }))], { workerGroups: pair });
  expect(outcomesOf('exchange', 0, plan)).toEqual(['M2 0 Ana, M1 0 Bo']);
});

test('family: it goes just before or after its kin, which spares a changeover', () => {
  const jobs = ['red', 'blue', 'red'].map((family) => job(on('M1', { family })));
  expect(outcomesOf('family', 2, laidOut(jobs, { changeovers: [{ duration: 5 }] }))).toEqual([
    'M1 15 Ana, M1 30 Ana, M1 5 Ana',
    'M1 5 Ana, M1 30 Ana, M1 15 Ana',
  ]);
});

test('person: someone else does it', () => {
  expect(outcomesOf('person', 0, laidOut([job(on('M1'))], { workerGroups: pair }))).toEqual(['M1 0 Bo']);
});

test('hold: it waits for the person who would have taken it over', () => {
  const workerGroups = [
    person('Ana', ['Mill'], { away: [{ from: 4, to: 900 }] }),
    person('Bo', ['Mill'], { away: [{ from: 0, to: 700 }] }),
  ];
  const plan = laidOut([job(on('M1'))], { workerGroups });
  expect(rowsOf(scheduleOf(plan.problem, plan.solution))).toEqual(['M1 0 Ana+Bo']);
  expect(outcomesOf('hold', 0, plan)).toContain('M1 700 Bo');
});

test('hold: its changeover is done sooner, which lets other work in before its run', () => {
  const jobs = [job(on('M1', { family: 'red' }), { release: 16 }), job(on('M2'), { release: 6 })];
  const plan = laidOut(jobs, { changeovers: [{ duration: 5 }] });
  expect(outcomesOf('hold', 0, plan)).toContain('M1 16 Ana, M2 6 Ana');
});

const byShift = { calendar, roster: 'shift', workerGroups: [person('Ana'), person('Bo', ['Saw', 'Mill'])] };

test('help: Bo comes to the mills for the shift, and his own work waits', () => {
  const shift = { duration: 480 };
  const plan = laidOut([job(on('M1', shift)), job(on('M2', shift)), job(on('S1'))], byShift);
  expect(outcomesOf('help', 1, plan)).toContain('M1 0 Ana, M2 0 Bo, S1 480 Bo');
});

test('stay: Bo stays at the saws, and Ana takes his work at the mill', () => {
  const { problem, solution } = laidOut([job(on('S1')), job(on('M1'), { release: 480 })], byShift);
  const stations = solution.stations.with(1, solution.stations[1].with(1, 0));
  const visiting = { ...solution, stations, person: Int32Array.of(1, 1) };
  expect(outcomesOf('stay', 1, { problem, solution: visiting })).toEqual(['S1 0 Bo, M1 480 Ana']);
});
