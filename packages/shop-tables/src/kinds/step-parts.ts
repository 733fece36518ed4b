// A step's time with its parts: what of it is unattended, or is spent outside.
import type { Table } from '../table/table.ts';
import type { Order } from './orders.ts';
import type { DayLength, Outside } from './outside.ts';
import { shown, type StepTime, type StepTimes } from './step-times.ts';
import { unattendedReader } from './unattended.ts';

export type Quantities = (row: number) => number | undefined;
export type Times = StepTime & { unattended?: number; wait?: number };

export class StepParts {
  readonly #table: Table<'operations'>;
  readonly #times: StepTimes;
  readonly #outside: Outside;
  readonly #days: DayLength;
  readonly #readUnattended: ReturnType<typeof unattendedReader>;

  constructor(table: Table<'operations'>, times: StepTimes, outside: Outside, days: DayLength) {
    this.#table = table;
    this.#times = times;
    this.#outside = outside;
    this.#days = days;
    this.#readUnattended = unattendedReader(table, days.workingDay !== undefined);
  }

  /** Undefined if all the step's pieces are done. */
  of(row: number, order: Order, quantityOf: Quantities, isRunning: boolean): Times | undefined {
    this.#outside.doubtLead(row);
    const time = this.#times.of(row, order, quantityOf, isRunning);
    if (!time || !this.#readUnattended) return time;
    // The unattended part comes last, so it is the last to shrink as the step goes on.
    const whole =
      time.isLeft && this.#times.hasTime(row) ? this.#times.whole(row, order, quantityOf, isRunning) : undefined;
    const part = this.#readUnattended(row, whole ?? time, () => quantityOf(row) ?? 1);
    if (!part) return time;
    const minutes = time.minutes + (time.isLeft ? 0 : part.extra);
    const unattended = Math.min(minutes, part.minutes);
    const words = minutes > time.minutes ? ` + ${shown(unattended)} min` : `, the last ${shown(unattended)} min`;
    return { ...time, minutes, unattended, working: () => `${time.working()}${words} unattended` };
  }

  /** Of a step that is done outside. `hasGap` says that a wait or a move follows it. */
  outside(row: number, order: Order, quantityOf: Quantities, isRunning: boolean, hasGap: boolean): Times | undefined {
    const isLeft =
      isRunning && this.#table.columns('remaining', 'workLeft').some((column) => /[1-9]/.test(column.peek(row)));
    const lead = isLeft ? undefined : this.#outside.timeIn(row, this.#days);
    if (lead) return lead;
    if (isLeft || this.#times.hasTime(row)) return this.#times.of(row, order, quantityOf, isRunning);
    if (!this.#table.context.isOwn && !hasGap) {
      this.#table.layout.decisions.alert('noTimeOutside', {
        place: this.#table.place(row),
        message: 'A step that is done outside has no time.',
        done: 'Such steps take none.',
        remedy: 'Give it a duration, or add a column "Lead days".',
      });
    }
    return { minutes: 0, working: () => 'no time' };
  }
}
