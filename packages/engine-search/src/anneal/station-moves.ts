// The changes of a roster by shift.
import { FLOATING } from '@shopcrew/core-model/indexed';
import { NO_MACHINE, NO_WISH, Repair, Roster, Schedule } from '@shopcrew/engine-core';
import { type Interval, Random } from '@shopcrew/primitives';
import { STATION_MOVES } from '../tuning.ts';

/** A person's periods from `first` up to, but not including, `end`. */
interface Stint {
  person: number;
  first: number;
  end: number;
}

function timesOf({ periods }: Roster, { person, first, end }: Stint): Interval {
  return [periods[person][first], end < periods[person].length ? periods[person][end] : Infinity];
}

/** Their periods in which they are there between these times. Undefined if there are none. */
function stintOf({ problem, roster }: Schedule, person: number, [from, to]: Interval): Stint | undefined {
  const there = problem.people[person].availability.from(from);
  if (there >= to) return undefined;
  const end = to === Infinity ? roster.periods[person].length : roster.periodAt(person, to - 1) + 1;
  return { person, first: roster.periodAt(person, there), end };
}

/** The group's first waiting operations of that time may then move up. */
function send(repair: Repair, stint: Stint, group: number): void {
  const { problem, machines, roster } = repair.schedule;
  const [from] = timesOf(roster, stint);
  const there = problem.people[stint.person].availability.from(from);
  repair.station(stint.person, stint.first, stint.end, group);
  for (const machine of problem.machinesOf[group]) {
    const line = machines[machine];
    const first = line.firstAfter(there);
    for (let at = first; at < line.count && at < first + STATION_MOVES.pulled; at++) repair.pull(line.op[at]);
  }
}

/** Someone else may take the place that the person leaves, for the same hours. */
function sendAndCover(repair: Repair, stint: Stint, group: number, random: Random): void {
  const { schedule } = repair;
  const { problem, roster } = schedule;
  const left = roster.stationAt(stint.person, stint.first);
  send(repair, stint, group);
  if (left < 0 || random.fraction() > STATION_MOVES.cover) return;
  const { operators } = problem.machines[problem.machinesOf[left][0]];
  const other = operators.at(random.below(operators.length))?.person ?? stint.person;
  const { availability } = problem.people[stint.person];
  const [from, to] = timesOf(roster, stint);
  const there = availability.from(from);
  const hours: Interval = [there, stint.end > stint.first + 1 || there >= to ? to : availability.until(there, to)];
  const cover =
    other === stint.person || roster.allocation[other] === FLOATING ? undefined : stintOf(schedule, other, hours);
  if (cover) send(repair, cover, left);
}

/** Brings someone to the operation's group for a period in which it waits or runs, and perhaps for more. */
export function bringHelp(repair: Repair, op: number, random: Random): void {
  const { schedule } = repair;
  const { problem, roster } = schedule;
  const { end, start, mode: own } = schedule.at(op);
  const mode = random.fraction() < 0.5 ? own : random.below(problem.modes[op].length);
  const { machine } = problem.modes[op][mode];
  if (machine === NO_MACHINE || problem.isRunning[op]) return;
  const { operators, group } = problem.machines[machine];
  const ready = schedule.readyAt(op);
  const time = Math.floor(ready + random.fraction() ** 2 * (end - ready));
  const others = operators.flatMap(({ person }) => {
    const stint = stintOf(schedule, person, [time, end]);
    const station = stint && roster.stationAt(person, stint.first);
    return stint && station !== group && station !== FLOATING ? [stint] : [];
  });
  if (others.length === 0) return;
  const { person, first } = others[random.below(others.length)];
  let length = 1;
  while (random.fraction() < STATION_MOVES.longer) length++;
  sendAndCover(repair, { person, first, end: Math.min(first + length, roster.periods[person].length) }, group, random);
  if (mode !== own) repair.move(op, start, { mode, wish: NO_WISH });
  else repair.pull(op);
}

/** The person who ends the operation spends its period, or that whole stay in its group, where they are before or after, or at home. */
export function spareChange(repair: Repair, op: number, random: Random): void {
  const { problem, roster } = repair.schedule;
  const { run } = repair.schedule.at(op);
  if (!run) return;
  const { person } = run;
  const { length } = roster.periods[person];
  const period = roster.periodAt(person, run.from);
  const here = roster.stationAt(person, period);
  let first = period;
  let end = period + 1;
  while (first > 0 && roster.stationAt(person, first - 1) === here) first--;
  while (end < length && roster.stationAt(person, end) === here) end++;
  const places = [
    first > 0 ? roster.stationAt(person, first - 1) : here,
    end < length ? roster.stationAt(person, end) : here,
    problem.people[person].home ?? here,
  ];
  const side = random.below(places.length);
  if (places[side] < 0 || places[side] === here) return;
  const isWhole = random.fraction() < 0.5;
  const stint = {
    person,
    first: isWhole || side === 0 ? first : period,
    end: isWhole || side === 1 ? end : period + 1,
  };
  sendAndCover(repair, stint, places[side], random);
}
