import { ProblemList } from '@shopcrew/primitives';
import * as z from 'zod/mini';
import { GOALS } from '../goals.ts';
import { checkShape, field } from './shape.ts';
import { id } from './shop-schema.ts';

const whole = z.int();
const headcount = z.object({ workerGroup: id, workers: whole });

const shortage = z.object({ machineGroups: z.array(id), needed: whole, available: whole });

const bottleneck = z.object({
  bound: whole,
  machineGroup: id,
  machineGroups: z.optional(z.array(id)),
  workers: whole,
  from: whole,
  to: whole,
  work: whole,
  capacity: whole,
  jobs: z.array(z.object({ job: id, operations: z.array(whole) })),
});

const avoidable = z.object({
  setAside: z.array(z.object({ job: id, completion: z.number(), lateness: z.number() })),
  lmax: z.number(),
  lowerBound: z.number(),
  bottleneck: z.optional(z.union([bottleneck, z.unknown()])),
});

const piece = z.object({
  kind: z.enum(['changeover', 'run']),
  worker: id,
  workerGroup: id,
  start: z.number(),
  end: z.number(),
});

const station = z.object({
  worker: id,
  machineGroup: id,
  from: z.number(),
  to: z.number(),
  fromAt: z.optional(z.string()),
  toAt: z.optional(z.string()),
});

const missedLock = z.object({
  job: id,
  operation: whole,
  missed: z.array(z.enum(['start', 'machine', 'worker'])),
  cause: id,
});

const floater = z.object({ worker: id, moves: z.number(), machineGroups: z.optional(z.array(id)) });

/** What the checker reads. Other tools write plans too, so it allows further fields and needs only the core. */
export const planSchema = z.object({
  version: z.optional(z.literal(1)),
  start: z.optional(z.string()),
  lmax: z.number(),
  lowerBound: z.nullish(z.number()),
  preemptiveBound: z.nullish(z.number()),
  optimal: z.optional(z.boolean()),
  lateJobs: z.optional(z.number()),
  totalLateness: z.optional(z.number()),
  weightedLateness: z.optional(z.number()),
  weightedLateJobs: z.optional(z.number()),
  staffing: z.record(z.string(), z.number()),
  assignments: z.array(z.object({ workerGroup: id, machineGroup: id, workers: z.number() })),
  unassigned: z.optional(z.array(headcount)),
  floaters: z.optional(z.array(id)),
  floating: z.nullish(z.object({ workers: z.optional(z.array(floater)) })),
  roster: z.optional(z.union([z.literal('shift'), z.unknown()])),
  stations: z.optional(z.array(station)),
  locksMissed: z.optional(z.array(missedLock)),
  workers: z.optional(z.array(z.object({ id, workerGroup: id, machineGroup: z.nullable(id) }))),
  // Any of these four that is in another tool's form is passed over.
  goal: z.optional(z.union([z.enum(GOALS), z.unknown()])),
  goalBound: z.optional(z.union([z.number(), z.unknown()])),
  avoidable: z.optional(z.union([avoidable, z.unknown()])),
  bottleneck: z.optional(z.union([bottleneck, z.unknown()])),
  jobs: z.array(z.object({ id, completion: z.number(), lateness: z.number(), completesAt: z.optional(z.string()) })),
  schedule: z.array(
    z.object({
      job: id,
      operation: z.number(),
      machine: z.string(),
      workerGroup: z.nullish(id),
      worker: z.nullish(id),
      start: z.number(),
      end: z.number(),
      startsAt: z.optional(z.string()),
      endsAt: z.optional(z.string()),
      work: z.optional(z.array(piece)),
    }),
  ),
});

export type CheckablePlan = z.infer<typeof planSchema>;
export type CheckableBottleneck = z.infer<typeof bottleneck>;

export function asShortage(value: unknown): z.infer<typeof shortage> | undefined {
  return shortage.safeParse(value).data;
}

export function asBottleneck(value: unknown): CheckableBottleneck | undefined {
  return bottleneck.safeParse(value).data;
}

export function asAvoidable(value: unknown): z.infer<typeof avoidable> | undefined {
  return avoidable.safeParse(value).data;
}

/** Checks that a value has the form of a plan. Whether the plan is sound is for `checkPlan`. */
export function validatePlan(value: unknown): CheckablePlan {
  const problems = new ProblemList();
  // Without our roster, "stations" may be another tool's own field.
  const schema = field(value, 'roster') === 'shift' ? planSchema : z.omit(planSchema, { stations: true });
  checkShape(schema, value, { root: value, path: [], what: 'plan' }, problems);
  problems.throwIfAny();
  return value as CheckablePlan;
}
