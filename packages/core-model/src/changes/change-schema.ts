import { ProblemList } from '@shopcrew/primitives';
import * as z from 'zod/mini';
import { checkShape } from '../validation/shape.ts';
import { id } from '../validation/shop-schema.ts';
import type { ShopChange } from './change.ts';

const kind = z.string();
const names = z.array(id).check(z.minLength(1));
const when = z.union([z.int(), z.string()]);

/** What goes into the shop is checked there. */
const SCHEMAS: Record<ShopChange['kind'], z.ZodMiniType> = {
  train: z.strictObject({ kind, workers: names, machineGroup: id }),
  hire: z.strictObject({ kind, machineGroup: id, shift: z.optional(id) }),
  shift: z.strictObject({ kind, workers: names, shift: z.nullable(id) }),
  overtime: z.strictObject({ kind, workers: names, date: z.string(), from: z.string(), to: z.string() }),
  leave: z.strictObject({ kind, workers: names, from: when, to: when }),
  down: z.strictObject({ kind, machines: names, from: when, to: when }),
  job: z.strictObject({ kind, job: id, due: z.optional(when), weight: z.optional(z.int()) }),
  order: z.strictObject({ kind, job: z.object({ due: when }) }),
};

const kinds = z.array(z.object({ kind: z.enum(Object.keys(SCHEMAS)) }));

/** Throws an `InputError` unless they have the form of changes. A program may have built them by hand. */
export function checkChanges(changes: readonly ShopChange[]): void {
  const root = { changes };
  const problems = new ProblemList();
  checkShape(kinds, changes, { root, path: ['changes'], what: 'changes' }, problems);
  problems.throwIfAny();
  changes.forEach((change, i) =>
    checkShape(SCHEMAS[change.kind], change, { root, path: ['changes', i], what: 'change' }, problems),
  );
  problems.throwIfAny();
}
