import type { WorkerGroup } from '@shopcrew/core-model';
import type { Table } from '../table/table.ts';
import type { Training } from './trainings.ts';

export interface Member {
  team: WorkerGroup;
  /** Where they are first named, unless they were assumed. */
  source?: { table: Table<'skills'>; row: number };
  /** The first of their rows that names a shift. */
  shiftAt?: { table: Table<'skills'>; row: number };
  /** All that their rows say they are trained on. */
  trainings?: Training[];
}

export interface Staff {
  members: Member[];
  /** By the key of a name or a number. */
  byName: Map<string, Member>;
  /** There is no skills table, and each machine has been given a person. */
  isAssumed: boolean;
}

/** The name that is written for a person who is yet to be named, counted from 1. */
export function standIn(number: number): string {
  return `Person ${number}`;
}

export function isStandIn(name: string): boolean {
  return /^Person \d+$/.test(name);
}
