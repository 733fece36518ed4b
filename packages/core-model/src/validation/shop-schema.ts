import * as z from 'zod/mini';
import { LIMITS } from '../limits.ts';

export const id = z.string().check(z.minLength(1));

export function wholeNumber(least: number, most: number): z.ZodMiniInt {
  return z.int().check(z.gte(least), z.lte(most));
}

const operation = z.strictObject({
  machine: z.optional(id),
  group: z.optional(id),
  duration: wholeNumber(0, LIMITS.time),
  step: z.optional(id),
  name: z.optional(id),
  status: z.optional(z.enum(['done', 'running'])),
  worker: z.optional(id),
});

export const jobSchema = z.strictObject({
  id,
  release: z.optional(wholeNumber(0, LIMITS.time)),
  due: wholeNumber(-LIMITS.time, LIMITS.time),
  operations: z.array(operation).check(z.minLength(1)),
});

const calendar = z.strictObject({
  start: z.string(),
  shifts: z.optional(z.array(z.strictObject({ day: z.string(), from: z.string(), to: z.string() }))),
  closed: z.optional(z.array(z.string())),
});

const workerGroup = z.strictObject({
  id,
  size: wholeNumber(0, LIMITS.workers),
  skills: z.array(id),
  absent: z.optional(z.union([wholeNumber(0, LIMITS.workers), z.boolean()])),
  pinnedTo: z.optional(id),
});

export const shopSchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: z.optional(z.literal(1)),
  unit: z.optional(z.literal('minute')),
  calendar: z.optional(calendar),
  machineGroups: z.array(z.strictObject({ id, machines: z.array(id).check(z.minLength(1)) })).check(z.minLength(1)),
  workerGroups: z.array(workerGroup),
  jobs: z.optional(z.array(jobSchema)),
});
