// Several rows may stand for one step: it is repeated for each of its materials, or for each machine that could do it.
import { quote } from '@shopcrew/primitives';
import type { Plant } from '../machines/plant.ts';
import type { Doubt } from '../mapping/decisions.ts';
import type { Column, Table } from '../table/table.ts';
import { joinModes } from './modes.ts';
import type { Places } from './places.ts';
import type { Step } from './step.ts';

const MATERIAL = /material|component|bom|ingredient|komponente|composant|componente|tool/;
const REPEATS = { once: 'one step', each: 'a step for each row' };
const ALTERNATIVES = {
  options: 'one step, on any one of the machines',
  first: 'one step, on the first machine',
  each: 'a step for each row',
};

export class Repeats {
  readonly #table: Table<'operations'>;
  readonly #places: Places;
  readonly #plant: Plant;
  readonly #option: Column | undefined;
  readonly #step: Column | undefined;
  readonly #name: Column | undefined;
  readonly #unused: Column[];
  readonly #materials: Column[];

  constructor(table: Table<'operations'>, places: Places, plant: Plant) {
    this.#plant = plant;
    this.#option = table.column('option');
    this.#table = table;
    this.#places = places;
    this.#step = table.column('step');
    this.#name = table.column('name');
    this.#unused = table.unused;
    this.#materials = table.unused.filter(({ heading }) => MATERIAL.test(heading.phrase));
  }

