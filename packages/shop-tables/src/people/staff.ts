import type { WorkerGroup } from '@shopcrew/core-model';
import { suggestName } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Column, Table } from '../table/table.ts';
import type { Training } from './trainings.ts';

export interface Member {
  team: WorkerGroup;
  /** Where they are first named, unless they were assumed. */
  source?: { table: Table<'skills'>; row: number };
  /** The first of their rows that names a shift. */
  shiftAt?: { table: Table<'skills'>; row: number };
  /** The cell that names their home group. */
  homeAt?: { column: Column; row: number };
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

/** The worker group that a cell names. Any other name is a problem. */
export function teamIn(column: Column, row: number, { byName, members }: Staff): string | undefined {
  const name = column.text(row);
  const member = byName.get(keyOf(name));
  const names = (): string[] => members.map(({ team }) => team.id);
  if (!member) column.reject(row, 'worker', () => suggestName(name, names()));
  return member?.team.id;
}

/** The name that is written for a person who is yet to be named, counted from 1. */
export function standIn(number: number): string {
  return `Person ${number}`;
}

export function isStandIn(name: string): boolean {
  return /^Person \d+$/.test(name);
}
