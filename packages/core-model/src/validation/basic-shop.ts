// A quick yes for a valid shop that has only the thesis's keys, in one pass and without the schemas, which take longer to
// load than such a shop takes to check. It names no fault: whatever it does not accept goes to the full validator. A test
// holds the two to the same verdict.
import { LIMITS } from '../limits.ts';
import type { Shop } from '../shop.ts';
import { type Fields, isId, isObject, isTime } from './plain-job.ts';

const SHOP_KEYS = ['$schema', 'version', 'unit', 'machineGroups', 'workerGroups', 'jobs'];
const GROUP_KEYS = ['id', 'machines'];
const TEAM_KEYS = ['id', 'size', 'skills'];

interface Places {
  groups: Set<unknown>;
  /** By machine. */
  groupOf: Map<unknown, unknown>;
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
    workers += team.size as number;
  }
  return ids.size === teams.length && workers <= LIMITS.workers;
}

/** Infinity for anything but a valid operation. */
function durationOf(operation: unknown, { groups, groupOf }: Places): number {
  if (!isObject(operation)) return Infinity;
  for (const key in operation) {
    if (key === 'machine' || key === 'duration' || key === 'group') continue;
    if ((key !== 'step' && key !== 'name') || !isId(operation[key])) return Infinity;
  }
  const { machine, group, duration } = operation;
  const isPlaced =
    machine === undefined
      ? groups.has(group)
      : groupOf.has(machine) && (group === undefined || groupOf.get(machine) === group);
  return isPlaced && isTime(duration, 0) ? (duration as number) : Infinity;
}

function areJobs(jobs: unknown[], places: Places): boolean {
  const ids = new Set<unknown>();
  let operationCount = 0;
  let work = 0;
  for (let j = 0; j < jobs.length; j++) {
    const job = jobs[j];
    if (!isObject(job)) return false;
    for (const key in job) if (key !== 'id' && key !== 'due' && key !== 'operations' && key !== 'release') return false;
    const { id, release = 0, due, operations } = job;
    if (!isId(id) || !isTime(release, 0) || !isTime(due, -LIMITS.time) || !isFilledList(operations)) return false;
    ids.add(id);
    operationCount += operations.length;
    if (operationCount > LIMITS.operations) return false;
    for (let step = 0; step < operations.length; step++) work += durationOf(operations[step], places);
    if (work > LIMITS.totalWork) return false;
  }
  return ids.size === jobs.length;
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
