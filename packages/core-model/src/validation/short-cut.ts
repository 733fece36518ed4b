// The one short cut before the schemas: a quick yes for jobs that have only the commonest keys. The schemas take many times as
// long over such jobs, and longer to load than a whole shop of them takes to check. The short cut names no fault: whatever it does
// not accept goes to the schemas. Tests hold the two to the same verdict.
import { LIMITS } from '../limits.ts';
import type { Job, Shop } from '../shop.ts';

type Fields = Partial<Record<string, unknown>>;

const SHOP_KEYS = ['$schema', 'version', 'unit', 'machineGroups', 'workerGroups', 'jobs'];
const GROUP_KEYS = ['id', 'machines'];
const TEAM_KEYS = ['id', 'size', 'skills'];

interface Places {
  groups: Set<unknown>;
  /** By machine. */
  groupOf: Map<unknown, unknown>;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isId(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function isTime(value: unknown, least: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= LIMITS.time;
}

function hasOnly(value: unknown, keys: readonly string[]): value is Fields {
  if (!isObject(value)) return false;
  for (const key in value) if (!keys.includes(key)) return false;
  return true;
}

function isFilledList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 0;
}

function placesIn(machineGroups: unknown): Places | undefined {
  if (!isFilledList(machineGroups)) return undefined;
  const groups = new Set<unknown>();
  const groupOf = new Map<unknown, unknown>();
  for (const group of machineGroups) {
    if (!hasOnly(group, GROUP_KEYS) || !isId(group.id) || groups.has(group.id)) return undefined;
    if (!isFilledList(group.machines)) return undefined;
    groups.add(group.id);
    for (const machine of group.machines) {
      if (!isId(machine) || groupOf.has(machine) || groupOf.size === LIMITS.machines) return undefined;
      groupOf.set(machine, group.id);
    }
  }
  return { groups, groupOf };
}

function areTeams(teams: unknown, { groups }: Places): boolean {
  if (!Array.isArray(teams) || teams.length > LIMITS.workers) return false;
  const ids = new Set<unknown>();
  let workers = 0;
  for (const team of teams as unknown[]) {
    if (!hasOnly(team, TEAM_KEYS) || !isId(team.id) || !isTime(team.size, 0)) return false;
    if (!Array.isArray(team.skills) || new Set(team.skills).size < team.skills.length) return false;
    for (const skill of team.skills) if (!groups.has(skill)) return false;
    ids.add(team.id);
    workers += team.size;
  }
  return ids.size === teams.length && workers <= LIMITS.workers;
}

function isPlaced({ machine, group }: Fields, places?: Places): boolean {
  if (!places) return (machine === undefined || isId(machine)) && (group === undefined || isId(group));
  if (machine === undefined) return places.groups.has(group);
  return places.groupOf.has(machine) && (group === undefined || places.groupOf.get(machine) === group);
}

/** These have rules that only the full validator knows, such as a lower limit on the work. */
function isFurtherKey(key: string, value: unknown): boolean {
  return key === 'family' ? isId(value) : (key === 'wait' || key === 'unattended') && isTime(value, 0);
}

function durationOf(operation: unknown, places?: Places): number {
  if (!isObject(operation)) return Infinity;
  for (const key in operation) {
    if (key === 'machine' || key === 'duration' || key === 'group') continue;
    const isName = key === 'step' || key === 'name';
    if (isName ? !isId(operation[key]) : places || !isFurtherKey(key, operation[key])) return Infinity;
  }
  const { duration } = operation;
  return isTime(duration, 0) && isPlaced(operation, places) ? duration : Infinity;
}

/**
 * The sum of a job's durations, or Infinity if the schema must see the job. With `places` it is held to all the rules of
 * a job, and may have only the thesis's keys.
 */
export function quickWorkOf(job: unknown, places?: Places): number {
  if (!isObject(job)) return Infinity;
  for (const key in job) {
    if (key === 'id' || key === 'due' || key === 'operations' || key === 'release') continue;
    if (places || key !== 'dueAt' || !isId(job.dueAt)) return Infinity;
  }
  const { id, release = 0, due, operations } = job;
  if (!isId(id) || !isTime(release, 0) || !isTime(due, -LIMITS.time) || !isFilledList(operations)) return Infinity;
  let work = 0;
  for (let step = 0; step < operations.length; step++) work += durationOf(operations[step], places);
  return work;
}

function areJobs(jobs: unknown[], places: Places): boolean {
  const ids = new Set<string>();
  let operations = 0;
  let work = 0;
  for (let j = 0; j < jobs.length; j++) {
    work += quickWorkOf(jobs[j], places);
    if (work > LIMITS.totalWork) return false;
    const job = jobs[j] as Job;
    ids.add(job.id);
    operations += job.operations.length;
  }
  return ids.size === jobs.length && operations <= LIMITS.operations;
}

/** What `validateShop` returns for the value, or else undefined. That need not mean that it has a fault. */
export function acceptBasicShop(value: unknown): Shop | undefined {
  if (!hasOnly(value, SHOP_KEYS)) return undefined;
  const { $schema = '', version = 1, unit = 'minute', machineGroups, workerGroups, jobs = [] } = value;
  if (typeof $schema !== 'string' || version !== 1 || unit !== 'minute' || !Array.isArray(jobs)) return undefined;
  const places = placesIn(machineGroups);
  if (!places || !areTeams(workerGroups, places) || !areJobs(jobs, places)) return undefined;
  return { version: 1, ...value, jobs: (jobs as unknown[]).slice() } as Shop;
}
