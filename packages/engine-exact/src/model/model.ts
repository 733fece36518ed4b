// Scheduling in the solver's terms: tasks with a start each, and resources that they use. Every pair of tasks that may compete gets
// flags for their order, and the search decides those and not the times. So it takes the same steps in any time unit.
import { largest, smallest } from '@shopcrew/primitives';
import { Energy } from '../rules/energy.ts';
import type { Resource } from '../rules/resource.ts';
import { TimetableRule } from '../rules/timetable.ts';
import { Formula } from '../solver/formula.ts';
import { ALWAYS, atLeast, isOff, isOn, NEVER, opposite } from '../solver/literal.ts';
import { MODEL } from '../tuning.ts';

export interface Task {
  /** The view of its start. */
  start: number;
  duration: number;
  /** Tasks with the same route never overlap, and need no order. */
  route: number;
  /** The view of its end, if its length is open. `duration` is then the least that it takes wherever it is used. */
  end?: number;
}

/** Ends when the task does, and its length is fixed. */
export function tailOf(task: Task): Task {
  return task.end === undefined ? task : { start: task.end, duration: 0, route: task.route };
}

/** A task on a resource, while the flag `presence` is on. */
export interface Use {
  task: Task;
  presence: number;
  /** Where its length depends on a choice: how long it takes at least, while each of these flags is on. */
  lengths?: { presence: number; duration: number }[];
}

/** The flag is on when, and only when, `first` has ended by the time that `second` starts. */
export interface Ordering {
  first: Task;
  second: Task;
  flag: number;
}

export interface Shared {
  capacity: number;
  uses: Use[];
}

export class Model extends Formula {
  readonly resources: Shared[] = [];
  readonly orderings: Ordering[] = [];
  /** By the views of two starts. */
  readonly #flags = new Map<number, Map<number, number>>();

  constant(value: number): number {
    return this.number(value, value);
  }

  task(earliest: number, latest: number, duration: number, route: number): Task {
    return { start: this.number(earliest, latest), duration, route };
  }

  /** At no time do more of the uses run than the view `capacity` says. */
  share(capacity: number, all: readonly Use[]): void {
    const uses = all.filter(({ task }) => task.duration > 0);
    if (new Set(uses.map(({ task }) => task.route)).size > this.least(capacity)) {
      this.resources.push({ capacity, uses });
    }
  }

  /** The flag that `first` ends before `second` starts. */
  before(task: Task, second: Task): number {
    const first = tailOf(task);
    if (this.least(first.start) + first.duration > this.most(second.start)) return NEVER;
    if (this.most(first.start) + first.duration <= this.least(second.start)) return ALWAYS;
    const known = this.#flags.get(first.start)?.get(second.start);
    if (known !== undefined) return known;
    const flag = this.option();
    this.#order(first, second, flag);
    this.separate(second.start, 1 - first.duration, first.start, opposite(flag));
    return flag;
  }

  /** Call once, after the last `share`. */
  finish(): void {
    for (const shared of this.resources) if (this.most(shared.capacity) <= 1) this.#sequence(shared);
    for (const shared of this.resources) {
      this.#orderPairs(shared);
      this.#addRules(shared);
    }
  }

  #order(first: Task, second: Task, flag: number): void {
    const flags = this.#flags.get(first.start) ?? new Map<number, number>();
    this.#flags.set(first.start, flags.set(second.start, flag));
    this.orderings.push({ first, second, flag });
    this.separate(first.start, first.duration, second.start, flag);
  }

  #mayOverlap(a: Task, b: Task): boolean {
    const reaches = (first: Task, second: Task): boolean =>
      this.most(first.start) + first.duration > this.least(second.start);
    return a.route !== b.route && reaches(tailOf(a), b) && reaches(tailOf(b), a);
  }

  #forPairs(uses: readonly Use[], visit: (a: Use, b: Use) => void): void {
    uses.forEach((a, i) => {
      for (let j = i + 1; j < uses.length; j++) if (this.#mayOverlap(a.task, uses[j].task)) visit(a, uses[j]);
    });
  }

  /** Of two tasks that are sure to need the same single unit, one comes first: one flag says which. */
  #sequence({ uses }: Shared): void {
    const sure = uses.filter(({ presence }) => presence === ALWAYS);
    this.#forPairs(sure, ({ task: a }, { task: b }) => {
      if (this.#flags.get(tailOf(a).start)?.has(b.start)) return;
      const flag = this.choice();
      this.#order(tailOf(a), b, flag);
      this.#order(tailOf(b), a, opposite(flag));
    });
  }

  #orderPairs({ capacity, uses }: Shared): void {
    if (this.least(capacity) === 0) {
      for (const { presence } of uses) this.clauses.push([atLeast(capacity, 1), isOff(presence)]);
    }
    this.#forPairs(uses, (a, b) => {
      this.before(a.task, b.task);
      this.before(b.task, a.task);
    });
    for (let units = Math.max(1, this.least(capacity)); units <= this.most(capacity); units++) {
      let count = 1;
      for (let i = 0; i <= units; i++) count *= (uses.length - i) / (i + 1);
      if (units > 1 && count > MODEL.mostCliques) break;
      const extend = (chosen: Use[], rest: readonly Use[]): void => {
        if (chosen.length > units) {
          const clause = [atLeast(capacity, units + 1), ...chosen.map(({ presence }) => isOff(presence))];
          const flags = chosen.flatMap((a) => chosen.filter((b) => a !== b).map((b) => this.before(a.task, b.task)));
          if (!flags.some((flag) => flags.includes(opposite(flag)))) this.clauses.push([...clause, ...flags.map(isOn)]);
          return;
        }
        rest.forEach((use, i) =>
          extend(
            [...chosen, use],
            rest.slice(i + 1).filter(({ task }) => this.#mayOverlap(use.task, task)),
          ),
        );
      };
      extend([], uses);
    }
  }

  #addRules({ capacity, uses: all }: Shared): void {
    const uses = all.flatMap(
      (use) => use.lengths?.map(({ presence, duration }) => ({ task: { ...use.task, duration }, presence })) ?? use,
    );
    const resource: Resource = {
      capacity,
      start: Int32Array.from(uses, ({ task }) => task.start),
      duration: Float64Array.from(uses, ({ task }) => task.duration),
      presence: Int32Array.from(uses, ({ presence }) => presence),
    };
    if (this.most(capacity) > 1) this.rules.push(new TimetableRule(resource));
    // Energy multiplies a time by the capacity, which must stay exact.
    const end = largest(uses.map(({ task }) => this.most(task.start) + task.duration));
    const span = end - smallest(uses.map(({ task }) => this.least(task.start)));
    if (Number.isSafeInteger(2 * span * (this.most(capacity) + 1))) this.rules.push(new Energy(resource));
  }
}
