// Whether each sentence about the plan of a real shop is true, by exhaustive search and by counting its minutes.
import { presentPeople } from '@shopcrew/testing';
import { ableIn, namesUnavailable } from '../facts.ts';
import { isAtBest, leastReal } from '../real-facts.ts';
import { ANSWER_CHECKS, isBottleneck, isLateCount } from './answer-checks.ts';
import {
  afterSettingAside,
  best,
  evidenceGroups,
  figuresOf,
  hasNoDates,
  missedWhileClosed,
  total,
  worst,
} from './facts.ts';
import { crewOf, FLOATER_CHECKS, isInCrew } from './floater-checks.ts';
import { LOCK_CHECKS } from './lock-checks.ts';
import { ROSTER_CHECKS } from './roster-checks.ts';
import { isWeakestShift, machinesIn, speedIn, teamOf, timeThere, windowsOf } from './work-due.ts';

const hasPlan = (shop, rules) => leastReal(shop, 'lmax', Infinity, rules) < Infinity;
const isWeighted = (figure) => (facts, number, of, late, weighted) =>
  isLateCount(facts, number, of, late) && weighted === figuresOf(facts)[figure];

/** Remembers the steps that must lie between the two times on these machines. The sentence goes on to say whose work it is. */
function noteDue(facts, machines, work, from, by) {
  const isOwn = ({ ways }) => ways.length > 0 && ways.every(({ machine }) => machines.includes(machine));
  const steps = windowsOf(facts).filter((window) => isOwn(window) && window.opens >= from && window.due <= by);
  facts.due = { machines, steps, work, from, by };
  return steps.length > 0;
}
const ownMachines = (facts) => machinesIn(facts.shop, evidenceGroups(facts));

/** `workOf` gives the work of one way to do a step. */
function isWorkAndRoom({ due }, workOf, counted, room) {
  due.room = room;
  return room === counted && due.work === total(due.steps.map(({ ways }) => Math.min(...ways.map(workOf))));
}

function machinesHave(facts, room) {
  const { shop, due } = facts;
  const hours = due.machines.map((id) =>
    timeThere(shop, shop.machines?.find((each) => each.id === id) ?? {}, due.from, due.by),
  );
  return isWorkAndRoom(facts, ({ length }) => length, total(hours), room);
}

function crewHas(facts, people, room) {
  const { shop, due } = facts;
  const speedOf = (id) => (id ? speedIn(teamOf(shop, id), evidenceGroups(facts)) : 100);
  const hours = crewOf(facts, due.by).map((worker) => {
    const team = teamOf(shop, worker.workerGroup);
    return speedOf(team.id) * timeThere(shop, team, due.from, due.by, (time) => isInCrew(facts, worker, time));
  });
  const workOf = ({ attended, workerGroup }) => Math.floor((attended * speedOf(workerGroup)) / 100);
  return people === hours.length && isWorkAndRoom(facts, workOf, Math.floor(total(hours) / 100), room);
}

/** Whether each name is of one of `all`, whose time off takes hours from the time in which the work is due. */
function loseHours({ shop, due: { from, by } }, names, all) {
  const losers = all.filter((who) => timeThere(shop, who, from, by) < timeThere(shop, { ...who, away: [] }, from, by));
  return names.every((name) => /more$/.test(name) || losers.some(({ id }) => id === name));
}

/** The plan's checker has measured the overload's figures again. */
function isProof(facts, bound, work, room) {
  const { plan, due } = facts;
  const isTold = !due || bound <= 0 || due.work > due.room || due.isExplained === true;
  const figures = [plan.bottleneck.bound, plan.bottleneck.work, plan.bottleneck.capacity];
  return isTold && work > room && bound <= best(facts) && figures.join() === [bound, work, room].join();
}

/** Whether the groups are short: one of them has no person even if each of those who can work there takes another. */
const lacksPeople = (facts, groups, needed, available) => {
  facts.groups = groups;
  return needed > available && available <= ableIn(facts.shop, groups).length && !hasPlan(facts.shop);
};

