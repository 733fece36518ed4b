// A quick yes for a well-formed job. The schema takes ten times as long, so it sees only the jobs that fail here, and
// says what is wrong with them. A test holds the two to the same verdict.
import { LIMITS } from '../limits.ts';

export type Fields = Partial<Record<string, unknown>>;

const TEXT_KEYS = new Set(['machine', 'group', 'step', 'name', 'family']);
const TIME_KEYS = new Set(['unattended', 'wait']);

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isId(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

export function isTime(value: unknown, least: number): boolean {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= LIMITS.time;
}

function isPlainOperation(operation: unknown): boolean {
  if (!isObject(operation)) return false;
  for (const key in operation) {
    if (key === 'duration') continue;
    if (TEXT_KEYS.has(key) ? !isId(operation[key]) : !(TIME_KEYS.has(key) && isTime(operation[key], 0))) return false;
  }
  return isTime(operation.duration, 0);
}

export function isPlainJob(job: unknown): boolean {
  if (!isObject(job) || !Array.isArray(job.operations)) return false;
  for (const key in job) {
    if (key === 'id' || key === 'due' || key === 'operations') continue;
    if (key === 'dueAt' ? !isId(job[key]) : !(key === 'release' && isTime(job[key], 0))) return false;
  }
  for (const operation of job.operations) if (!isPlainOperation(operation)) return false;
  return isId(job.id) && isTime(job.due, -LIMITS.time) && job.operations.length > 0;
}
