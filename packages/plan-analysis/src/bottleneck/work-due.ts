// A bottleneck as a planner sees it: the work that is due by some time, against the hours that there are until then.
import {
  type Bottleneck,
  followRoutes,
  jobsInOrder,
  type Operation,
  type Plan,
  quickestIn,
  type Shop,
  speedIn,
  type WorkerGroup,
} from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { largest, smallest, sum } from '@shopcrew/primitives';
import { postingsIn } from '../postings.ts';

/** A step, when it can start at the soonest, and when it must end for its job and that job's assemblies to be on time. */
interface Window {
  step: Operation;
  opens: number;
  due: number;
  isFollowed: boolean;
  isInEvidence: boolean;
}

/** The people or machines that are short. */
interface Supply {
  /** The work that a step gives them, which is 0 if others could do it. */
  workOf: (step: Operation) => number;
  hours: (from: number, to: number) => number;
  /** How many there are. */
  size: number;
  /** Whether the people's hours are scaled by their speeds. */
  hasSpeeds?: boolean;
  /** If they are only some machines of the group. */
  machines?: string[];
}

function windowsOf(shop: Shop, { jobs: evidence }: Bottleneck, hours: ShopHours): Window[] {
  const quickest = quickestIn(shop);
  const opens = shop.jobs.map((): number[] => []);
  followRoutes(shop, hours, (job, step, { time }) => {
    const operation = shop.jobs[job].operations[step];
    opens[job].push(time);
    return operation.outside ? hours.endOutside(time, operation.duration) : time + quickest(operation);
  });
  const listed = new Map(evidence.map(({ job, operations }) => [job, operations]));
  const neededBy = new Map<string, number>();
  const windows: Window[] = [];
  for (const job of jobsInOrder(shop.jobs).toReversed()) {
    const { id, due, weight, after = [], operations } = shop.jobs[job];
    const first = windows.length;
    operations.forEach((step, i) => {
      windows.push({ step, opens: opens[job][i], due, isFollowed: false, isInEvidence: false });
    });
    for (const number of listed.get(id) ?? []) {
      if (number >= 1 && number <= operations.length) windows[first + number - 1].isInEvidence = true;
    }
    let latest = Math.min(weight === 0 ? Infinity : due, neededBy.get(id) ?? Infinity);
    for (let at = windows.length - 1; at >= first; at--) {
      const window = windows[at];
      window.due = hours.beforeWait(latest, window.step.wait ?? 0);
      window.isFollowed = weight === 0 || window.due < due;
      latest = window.due - quickest(window.step);
    }
    for (const part of after) neededBy.set(part, Math.min(latest, neededBy.get(part) ?? Infinity));
  }
  return windows.filter(({ step }) => step.status !== 'running');
}

export function machinesOfGroups(shop: Shop, groups: string[]): string[] {
  return shop.machineGroups.filter(({ id }) => groups.includes(id)).flatMap(({ machines }) => machines);
}

/** Returns whether a step can run on none but these machines. */
function confinedTo(shop: Shop, machines: string[]): (step: Operation) => boolean {
  const own = new Set<string | undefined>(machines);
  const whole = shop.machineGroups.filter((group) => group.machines.every((id) => own.has(id)));
  const groups = new Set<string | undefined>(whole.map(({ id }) => id));
  return ({ machine, group, options }) =>
    options?.every((option) => own.has(option.machine)) ?? (own.has(machine) || groups.has(group));
}

function machineSupply(shop: Shop, groups: string[], some: string[] | undefined, hours: ShopHours): Supply {
  const all = machinesOfGroups(shop, groups);
  const machines = some ?? all;
  const isWhole = machines.length === all.length;
  const isOwn = confinedTo(shop, machines);
  const quickest = quickestIn(shop);
  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  return {
    workOf: (step) => (isOwn(step) ? quickest(step) : 0),
    hours: (from, to) => sum(machines.map((id) => hours.timeThere(hours.of(details.get(id) ?? {}, false), from, to))),
    size: machines.length,
    ...(!isWhole && { machines }),
  };
}