export const REAL_CHECKS = {
  ...ANSWER_CHECKS,
  ...FLOATER_CHECKS,
  ...LOCK_CHECKS,
  ...ROSTER_CHECKS,
  lateWithWeight: isWeighted('weightedLateJobs'),
  lateWeighted: isWeighted('weightedLateness'),
  noDatesOnCalendar: (facts, { wall }) =>
    hasNoDates(facts) && wall === Math.max(...facts.plan.jobs.map(({ done }) => done)),
  onlyMissed: (facts, jobs) => worst(facts) <= 0 && jobs === missedWhileClosed(facts).length,
  alsoMissed: (facts, jobs) => jobs === missedWhileClosed(facts).length,
  noOtherLateWhileOpen: (facts) => worst(afterSettingAside(facts)) <= 0 && missedWhileClosed(facts).length > 0,
  noneLaterWhileOpen: (facts) => worst(facts) <= 0 && missedWhileClosed(facts.given).length > 0,
  lateWhileClosed: (facts, id) => {
    facts.job = missedWhileClosed(facts).find((job) => job.id === id);
    return facts.job !== undefined && worst(facts) === 0;
  },
  dates: ({ job }, due, done) =>
    due.wall === job.due && due.isDay === (job.dueAt?.length === 10) && done.wall === job.done && !done.isDay,
  everyHour: ({ shop }) => shop.calendar.lightsOut,
  floatsForShortage: lacksPeople,
  fewestFloaters: ({ shop, plan }) => {
    const people = [...presentPeople(shop).keys()];
    const sets = Array.from({ length: 2 ** people.length }, (_, mask) => people.map((p) => (mask >> p) % 2 === 1));
    return sets.every((floats) => floats.filter(Boolean).length >= plan.floaters.length || !hasPlan(shop, { floats }));
  },
  unavailable: ({ shop, groups }, text) => namesUnavailable(shop, groups, text),

  routeIsBottleneck: (facts, job, late) => isAtBest(facts.shop, job, late) && isBottleneck(facts, late),
  routeIsLimit: (facts, job, late) => isAtBest(facts.shop, job, late),
  workDue: (facts, work, by) => noteDue(facts, ownMachines(facts), work, 0, by),
  workDueFrom: (facts, ...said) => noteDue(facts, ownMachines(facts), ...said),
  machineWorkDue: (facts, machines, work, by) => noteDue(facts, machines, work, 0, by),
  machineWorkDueFrom: noteDue,
  laterSteps: ({ due }) => due.steps.some(({ job, due: by }) => job.weight === 0 || by < job.due),
  crewHas,
  machinesHave: (facts, machines, room) => machines === facts.due.machines.length && machinesHave(facts, room),
  someMachinesHave: machinesHave,
  notAllUsable: (facts) => {
    facts.due.isExplained = true;
    return best(facts) > 0 && facts.due.work <= facts.due.room;
  },
  onLeave: (facts, names) => {
    const teams = ableIn(facts.shop, evidenceGroups(facts)).map(({ team }) => teamOf(facts.shop, team));
    return loseHours(facts, names, teams);
  },
  isDown: (facts, names) =>
    loseHours(
      facts,
      names,
      facts.shop.machines.filter(({ id }) => facts.due.machines.includes(id)),
    ),
  briefProof: isProof,
  fullProof: (facts, bound, work, jobs, from, to, room) => {
    const { bottleneck } = facts.plan;
    return (
      isProof(facts, bound, work, room) &&
      [bottleneck.jobs.length, bottleneck.from, bottleneck.to].join() === [jobs, from, to].join()
    );
  },
  weakestShift: (facts, name) => {
    const crew = ableIn(facts.shop, evidenceGroups(facts)).map(({ team }) => team);
    return isWeakestShift(facts.shop, facts.plan.bottleneck, crew, name);
  },
  otherLimits: (facts, bound) => bound <= best(facts),
};
