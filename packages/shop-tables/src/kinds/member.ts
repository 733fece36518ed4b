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
