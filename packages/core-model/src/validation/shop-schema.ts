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
});

export const jobSchema = z.strictObject({
  id,
  release: z.optional(wholeNumber(0, LIMITS.time)),
  due: wholeNumber(-LIMITS.time, LIMITS.time),
  operations: z.array(operation).check(z.minLength(1)),
});

export const shopSchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: z.optional(z.literal(1)),
  machineGroups: z.array(z.strictObject({ id, machines: z.array(id).check(z.minLength(1)) })).check(z.minLength(1)),
  workerGroups: z.array(z.strictObject({ id, size: wholeNumber(0, LIMITS.workers), skills: z.array(id) })),
  jobs: z.optional(z.array(jobSchema)),
});
