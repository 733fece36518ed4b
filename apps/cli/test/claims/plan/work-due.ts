// The work of a real shop that is due by some time, and the hours that there are for it, counted from the shop's file.
import { countedClock } from '@shopcrew/testing';
import { lockedAt } from '../real-facts.ts';
import { total } from './facts.ts';

const groupOf = (shop, machine) => shop.machineGroups.find(({ machines }) => machines.includes(machine)).id;
export const machinesIn = (shop, groups) =>
  shop.machineGroups.filter(({ id }) => groups.includes(id)).flatMap(({ machines }) => machines);
export const teamOf = (shop, id) => shop.workerGroups.find((team) => team.id === id);

/** Of the groups in which the team is trained, its best. */
export function speedIn({ skills, speeds }, groups) {
  const own = groups.filter((id) => skills.includes(id)).map((id) => speeds?.[id] ?? 100);
  return own.length > 0 ? Math.max(...own) : 100;
}

/** Each way to do a step on a machine, with its `attended` work and the least `length` that anyone trained takes. */
function waysOf(shop, step) {
  if (step.outside) return [];
  const options =
    step.options ?? (step.machine ? [{}] : machinesIn(shop, [step.group]).map((machine) => ({ machine })));
  return options.map((option) => {
    const { machine, duration, unattended = 0, workerGroup } = { ...step, ...option };
    const group = groupOf(shop, machine);
    const speeds = shop.workerGroups
      .filter(({ skills }) => skills.includes(group))
      .map((team) => speedIn(team, [group]));
    const attended = duration - unattended;
    const length = unattended + Math.ceil((100 * attended) / (workerGroup ? 100 : Math.max(...speeds)));
    return { machine, workerGroup, attended, length };
  });
}

/** Each step with the soonest that it `opens`, and when it is `due` for its job and that job's assemblies to be on time. */
export function windowsOf({ shop, clock }) {
  const { isOpenOutside } = countedClock(shop, 100);
  const lengthOf = (step) =>
    step.outside ? step.duration : Math.min(...waysOf(shop, step).map(({ length }) => length));
  const windows = shop.jobs.flatMap((job) => job.operations.map((step) => ({ job, step, ways: waysOf(shop, step) })));
  const stepsOf = (job) => windows.filter((window) => window.job === job);

  // A part stands before its assembly in these shops.
  const done = new Map();
  for (const job of shop.jobs) {
    let wall = Math.max(
      job.release ? clock.opening(job.release) : clock.closing(0),
      ...(job.after ?? []).map((id) => done.get(id)),
    );
    for (const window of stepsOf(job)) {
      const { outside, wait = 0, lock, status } = window.step;
      if (!status && lockedAt(lock, clock) > 0) wall = Math.max(wall, clock.opening(lockedAt(lock, clock)));
      let end = (window.opens = clock.timeAt(wall));
      for (let left = lengthOf(window.step); left > 0; end++) left -= Number(!outside || isOpenOutside(end));
      wall = Math.max(wall, clock.closing(end)) + wait;
    }
    done.set(job.id, wall);
  }
  const begun = new Map();
  for (const job of shop.jobs.toReversed()) {
    const assemblies = shop.jobs.filter(({ after }) => after?.includes(job.id));
    let latest = Math.min(job.weight === 0 ? Infinity : job.due, ...assemblies.map((each) => begun.get(each)));
    for (const window of stepsOf(job).toReversed()) {
      window.due = latest === Infinity ? latest : clock.timeAt(clock.opening(latest) - (window.step.wait ?? 0));
      latest = window.due - lengthOf(window.step);
    }
    begun.set(job, latest);
  }
  return windows.filter(({ step }) => step.status !== 'running');
}

/** How long a team's member or a machine is there between two times, in the units for which `counts` holds. */
export function timeThere(shop, who, from, to, counts = () => true) {
  const { isThere } = countedClock(shop, to);
  const times = Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
  return total(times.map((time) => Number(counts(time) && isThere(who, time, 'skills' in who))));
}

/** Whether every other shift in the overload's time can do more in an hour on its machines. `crew` has each person's team. */
export function isWeakestShift(shop, overload, crew, name) {
  const { from, to, machineGroup, machineGroups: groups = [machineGroup] } = overload;
  const { machines = machinesIn(shop, groups) } = overload;
  const teams = crew
    .map((id) => teamOf(shop, id))
    .filter(({ skills, except = [] }) =>
      machinesIn(shop, skills).some((id) => machines.includes(id) && !except.includes(id)),
    );
  const lengthOf = (shift) => timeThere(shop, { skills: [], shift }, from, to);
  const roomIn = (shift) =>
    total(
      teams
        .filter((team) => (team.shift ?? shift) === shift)
        .map((team) => speedIn(team, groups) * timeThere(shop, { ...team, shift, extra: [] }, from, to)),
    ) / lengthOf(shift);
  const others = shop.workerGroups
    .flatMap(({ shift }) => shift ?? [])
    .filter((shift) => shift !== name && lengthOf(shift) > 0);
  return others.length > 0 && others.every((shift) => roomIn(name) < roomIn(shift));
}
