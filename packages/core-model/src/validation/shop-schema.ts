import * as z from 'zod/mini';
import { LIMITS } from '../limits.ts';

export const id = z.string().check(z.minLength(1));

export function wholeNumber(least: number, most: number): z.ZodMiniInt {
  return z.int().check(z.gte(least), z.lte(most));
}

const length = wholeNumber(0, LIMITS.time);
const moment = z.union([wholeNumber(-LIMITS.time, LIMITS.time), z.string()]);
const away = z.optional(z.array(z.strictObject({ from: moment, to: moment })));

const extra = z.optional(z.array(z.strictObject({ from: z.string(), to: z.string() })));
const option = z.strictObject({
  machine: id,
  duration: z.optional(length),
  unattended: z.optional(length),
  workerGroup: z.optional(id),
});

const machineGroup = z.strictObject({
  id,
  machines: z.array(id).check(z.minLength(1)),
  changeovers: z.optional(
    z.array(z.strictObject({ from: z.optional(id), to: z.optional(id), machine: z.optional(id), duration: length })),
  ),
});

const operation = z.strictObject({
  machine: z.optional(id),
  group: z.optional(id),
  duration: wholeNumber(0, LIMITS.time),
  step: z.optional(id),
  name: z.optional(id),
  status: z.optional(z.enum(['done', 'running'])),
  worker: z.optional(id),
  unattended: z.optional(length),
  options: z.optional(z.array(option).check(z.minLength(1))),
  outside: z.optional(z.boolean()),
  wait: z.optional(length),
  family: z.optional(id),
  lock: z.optional(z.strictObject({ start: z.optional(moment), machine: z.optional(id), worker: z.optional(id) })),
  tools: z.optional(z.array(id).check(z.maxLength(LIMITS['tools on a step']))),
});

export const jobSchema = z.strictObject({
  id,
  release: z.optional(wholeNumber(0, LIMITS.time)),
  due: wholeNumber(-LIMITS.time, LIMITS.time),
  dueAt: z.optional(z.string()),
  after: z.optional(z.array(id)),
  weight: z.optional(wholeNumber(0, LIMITS.weight)),
  operations: z.array(operation).check(z.minLength(1)),
});

const calendar = z.strictObject({
  start: z.string(),
  shifts: z.optional(
    z.array(z.strictObject({ name: z.optional(id), day: z.string(), from: z.string(), to: z.string() })),
  ),
  closed: z.optional(z.array(z.string())),
  lightsOut: z.optional(z.boolean()),
});

const workerGroup = z.strictObject({
  id,
  size: wholeNumber(0, LIMITS.workers),
  skills: z.array(id),
  absent: z.optional(z.union([wholeNumber(0, LIMITS.workers), z.boolean()])),
  pinnedTo: z.optional(id),
  shift: z.optional(id),
  away,
  extra,
  speeds: z.optional(z.record(z.string(), wholeNumber(1, LIMITS.speed))),
  except: z.optional(z.array(id)),
  home: z.optional(id),
  levels: z.optional(z.record(z.string(), wholeNumber(1, LIMITS.level))),
});

export const shopSchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: z.optional(z.literal(1)),
  unit: z.optional(z.literal('minute')),
  calendar: z.optional(calendar),
  machineGroups: z.array(machineGroup).check(z.minLength(1)),
  machines: z.optional(z.array(z.strictObject({ id, shift: z.optional(id), away, extra, family: z.optional(id) }))),
  workerGroups: z.array(workerGroup),
  tools: z.optional(z.array(z.strictObject({ id, count: z.optional(wholeNumber(1, LIMITS.tools)) }))),
  jobs: z.optional(z.array(jobSchema)),
});
