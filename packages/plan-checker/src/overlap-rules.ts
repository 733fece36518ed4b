// A machine, and a person, does one thing at a time.
import type { CheckablePlan } from '@shopcrew/core-model';
import { orderBy, quote, sum } from '@shopcrew/primitives';
import type { BookingRule } from './booking-rules.ts';
import { type ReportFault, stepName } from './faults.ts';
import type { Row } from './job-rules.ts';

/** The periods in which machines, or people, are held. They are kept as numbers, since a million are then sorted far sooner. */
export class Holds {
  readonly #numbers = new Map<string, number>();
  /** By period, in the order in which they were added. */
  readonly #rows: Row[] = [];
  readonly #held: Int32Array;
  readonly #from: Float64Array;
  readonly #to: Float64Array;

  constructor(most: number) {
    this.#held = new Int32Array(most);
    this.#from = new Float64Array(most);
    this.#to = new Float64Array(most);
  }

  add(name: string, row: Row, from: number, to: number): void {
    const at = this.#rows.push(row) - 1;
    const number = this.#numbers.get(name) ?? this.#numbers.size;
    if (number === this.#numbers.size) this.#numbers.set(name, number);
    this.#held[at] = number;
    this.#from[at] = from;
    this.#to[at] = to;
  }

  /** Returns, by period, the one that began before it on the same machine or person, or -1. */
  check(rule: 'machine-overlap' | 'worker-overlap', fault: ReportFault): Int32Array {
    const names = [...this.#numbers.keys()];
    const previous = new Int32Array(this.#rows.length);
    // By name: of the periods so far, the one that began last and the one that ends last.
    const last = new Int32Array(names.length).fill(-1);
    const longest = last.slice();
    for (const at of orderBy(this.#from.subarray(0, previous.length))) {
      const held = this.#held[at];
      const before = longest[held];
      const until = before < 0 ? -Infinity : this.#to[before];
      if (this.#from[at] < until) {
        const { job, operation } = this.#rows[before];
        const busy = `${quote(names[held])} is busy with step ${operation} of job ${quote(job)} until ${until}`;
        fault(rule, `${stepName(this.#rows[at])} begins at ${this.#from[at]}, but ${busy}.`);
      }
      if (this.#to[at] > until) longest[held] = at;
      previous[at] = last[held];
      last[held] = at;
    }
    return previous;
  }
}

export function workerOverlapRule({ schedule }: CheckablePlan, fault: ReportFault): BookingRule {
  const holds = new Holds(sum(schedule.map(({ work }) => work?.length ?? 1)));
  return {
    add({ row, pieces }) {
      for (const { worker, start, end } of pieces) holds.add(worker, row, start, end);
    },
    finish() {
      holds.check('worker-overlap', fault);
    },
  };
}
