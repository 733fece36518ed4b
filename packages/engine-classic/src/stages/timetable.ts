// A plan as the other engine and the planner take it, and back. In the indexed form a running step takes no time, at its end.
import { completionOf, FLOATING, type IndexedPlan, NO_WORKER, noResourceTimes } from '@shopcrew/core-model/indexed';
import type { Briefing, Timetable } from '@shopcrew/engine-core';
import { largest } from '@shopcrew/primitives';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import { roomIn, seatIdle } from '../allocation/seat-idle.ts';
import type { FirstPlan } from './first-plan.ts';

export function timetableOf({ indexed, running }: PreparedShop, { allocation, schedule }: IndexedPlan): Timetable {
  const { operationCount, firstOperation, duration } = indexed;
  const machine = schedule.machine.slice();
  const start = schedule.start.slice();
  const end = start.map((time, op) => time + duration[op]);
  const worker = schedule.worker.slice();
  allocation.onRunning?.forEach((step, i) => {
    const op = firstOperation[running[i].job];
    machine[op] = step.machine;
    worker[op] = step.worker;
    start[op] = 0;
    end[op] = running[i].remaining;
  });
  const firstPiece = new Int32Array(operationCount + 1);
  const isWorked = (_: number, op: number): boolean => worker[op] !== NO_WORKER;
  worker.forEach((each, op) => {
    firstPiece[op + 1] = firstPiece[op] + Number(each !== NO_WORKER);
  });
  const allAreWorked = firstPiece[operationCount] === operationCount;
  return {
    allocation: allocation.group,
    machine,
    start,
    end,
    completion: indexed.due.map((_, job) => completionOf(indexed, schedule, job)),
    firstPiece,
    person: allAreWorked ? worker : worker.filter(isWorked),
    from: allAreWorked ? start : start.filter(isWorked),
    to: allAreWorked ? end : end.filter(isWorked),
  };
}

export function briefingOf(first: FirstPlan, plans: IndexedPlan[], lowerBound: number): Briefing {
  const { prepared, allocation, fixed } = first;
  return {
    shop: prepared.shop,
    allowed: { floats: Uint8Array.from(allocation.group, (group) => Number(group === FLOATING)), staffing: fixed },
    room: roomIn(prepared),
    plans: plans.map((plan) => timetableOf(prepared, plan)),
    lowerBound,
  };
}

/** The timetable has the floaters of the first plan. */
export function planOf({ prepared, allocation: first, fixed }: FirstPlan, timetable: Timetable): IndexedPlan {
  const { indexed, running } = prepared;
  const { machine, end, completion, firstPiece, person } = timetable;
  const schedule = {
    lmax: largest(completion.map((time, job) => time - indexed.due[job])),
    start: end.map((time, op) => time - indexed.duration[op]),
    machine,
    worker: machine.map((_, op) => (indexed.duration[op] > 0 ? person[firstPiece[op]] : NO_WORKER)),
  };
  const seated = { team: first.team, group: timetable.allocation, ...(first.floatsIn && { floatsIn: first.floatsIn }) };
  const allocation = seatIdle(prepared, seated, fixed);
  if (running.length === 0) return { allocation, schedule };
  const freeAt = noResourceTimes(indexed.machineCount, first.team.length);
  const onRunning = running.map(({ job, remaining }) => {
    const op = indexed.firstOperation[job];
    const worker = person[firstPiece[op]];
    freeAt.machines[machine[op]] = remaining;
    freeAt.workers[worker] = remaining;
    return { machine: machine[op], worker };
  });
  return { allocation: { ...allocation, onRunning, freeAt }, schedule };
}
