// What a shop means, part by part, whichever way it was said. Two shops that mean the same have the same parts.
import {
  type Away,
  type Calendar,
  type Extra,
  type Job,
  type Machine,
  type Operation,
  presentIn,
  type Shop,
  type WorkerGroup,
} from '@shopcrew/core-model';
import { clockOf, parseMoment, WEEKDAYS, type WorkingTime, writtenDue } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { overtimeRows } from '../hours/overtime.ts';
import { inNoHurry } from '../jobs/no-hurry.ts';

export interface Part {
  /** As a message names it. */
  place: () => string;
  /** By the shop file's keys. */
  values: Record<string, unknown>;
}

function asSet(names: string[] = []): string[] {
  return [...new Set(names)].sort();
}

function periods(away: Away[] = []): unknown[] {
  return away.map(({ from, to }) => [from, to].map((time) => (typeof time === 'number' ? time : [parseMoment(time)])));
}

/** Day by day, as the calendar table holds it. */
function overtime(extra: Extra[] = []): string[] {
  return asSet(overtimeRows(extra).map(({ day, from, to }) => `${day} ${from} ${to}`));
}

function calendarPart({ start, shifts, closed = [], lightsOut = false }: Calendar): Part {
  const rows = (shifts ?? WEEKDAYS.map((day) => ({ name: undefined, day, from: '00:00', to: '24:00' })))
    .filter(({ day }) => !closed.includes(day))
    .map(({ name, day, from, to }) => JSON.stringify([name, day, from, to.replace('24:00', '00:00')]));
  return {
    place: () => 'the calendar',
    values: { start: parseMoment(start), shifts: asSet(rows), closed: asSet(closed), lightsOut },
  };
}

function machinePart({ id, shift, away, extra, family }: Machine): Part {
  return {
    place: () => `machine ${quote(id)}`,
    values: { id, shift, away: periods(away), extra: overtime(extra), family },
  };
}

function teamPart(team: WorkerGroup): Part {
  const { id, size, pinnedTo, skills, shift, away, speeds = {}, except, home, levels = {} } = team;
  return {
    place: () => `worker group ${quote(id)}`,
    values: {
      id,
      size,
      absent: size - presentIn(team),
      pinnedTo,
      skills: asSet(skills),
      shift,
      away: periods(away),
      extra: overtime(team.extra),
      speeds: asSet(Object.entries(speeds).flatMap(([group, speed]) => (speed === 100 ? [] : [`${speed} ${group}`]))),
      except: asSet(except),
      home,
      levels: asSet(Object.entries(levels).map(([group, level]) => `${level} ${group}`)),
    },
  };
}

function operationPart(job: string, operation: Operation, i: number): Part {
  const {
    step = String(i + 1),
    machine,
    group,
    duration,
    unattended = 0,
    options,
    outside = false,
    ...rest
  } = operation;
  const { wait = 0, family, lock: { start, ...lock } = {}, tools, ...others } = rest;
  return {
    place: () => `job ${quote(job)}, step ${quote(step)}`,
    values: {
      step,
      machine,
      group: machine === undefined ? group : undefined,
      outside,
      options: options?.map((option) => [
        option.machine,
        option.duration ?? duration,
        option.unattended ?? unattended,
        option.workerGroup,
      ]),
      duration: options ? undefined : duration,
      unattended: (options ?? outside) ? undefined : unattended,
      family: outside ? undefined : family,
      wait,
      lock: [typeof start === 'string' ? [parseMoment(start)] : start, lock.machine, lock.worker],
      tools: asSet(tools),
      ...Object.fromEntries(Object.entries(others).sort()),
    },
  };
}

function jobParts(job: Job, clock: WorkingTime | undefined, undated: Set<Job>): Part[] {
  const { id, release = 0, weight = 1, after, operations } = job;
  const due = undated.has(job) ? undefined : job.due;
  const isDated = clock !== undefined && due !== undefined;
  const dueAt = isDated ? (writtenDue(job, clock) ?? (clock.covers(due) && clock.toWall(due, 'end'))) : undefined;
  return [
    {
      place: () => `job ${quote(id)}`,
      values: { id, release, due, dueAt, weight, after: asSet(after), operations: operations.length },
    },
    ...operations.map((operation, i) => operationPart(id, operation, i)),
  ];
}

export function partsOf(shop: Shop): Part[] {
  const { calendar, machineGroups, machines = [], workerGroups, tools = [], jobs } = shop;
  const clock = clockOf(shop);
  const undated = inNoHurry(jobs);
  const details = new Map(machines.map((machine) => [machine.id, machine]));
  return [
    ...machineGroups.flatMap(({ id, machines: ids, changeovers = [] }) => [
      {
        place: () => `machine group ${quote(id)}`,
        values: {
          id,
          machines: ids,
          changeovers: changeovers.map(({ machine, from, to, duration }) => [machine, from, to, duration]),
        },
      },
      ...ids.map((machine) => machinePart(details.get(machine) ?? { id: machine })),
    ]),
    ...workerGroups.map(teamPart),
    ...tools.map(({ id, count = 1 }) => ({ place: () => `tool ${quote(id)}`, values: { id, count } })),
    ...(calendar ? [calendarPart(calendar)] : []),
    ...jobs.flatMap((job) => jobParts(job, clock, undated)),
  ];
}

/** A line for each part. */
export function fingerprint(shop: Shop): string[] {
  return partsOf(shop).map(({ values }) => JSON.stringify(values));
}