  /** `steps` are one job's, in order. Returns them with each step once. */
  fold(job: string, rows: Step[]): Step[] {
    const steps = this.#option ? this.#joinNumbered(rows, this.#option) : rows;
    if (this.#table.context.isLiteral) return steps;
    const kept: Step[] = [];
    /** The rows that are other machines for the last step kept. */
    let others: Step[] = [];
    let isFirstOnly = false;
    for (const step of steps) {
      const last = kept.at(-1);
      const twin = this.#step
        ? [last, ...others].find((each) => each?.rank === step.rank && isSame(each, step))
        : this.#twinOf(step, kept);
      if (twin && this.#isRepeat(job, twin, step)) {
        addNeeds(twin, step);
        continue;
      }
      const reading = last && !twin ? this.#asAlternative(job, last, step, steps) : 'each';
      if (reading !== 'each') {
        others.push(step);
        isFirstOnly ||= reading === 'first';
      } else {
        if (last) this.#choose(kept, others, isFirstOnly);
        isFirstOnly = false;
        kept.push(step);
        others = [];
      }
    }
    if (kept.length > 0) this.#choose(kept, others, isFirstOnly);
    return kept;
  }

  /** A step that has been done on one of its machines still has the rows of the others. `done` are the job's rows that are. */
  withoutDone(job: string, steps: Step[], done: number[]): Step[] {
    const step = this.#step;
    if (!step || done.length === 0) return steps;
    const keyAt = (row: number): string => `${step.peek(row)}\n${this.#name?.peek(row) ?? ''}`;
    const doneRows = new Map(done.map((row) => [keyAt(row), row]));
    return steps.filter(({ row, operation }) => {
      const twin = doneRows.get(keyAt(row));
      const isOtherPlace = twin !== undefined && this.#places.textIn(twin) !== this.#places.textIn(row);
      if (!isOtherPlace || operation.status !== undefined || operation.outside) return true;
      // A status of its own says that the row is work still to do, such as the rest of a split lot.
      const guess = this.#table.columns('status').some((column) => column.peek(row) !== '') ? 'each' : 'once';
      const doubt = {
        place: step.place(row),
        message: `Step ${quote(step.peek(row))} of job ${quote(job)} is done in another row.`,
        done: guess === 'once' ? 'Its other rows were left out.' : 'Its other rows were planned.',
      };
      return this.#table.rule('doneElsewhere', REPEATS, guess, doubt) === 'each';
    });
  }

  /** An option with a number above 1 belongs to the step before it. */
  #joinNumbered(rows: Step[], option: Column): Step[] {
    const steps: Step[][] = [];
    for (const step of rows) {
      const last = steps.at(-1);
      const isSameStep = !this.#step || (last && this.#step.peek(last[0].row) === this.#step.peek(step.row));
      const isFurther =
        this.#step && !this.#table.context.isLiteral ? option.peek(step.row) !== '' : Number(option.peek(step.row)) > 1;
      if (last && isSameStep && isFurther) last.push(step);
      else steps.push([step]);
    }
    return steps.map((own) => {
      const operations = own.map(({ operation }) => operation);
      if (option.peek(own[0].row) !== '' || own.length > 1) {
        joinModes(operations, this.#plant, this.#table.context.isLiteral);
      }
      return own[0];
    });
  }

  /** Without step numbers, only the next row can be a repeat, unless the rows name materials. */
  #twinOf(step: Step, kept: Step[]): Step | undefined {
    return kept
      .slice(this.#materials.length > 0 ? -50 : -1)
      .findLast(
        (each, i, list) => isSame(each, step) && (i === list.length - 1 || differ(this.#materials, each, step)),
      );
  }

  #doubt(job: string, first: Step, second: Step, level: Doubt['level'], done: string): Doubt {
    const what = this.#step ? `step ${quote(this.#step.text(second.row))}` : 'this step';
    return {
      level,
      place: (this.#step ?? this.#name)?.place(second.row) ?? this.#table.place(second.row),
      message: `Job ${quote(job)} has ${what} in row ${first.row + 1} too.`,
      done,
      remedy: this.#step
        ? 'Give each step its own number, or remove the double.'
        : 'A column of step numbers would tell.',
    };
  }

  #isRepeat(job: string, first: Step, second: Step): boolean {
    const other = this.#unused.find((column) => differ([column], first, second));
    const material = this.#materials.find((column) => differ([column], first, second));
    // Two like steps may well follow each other.
    if (!this.#step && !other) return false;
    const guess = (this.#step ?? material) ? 'once' : 'each';
    const reason = `The rows differ only under ${quote((material ?? other)?.heading.name ?? '')}, and were read as ${REPEATS[guess]}.`;
    const doubt =
      this.#step && other ? undefined : this.#doubt(job, first, second, this.#step ? 'ask' : 'warn', reason);
    if (this.#table.rule(other ? 'repeats' : 'doubles', REPEATS, guess, doubt) === 'each') return false;
    this.#table.findings.notes.add('A step that is repeated in several rows counts once.');
    return true;
  }

  #asAlternative(job: string, first: Step, second: Step, steps: Step[]): keyof typeof ALTERNATIVES {
    // A move has the number of the step that it follows.
    if (second.operation.outside && (second.operation.name === 'Move' || first.rank !== second.rank)) return 'each';
    const { name } = second.operation;
    const isOneStep =
      first.operation.name === name &&
      placeKey(first) !== placeKey(second) &&
      !first.operation.outside &&
      !second.operation.outside;
    if (this.#step && first.rank === second.rank && !isOneStep) {
      const doubt = this.#doubt(job, first, second, 'ask', '');
      this.#table.assume('sameNumber', { each: 'a step for each row, in their order' }, doubt);
      return 'each';
    }
    // A description of the part is the same on all its steps.
    const isNamed =
      name !== undefined &&
      (/^op|step/.test(this.#name?.heading.phrase ?? '') || steps.some((step) => step.operation.name !== name));
    if (!isOneStep || (this.#step ? first.rank !== second.rank : !isNamed)) return 'each';
    const isOneGroup = this.#places.groupOf(first.operation) === this.#places.groupOf(second.operation);
    const guess = isOneGroup || this.#step ? 'options' : 'each';
    const done =
      guess === 'options'
        ? 'The rows were taken as other machines for one step, which is planned once.'
        : 'The rows were taken as steps of their own, and not as other machines for one.';
    const doubt = this.#step && isOneGroup ? undefined : this.#doubt(job, first, second, 'warn', done);
    return this.#table.rule(isOneGroup ? 'alternatives' : 'otherGroups', ALTERNATIVES, guess, doubt);
  }

  /** Joins the other rows to the last step kept. A step that is running stays where it is. */
  #choose(kept: Step[], others: Step[], isFirstOnly: boolean): void {
    if (others.length === 0) return;
    const all = [kept[kept.length - 1], ...others];
    const running = all.filter(({ operation }) => operation.status === 'running');
    const joined = running.length > 0 ? running.slice(0, 1) : all;
    const operations = joined.map(({ operation }) => ({ ...operation }));
    if (joined.length > 1) joinModes(operations, this.#plant, false);
    kept[kept.length - 1] =
      isFirstOnly && operations[0].options ? joined[0] : { ...joined[0], operation: operations[0] };
  }
}

/** A step that is repeated for each of its tools holds them all, and any of its rows may lock it. */
function addNeeds({ operation }: Step, { operation: { tools, lock } }: Step): void {
  if (tools) operation.tools = [...new Set([...(operation.tools ?? []), ...tools])];
  if (lock) operation.lock = { ...lock, ...operation.lock };
}

function placeKey({ operation: { machine, group, options } }: Step): string {
  return JSON.stringify([machine, group, options]);
}

function isSame(a: Step, b: Step): boolean {
  const one = a.operation;
  const other = b.operation;
  return one.duration === other.duration && one.name === other.name && placeKey(a) === placeKey(b);
}

function differ(columns: Column[], a: Step, b: Step): boolean {
  return columns.some((column) => column.peek(a.row) !== column.peek(b.row));
}
