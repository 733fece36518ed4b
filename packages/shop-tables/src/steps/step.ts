import type { Operation } from '@shopcrew/core-model';
import type { Order } from '../jobs/orders.ts';
import type { Table } from '../table/table.ts';

/** An operation, and where it came from. */
export interface Step {
  table: Table<'operations'>;
  row: number;
  /** Its place in the route, in any scale. */
  rank: number;
  operation: Operation;
  isRounded: boolean;
  /** Its time is what is left of it, as the table says, whatever the machine's efficiency. */
  isLeft?: boolean | undefined;
  /** The sum that gave its duration. */
  working: () => string;
}

/** Each job's steps that are still to do, in route order. */
export type Routes = Map<Order, Step[]>;
