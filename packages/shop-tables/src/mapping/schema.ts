import { checkShape } from '@shopcrew/core-model';
import { ProblemList } from '@shopcrew/primitives';
import { KINDS } from '../fields/tables.ts';
import type { Mapping } from './mapping.ts';
import * as z from 'zod/mini';

const choices = z.optional(z.record(z.string(), z.string()));

const table = z.strictObject({
  sheet: z.optional(z.string()),
  knownBy: z.optional(z.array(z.array(z.string()).check(z.minLength(1)))),
  is: z.optional(z.enum([...KINDS, 'ignore', '?'])),
  columns: choices,
  units: choices,
  words: z.optional(z.record(z.string(), z.record(z.string(), z.string()))),
  marks: choices,
  names: choices,
  rows: choices,
  rules: choices,
});

const mappingSchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: z.optional(z.literal(1)),
  name: z.optional(z.string()),
  comment: z.optional(z.string()),
  tables: z.array(table),
  dateOrder: z.optional(z.enum(['dmy', 'mdy', '?'])),
  decimal: z.optional(z.enum(['point', 'comma', '?'])),
  minLevel: z.optional(z.number().check(z.gte(0))),
  encoding: z.optional(z.string()),
  rules: choices,
});

/** A test keeps `schema/mapping.schema.json` equal to this. */
export function mappingJsonSchema(): object {
  return { title: 'Shopcrew mapping', ...z.toJSONSchema(mappingSchema, { io: 'input' }) };
}

/** Checks a mapping's form. Whether a choice is allowed at its point is checked where it is used. */
export function validateMapping(value: unknown): Mapping {
  const problems = new ProblemList();
  checkShape(mappingSchema, value, { root: value, path: [], what: 'mapping' }, problems);
  problems.throwIfAny();
  return value as Mapping;
}