/** Those whom the plan has there at the start or before `by`, for as long as it has them there. */
function peopleSupply(shop: Shop, plan: Plan, groups: string[], by: number, hours: ShopHours): Supply {
  const isOwn = confinedTo(shop, machinesOfGroups(shop, groups));
  const teams = new Map(shop.workerGroups.map((team): [string | undefined, WorkerGroup] => [team.id, team]));
  const speedOf = (team: WorkerGroup | undefined): number => {
    const speeds = groups.flatMap((id) => (team?.skills.includes(id) ? speedIn(team, id) : []));
    return speeds.length > 0 ? largest(speeds) : 100;
  };
  // An option that names its people takes its own time, and so uses up what they could have done in that time.
  const attended = ({ duration, unattended = 0, options }: Operation): number => {
    const amounts = options?.map((option) => {
      const length = (option.duration ?? duration) - (option.unattended ?? unattended);
      return Math.floor((length * speedOf(teams.get(option.workerGroup))) / 100);
    });
    return amounts ? smallest(amounts) : duration - unattended;
  };
  const workOf = (step: Operation): number => (isOwn(step) ? attended(step) : 0);
  const crew = postingsIn(plan)(groups).filter(({ spans }) => spans[0][0] < Math.max(1, by));
  const members = crew.map(({ worker, spans }) => {
    const team = teams.get(worker.workerGroup);
    const presence = hours.of(team ?? {}, true);
    const timeThere = (from: number, to: number): number =>
      sum(spans.map(([start, end]) => hours.timeThere(presence, Math.max(from, start), Math.min(to, end))));
    return { timeThere, speed: speedOf(team) };
  });
  return {
    workOf,
    hours: (from, to) => Math.floor(sum(members.map(({ timeThere, speed }) => speed * timeThere(from, to))) / 100),
    size: crew.length,
    hasSpeeds: members.some(({ speed }) => speed !== 100),
  };
}

/** The machines that the steps name, if they all name one. */
function namedMachines(windows: Window[]): string[] | undefined {
  const machines = windows.flatMap(({ step }) => step.machine ?? []);
  return machines.length === windows.length ? [...new Set(machines)] : undefined;
}

/** The work that is due by some time, and that cannot start before `from`. */
export interface WorkDue {
  from: number;
  by: number;
  steps: { due: number; work: number; isFollowed: boolean }[];
  /** The hours that there are from `from` to a time. */
  hoursBy: (time: number) => number;
  supply: Supply;
}

/**
 * The time is that by which the last step of the evidence is due, and all the work that is due by then counts. Where that
 * would fit, it tries the work that cannot start before the evidence does. Where that fits too, the overload is no simple one.
 */
export function workDue(shop: Shop, plan: Plan, overload: Bottleneck): WorkDue | undefined {
  const { machineGroup, machineGroups: groups = [machineGroup], limit } = overload;
  const hours = new ShopHours(shop);
  const windows = windowsOf(shop, overload, hours);
  const evidence = windows.filter(({ isInEvidence, due }) => isInEvidence && due < Infinity);
  if (evidence.length === 0) return undefined;
  const by = largest(evidence.map(({ due }) => due));
  const supply =
    limit === 'machines'
      ? machineSupply(shop, groups, overload.machines ?? namedMachines(evidence), hours)
      : peopleSupply(shop, plan, groups, by, hours);
  const loads = [0, Math.max(0, overload.from)].map((from) => {
    const counted = windows.filter(({ step, opens, due }) => opens >= from && due <= by && supply.workOf(step) > 0);
    return { from, counted, work: sum(counted.map(({ step }) => supply.workOf(step))), room: supply.hours(from, by) };
  });
  const { from, counted, work } = loads.find((load) => load.work > load.room) ?? loads[0];
  if (work === 0) return undefined;
  const steps = counted.map(({ step, due, isFollowed }) => ({ due, work: supply.workOf(step), isFollowed }));
  return { from, by, steps, hoursBy: (time) => supply.hours(from, time), supply };
}
