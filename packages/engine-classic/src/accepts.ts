// What the classic engine accepts: the thesis's shop, in which everyone is always there and a duration is a constant. Each key that
// it knows is listed with the values that it can plan with. It refuses any other key, so that it cannot ignore a new rule.
import type { Calendar, Job, Machine, MachineGroup, Operation, Shop, WorkerGroup } from '@shopcrew/core-model';
import { groupWork, indexShop } from '@shopcrew/core-model/indexed';
import type { PlanOptions, StaffingInput } from '@shopcrew/engine-core';

type Accepted<T> = { [Key in keyof T]?: (value: NonNullable<T[Key]>) => boolean };

const any = (): boolean => true;
const isOff = (value: number | boolean): boolean => !value;
const isEmpty = ({ length }: unknown[]): boolean => length === 0;

const SHOP: Accepted<Shop> = {
  version: any,
  unit: any,
  calendar: any,
  machineGroups: any,
  machines: any,
  workerGroups: any,
  jobs: any,
};
const CALENDAR: Accepted<Calendar> = { start: any, shifts: any, closed: any, lightsOut: isOff };
const MACHINE_GROUP: Accepted<MachineGroup> = { id: any, machines: any, changeovers: isEmpty };
/** A family matters only where there are changeovers. */
const MACHINE: Accepted<Machine> = { id: any, away: isEmpty, extra: isEmpty, family: any };
const WORKER_GROUP: Accepted<WorkerGroup> = {
  id: any,
  size: any,
  skills: any,
  absent: any,
  pinnedTo: any,
  // These two only break ties, so a plan that passes them over keeps every rule.
  home: any,
  levels: any,
  away: isEmpty,
  extra: isEmpty,
  except: isEmpty,
  speeds: (speeds) => Object.values(speeds).every((speed) => speed === 100),
};
const JOB: Accepted<Job> = {
  id: any,
  release: any,
  due: any,
  dueAt: any,
  operations: any,
  after: isEmpty,
  weight: (weight) => weight <= 1 && Number.isInteger(weight),
};
const OPERATION: Accepted<Operation> = {
  machine: any,
  group: any,
  duration: any,
  step: any,
  name: any,
  status: any,
  worker: any,
  family: any,
  unattended: isOff,
  outside: isOff,
  wait: isOff,
};

/** A group whose work has no due date at all has no bound in the thesis's sense. */
function hasUndatedGroup(shop: Shop): boolean {
  if (shop.jobs.every(({ weight }) => weight !== 0)) return false;
  const indexed = indexShop(shop);
  const duration = indexed.duration.map((time, op) => (shop.jobs[indexed.job[op]].weight === 0 ? 0 : time));
  const dated = groupWork({ ...indexed, duration });
  return groupWork(indexed).some((work, group) => work > 0 && dated[group] === 0);
}

function isOverfull({ machineGroups }: Shop, staffing: StaffingInput): boolean {
  const given = new Map(Object.entries(staffing));
  return machineGroups.some(({ id, machines }, group) => {
    return (given.get(Array.isArray(staffing) ? String(group) : id) ?? 0) > machines.length;
  });
}

export function refusedKeys(shop: Shop, { staffing, roster }: PlanOptions = {}): string[] {
  const refused = new Set<string>();
  function check<T extends object>(item: T, accepted: Accepted<T>): void {
    for (const key in item) {
      const value = item[key];
      if (value !== undefined && value !== null && !accepted[key]?.(value)) refused.add(key);
    }
  }
  check(shop, SHOP);
  if (shop.calendar) check(shop.calendar, CALENDAR);
  for (const machine of shop.machines ?? []) check(machine, MACHINE);
  for (const group of shop.machineGroups) check(group, MACHINE_GROUP);
  for (const team of shop.workerGroups) check(team, WORKER_GROUP);
  for (const job of shop.jobs) {
    check(job, JOB);
    for (const operation of job.operations) check(operation, OPERATION);
  }
  if (refused.size === 0 && hasUndatedGroup(shop)) refused.add('weight');
  if (staffing && isOverfull(shop, staffing)) refused.add('staffing');
  if (roster === 'shift') refused.add('roster');
  return [...refused];
}
