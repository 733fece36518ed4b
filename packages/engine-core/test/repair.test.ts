// Random changes of a schedule, each against a fresh build from its placements and against the rules.
import { InputError, Random, range } from '@shopcrew/primitives';
import { validateShop } from '@shopcrew/core-model';
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { randomRealShop, runCount, withRareRules } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { compileProblem } from '../src/problem/compile.ts';
import { attendedOf, NO_MACHINE, operatorsIn, unattendedOf } from '../src/problem/problem.ts';
import { Waits } from '../src/problem/waits.ts';
import { build, noChoices, orderByTime, placeAnyhow, wishFor } from '../src/schedule/build.ts';
import { piecesOf } from '../src/schedule/placement.ts';
import { FIXED } from '../src/schedule/repair.ts';
import { withStations } from '../src/schedule/roster.ts';
import { Schedule } from '../src/schedule/schedule.ts';
import { scheduleOf, scoredOf } from '../src/schedule/solution.ts';
import { Tally } from '../src/schedule/tally.ts';
import { bookingsOf } from './support.ts';

const pick = (list, random) => list[random.below(list.length)];

/** The running steps that chance adds may be more than the shop can have at once. */
function randomProblem(random) {
  const size = { groups: 3, teams: 5, jobs: 8, steps: 3, locks: random.below(2), tools: random.below(2) };
  try {
    return compileProblem(validateShop(withRareRules(randomRealShop(random, size), random)));
  } catch (error) {
    if (error instanceof InputError && /running|is to run|tool/.test(error.message)) return undefined;
    throw error;
  }
}

function* randomSchedules(count) {
  for (let seed = 0, left = count; left > 0; seed++) {
    const random = new Random(seed);
    const problem = randomProblem(random);
    if (!problem) continue;
    const byShift = seed % 2 === 0;
    const postOf = ({ skills }) => pick([...skills, ...skills, FLOATING, ...(byShift ? [UNASSIGNED] : [])], random);
    const allocation = Int32Array.from(problem.people, postOf);
    const choices = noChoices(problem, byShift ? withStations(problem, allocation) : { allocation });
    for (const { op } of problem.running) choices.mode[op] = 0;
    const times = problem.shortest.map(() => random.fraction());
    const repair = build(problem, { ...choices, order: orderByTime(problem, times) });
    if (!repair) continue;
    left--;
    yield { seed, repair, random };
  }
}

function askForAChange(repair, random) {
  const { problem, roster, placements } = repair.schedule;
  const op = random.below(problem.operationCount);
  const person = random.below(problem.people.length);
  const rank = repair.rankOf(op) <= FIXED ? FIXED - 1 : repair.rankOf(op) + 40 * (random.fraction() - 0.5);
  const mode = problem.isRunning[op] ? 0 : random.below(problem.modes[op].length);
  const kind = random.below(5);
  if (kind === 0) repair.move(op, rank);
  if (kind === 1) repair.move(op, rank, { mode });
  if (kind === 2)
    repair.move(op, rank, { wish: wishFor(person, person, problem.isRunning[op] ? 0 : random.below(20)) });
  if (kind === 3 && placements[op]) repair.pull(op);
  if (kind === 4 && roster.hasStations && roster.allocation[person] !== FLOATING) {
    const first = random.below(Math.min(4, roster.periods[person].length));
    repair.station(person, first, first + 1, pick(problem.people[person].skills, random));
  }
}

const linesOf = ({ machines, people, units }) => [...machines, ...people, ...units];
const stateOf = (schedule) => JSON.stringify([linesOf(schedule).map(bookingsOf), schedule.costs]);

function afresh({ problem, roster, placements }) {
  const fresh = new Schedule(problem, roster.posts);
  placements.forEach((placement, op) => fresh.set(op, placement));
  return fresh;
}

/** The pieces do just that work, each by someone who may, and who is there for all of it. */
function faultsOfWork({ problem, roster }, op, mode, last, time) {
  const { operators, group, availability } = problem.machines[mode.machine];
  const pieces = piecesOf(last);
  let left = 100 * time;
  const faults = pieces.flatMap(({ person, from, to }) => {
    const operator = operatorsIn(operators, mode.team).find((each) => each.person === person);
    if (!operator || left <= 0) return 'person';
    if (to - from > Math.ceil(left / operator.speed)) return 'too long';
    left -= (to - from) * operator.speed;
    if ([operator.availability, availability].some((each) => each.after(from, to - from) !== to)) return 'hours';
    if (problem.isRunning[op] && person === pieces[0].person) return [];
    const stationAt = (at) => roster.stationAt(person, roster.hasStations ? roster.periodAt(person, at) : 0);
    return [from, to - 1].every((at) => [group, FLOATING].includes(stationAt(at))) ? [] : 'station';
  });
  return left > 0 ? [...faults, 'work left'] : faults;
}

