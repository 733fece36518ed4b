// What the tables say of each job as a whole. It may stand in the jobs table, or on any of the job's operations.
import { checkSize } from '@shopcrew/core-model';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Status } from '../mapping/guesses.ts';
import type { Column } from '../table/table.ts';

/** A due date or a release: a moment on the wall clock, or working minutes from the start. */
export interface When {
  value: number;
  isDate: boolean;
  /** It was written as a date alone, and `value` is the end of that day. */
  isWholeDay?: boolean;
}

export interface Spot {
  column: Column;
  row: number;
}

export interface Order {
  id: string;
  /** Where the job is first named. */
  column: Column;
  row: number;
  status: Status;
  due?: When | undefined;
  release?: When | undefined;
  quantity?: number | undefined;
  quantityDone?: number | undefined;
  /** The keys by which its routing may be known, where the operations are by part. */
  parts?: string[];
  /** The cell that gives its weight or priority, and those that name other jobs. */
  urgency?: Spot;
  links?: Spot[];
  /** That of its steps that name none. */
  family?: string | undefined;
  /** Some of its steps are on hold, so it will not be complete. */
  isHeld?: boolean;
  /** The order that it is a part of. */
  whole?: Order;
  /** Its steps belong to the jobs that it has been split into. */
  isSplit?: boolean;
}

export function isLive({ status }: Order): boolean {
  return status === 'waiting' || status === 'running';
}

/** The jobs by key, in the order in which they are first named. */
export class Orders extends Map<string, Order> {
  named(column: Column, row: number, id = column.text(row)): Order {
    const key = keyOf(id);
    let order = this.get(key);
    if (!order) {
      checkSize('operations', this.size + 1, column.table.layout.sheet.place);
      order = { id, column, row, status: 'waiting' };
      this.set(key, order);
    }
    return order;
  }

  /** One of several routes under one order. It has all that the jobs table says of the order. */
  partOf(order: Order, name: string): Order {
    order.isSplit = true;
    const id = `${order.id} ${name}`;
    const part = this.get(keyOf(id)) ?? { ...order, id, isSplit: false, whole: order };
    this.set(keyOf(id), part);
    return part;
  }
}