function faultsOf(schedule) {
  const { problem } = schedule;
  const waits = new Waits(problem, (op) => schedule.at(op).end);
  const overlaps = linesOf(schedule).some(({ from, to, count }) => range(count).some((at) => from[at] < to[at - 1]));
  const faults = schedule.placements.flatMap((placement, op) => {
    if (!placement) return `${op} is out`;
    const { machine, hold, start, end, nextReady, setup, changeover, run, units } = placement;
    const mode = problem.modes[op][placement.mode];
    const own = [start < schedule.readyAt(op) && 'too soon', nextReady !== waits.after(op, end) && 'wait'];
    if (machine !== NO_MACHINE) {
      const position = schedule.machines[machine].firstAfter(hold);
      const alone = problem.machines[machine].availability.after(run?.to ?? start, unattendedOf(problem, op, mode));
      own.push(
        setup !== (problem.isRunning[op] ? 0 : schedule.setupAt(machine, position, op)) && 'changeover',
        piecesOf(changeover).some(({ from, to }) => from < hold || to > start) && 'changeover outside',
        end !== alone && 'end',
        (problem.held[op] ?? []).some((pool, i) => !pool.includes(units[i])) && 'tool',
        ...faultsOfWork(schedule, op, mode, changeover, setup),
        ...faultsOfWork(schedule, op, mode, run, attendedOf(problem, op, mode)),
      );
    }
    return own.filter(Boolean).map((fault) => `${op}: ${fault}`);
  });
  return overlaps ? [...faults, 'overlap'] : faults;
}

const RUNS = { quick: 80, slow: 3000 };

test('what settles is sound and as a fresh build, and what is taken back is as it was', () => {
  let kept = 0;
  for (const { seed, repair, random } of randomSchedules(runCount(RUNS))) {
    const { schedule } = repair;
    const tally = new Tally(schedule);
    expect(faultsOf(schedule), `seed ${seed}`).toEqual([]);
    for (const round of range(30)) {
      const about = `seed ${seed}, round ${round}`;
      const before = { state: stateOf(schedule), stations: schedule.roster.posts.stations };
      for (let changes = random.between(1, 3); changes > 0; changes--) askForAChange(repair, random);
      const lastWork = repair.work + pick([2, 500, 500, 500], random);
      const allows = () => repair.work <= lastWork;
      const isSettled = repair.settle({ pulls: pick([0, 3, 100], random), keepsTurn: random.below(2) === 0, allows });
      if (isSettled) expect(faultsOf(schedule), about).toEqual([]);
      if (isSettled && random.below(4) > 0) {
        kept += Number(stateOf(schedule) !== before.state);
        tally.update(schedule.changed);
        repair.keep();
      } else {
        repair.takeBack();
        expect(stateOf(schedule), about).toBe(before.state);
        expect(schedule.roster.posts.stations, about).toBe(before.stations);
      }
      const fresh = afresh(schedule);
      expect(stateOf(schedule), about).toBe(stateOf(fresh));
      expect(JSON.stringify(tally.score), about).toBe(JSON.stringify(new Tally(fresh).score));
    }
    const { solution, score } = scoredOf(schedule);
    const loaded = scheduleOf(schedule.problem, solution);
    expect([faultsOf(loaded), new Tally(loaded).score], `seed ${seed}`).toEqual([[], score]);
  }
  expect(kept).toBeGreaterThan(3 * runCount(RUNS));
});

test('with any operations taken out and put in again, the schedule is as a fresh build', () => {
  let inserted = 0;
  for (const { seed, repair, random } of randomSchedules(runCount(RUNS))) {
    const { schedule } = repair;
    const { problem } = schedule;
    const whole = stateOf(schedule);
    const starts = schedule.placements.map(({ start }) => start);
    const out = orderByTime(problem, starts).filter((op) => !problem.isRunning[op] && random.below(2) === 0);
    for (const op of random.shuffle([...out])) {
      schedule.set(op, undefined);
      expect(stateOf(schedule), `seed ${seed}`).toBe(stateOf(afresh(schedule)));
    }
    for (const op of out) {
      if (!placeAnyhow(repair, op, random.below(problem.modes[op].length))) break;
      inserted++;
      expect(stateOf(schedule), `seed ${seed}`).toBe(stateOf(afresh(schedule)));
    }
    repair.takeBack();
    expect(stateOf(schedule), `seed ${seed}`).toBe(whole);
  }
  expect(inserted).toBeGreaterThan(runCount(RUNS));
});
