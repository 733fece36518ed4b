// Turns the rows of one job into its steps.
import type { Operation } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { keyOf, wholeMinutes } from '@shopcrew/spreadsheet';
import type { DateReader } from '../cells/dates.ts';
import { PARSERS, storedReader } from '../cells/fields.ts';
import { numberParser } from '../cells/numbers.ts';
import { statusReader } from '../cells/words.ts';
import type { Owners } from '../hours/owners.ts';
import type { Order } from '../jobs/orders.ts';
import type { Tools } from '../machines/tools.ts';
import type { Status } from '../mapping/guesses.ts';
import { isStandIn, teamIn } from '../people/staff.ts';
import type { Column, Table } from '../table/table.ts';
import { type Assignment, assignmentFinder } from './assignments.ts';
import { lockReader } from './locks.ts';
import { modesOf } from './modes.ts';
import { type DayLength, Outside } from './outside.ts';
import { type Place, placeHeaded, Places } from './places.ts';
import { Repeats } from './repeats.ts';
import type { Step } from './step.ts';
import type { RouteRows } from './step-rows.ts';
import { type Reader, shown, type StepTime, StepTimes } from './step-times.ts';
import { toolsReader } from './step-tools.ts';
import { unattendedReader } from './unattended.ts';

export interface Lookups extends DayLength, Owners {
  assignments: Table<'assignments'>[];
  tools: Tools;
  dates: DateReader;
  hasQuantities: boolean;
  hasShifts: boolean;
}

/** How many steps were left out, by their status. */
export type LeftOut = Record<Exclude<Status, 'waiting' | 'running'>, number>;

export class StepReader {
  readonly #table: Table<'operations'>;
  readonly #lookups: Lookups;
  readonly #leftOut: LeftOut;
  readonly #places: Places;
  readonly #times: StepTimes;
  readonly #repeats: Repeats;
  readonly #outside: Outside;

  readonly #withUnattended: ReturnType<typeof unattendedReader>;
  readonly #waitAfter: Reader;
  readonly #moveAfter: Reader;
  readonly #readStored: (row: number, operation: Operation) => void;
  readonly #lockIn: ReturnType<typeof lockReader>;
  readonly #toolsIn: ReturnType<typeof toolsReader>;
  readonly #onlyBy: Column | undefined;
  readonly #readStatus: (row: number) => Status;
  readonly #assigned: ((row: number) => Assignment[]) | undefined;
  readonly #step: Column | undefined;
  readonly #name: Column | undefined;
  readonly #worker: Column | undefined;
  readonly #across: Column[];
  readonly #parseRank: ((text: string, row: number) => number | undefined) | undefined;

  constructor(table: Table<'operations'>, routes: RouteRows[], lookups: Lookups, leftOut: LeftOut) {
    const step = table.column('step');
    this.#table = table;
    this.#lookups = lookups;
    this.#leftOut = leftOut;
    this.#outside = new Outside(table);
    this.#waitAfter = PARSERS.wallTime(table.columns('wait'));
    this.#moveAfter = PARSERS.shopTime(table.columns('move'), lookups.hasShifts);
    this.#readStored = storedReader(table, lookups.hasShifts);
    this.#lockIn = lockReader(table, lookups);
    this.#toolsIn = toolsReader(table, lookups.tools);
    this.#onlyBy = table.column('onlyBy');
    this.#places = new Places(table, lookups.plant, this.#outside);
    this.#times = new StepTimes(table, lookups.hasQuantities, lookups.hasShifts);

    this.#withUnattended = unattendedReader(table, this.#times, lookups.workingDay !== undefined);
    this.#repeats = new Repeats(table, this.#places, lookups.plant);
    this.#assigned = lookups.assignments.length > 0 ? assignmentFinder(lookups.assignments, table) : undefined;
    this.#step = table.rows.some((row) => step?.peek(row)) ? step : undefined;
    this.#name = table.column('name');
    this.#worker = table.column('worker');
    this.#across = table.columns('timeAt');
    this.#parseRank = this.#step && numberParser(this.#step);
    this.#readStatus = statusReader(
      table.columns('status'),
      table.column('doneOn'),
      routes.map(({ steps }) => steps),
    );
  }

  get hasStepNumbers(): boolean {
    return this.#step !== undefined || this.#across.length > 0;
  }

  /** The steps that are still to do. One that is on hold takes the later ones with it. */
  stepsOf(order: Order, { all, steps: rows }: RouteRows): Step[] {
    const quantityOf = this.#times.quantityReader(all, order);
    const steps: Step[] = [];
    let heldFrom = Infinity;
    const done: number[] = [];
    for (const row of rows) {
      const status = this.#readStatus(row);
      if (status === 'done') done.push(row);
      if (status === 'onHold') heldFrom = Math.min(heldFrom, this.#rankOf(row));
      if (status !== 'waiting' && status !== 'running') this.#leftOut[status]++;
      else if (this.#across.length > 0) steps.push(...this.#stepsAcross(row, quantityOf));
      else {
        const place = this.#placeOf(row);
        const isRunning = status === 'running';
        const time = place && this.#timeOf(row, place, order, quantityOf, isRunning);
        if (place && time) steps.push(this.#stepOf(row, place, time, isRunning));
        else if (place) this.#leftOut.done++;
      }
    }
    const open = heldFrom === Infinity ? steps : steps.filter(({ rank }) => rank < heldFrom);
    this.#leftOut.onHold += steps.length - open.length;
    if (this.#across.length > 0) return open;
    open.sort((a, b) => a.rank - b.rank);
    return withMoves(this.#repeats.fold(order.id, this.#repeats.withoutDone(order.id, open, done)), this.#moveAfter);
  }

  /** Undefined if all the step's pieces are done. */
  #timeOf(row: number, place: Place, order: Order, quantityOf: Reader, isRunning: boolean): StepTime | undefined {
    const table = this.#table;
    if (place.outside === undefined) {
      this.#outside.doubtLead(row);
      const time = this.#times.of(row, order, quantityOf, isRunning);
      return time && (this.#withUnattended?.(time, row, order, quantityOf, isRunning) ?? time);
    }
    const hasGap = [this.#waitAfter(row), this.#moveAfter(row)].some(Boolean);
    const isLeft = isRunning && table.columns('remaining', 'workLeft').some((column) => /[1-9]/.test(column.peek(row)));
    const lead = isLeft ? undefined : this.#outside.timeIn(row, this.#lookups);
    if (lead) return lead;
    if (isLeft || this.#times.hasTime(row)) return this.#times.of(row, order, quantityOf, isRunning);
    if (!hasGap) {
      table.alert('noTimeOutside', {
        place: table.place(row),
        message: 'A step that is done outside has no time.',
        done: 'Such steps take none.',
        remedy: 'Give it a duration, or add a column "Lead days".',
      });
    }
    return { minutes: 0, working: () => 'no time' };
  }

  #labelOf(row: number): string {
    const label = this.#step?.text(row) ?? '';
    return label.length > 2 ? label.replace(/[.,]0{1,2}$/, '') : label;
  }

  #rankOf(row: number, label = this.#labelOf(row)): number {
    const rank =
      this.#parseRank && !this.#table.context.isLiteral
        ? this.#parseRank(/^\d/.test(label) ? label : label.replace(/^\p{L}+[\s._-]*/u, ''), row)
        : row;
    if (rank === undefined) this.#step?.reject(row, 'step number', 'Number the steps of each job, such as 10, 20, 30.');
    return rank ?? NaN;
  }

  #placeOf(row: number): Place | undefined {
    if (this.#outside.has(row)) return { outside: this.#places.textIn(row) };
    if (!this.#assigned || this.#places.isNamedIn(row)) return this.#places.inRow(row);
    const assigned = this.#assigned(row);
    const places = assigned.flatMap(({ column, row: at }) => this.#places.named(column.text(at), column, at) ?? []);
    if (assigned.length === 0) this.#places.withoutPlace(row, true);
    return places.length === 0 ? undefined : this.#places.oneOf(places);
  }

  #stepsAcross(row: number, quantityOf: Reader): Step[] {
    for (const column of this.#table.columns('lockStart', 'lockMachine', 'lockWorker', 'tools')) {
      if (column.text(row)) {
        column.problem(row, 'It does not say which step it is for.', 'Give each step a row of its own.');
      }
    }
    return this.#across.flatMap((column) => {
      const time = this.#times.at(column, row, quantityOf);
      const place = time && this.#places.named(placeHeaded(column), column, row);
      return place ? [this.#stepOf(row, place, time, false)] : [];
    });
  }

  #stepOf(row: number, place: Place, time: StepTime, isRunning: boolean): Step {
    const { minutes, isLeft } = time;
    const duration = wholeMinutes(minutes);
    const operation = this.#operationAt(row, place, duration);
    const label = this.#labelOf(row);
    const vendor = place.outside === undefined ? undefined : (this.#outside.vendorIn(row) ?? place.outside);
    const own = this.#name?.text(row);
    const name =
      own && vendor && this.#outside.vendorIn(row) && !keyOf(own).includes(keyOf(vendor))
        ? `${own} (${vendor})`
        : own || vendor;
    if (label !== '') operation.step = label;
    if (name) operation.name = name;
    if (isRunning) operation.status = 'running';
    const worker = operation.outside ? undefined : this.#workerOf(row, isRunning);
    if (worker !== undefined) operation.worker = worker;
    // It is the attended part that is rounded up.
    const unattended = time.unattended ? duration - wholeMinutes(minutes - time.unattended) : 0;
    if (unattended > 0) operation.unattended = unattended;
    this.#readStored(row, operation);
    const lock = this.#lockIn?.(row);
    if (lock) operation.lock = lock;
    const tools = this.#toolsIn?.(row);
    if (tools?.length) operation.tools = tools;
    const after = operation.wait ?? 0;
    if (time.wait) operation.wait = after + wholeMinutes(time.wait);
    const isRounded = Math.abs(duration - minutes) > 1e-6;
    const working = after > 0 ? () => `${time.working()}, then a wait of ${shown(after)} min` : time.working;
    return { table: this.#table, row, rank: this.#rankOf(row, label), operation, isRounded, isLeft, working };
  }

  #operationAt(row: number, { machine, group, options, outside }: Place, duration: number): Operation {
    if (outside !== undefined) return { outside: true, duration };
    const operation = options
      ? { options, duration }
      : machine === undefined
        ? { group, duration }
        : { machine, duration };
    const workerGroup = this.#onlyBy?.text(row) ? teamIn(this.#onlyBy, row, this.#lookups.staff) : undefined;
    if (workerGroup === undefined) return operation;
    return {
      options: modesOf(operation, this.#lookups.plant).map((mode) => ({ machine: mode.machine, workerGroup })),
      duration,
    };
  }

  #workerOf(row: number, isRunning: boolean): string | undefined {
    const name = this.#worker?.text(row);
    if (!name || this.#lookups.staff.isAssumed) return undefined;
    if (!isRunning) {
      this.#table.findings.notes.add('A worker is kept only on a step that is running; Shopcrew chooses the others.');
      return undefined;
    }
    if (!this.#worker || this.#isLeftToStandIn(this.#worker, row)) return undefined;
    return teamIn(this.#worker, row, this.#lookups.staff);
  }

  /** While the skills still have stand-ins, a name that they lack may be any of those. */
  #isLeftToStandIn(column: Column, row: number): boolean {
    const name = column.text(row);
    const { byName, members } = this.#lookups.staff;
    if (byName.has(keyOf(name)) || !members.some(({ team }) => isStandIn(team.id))) return false;
    this.#table.assume(
      'unknownWorkers',
      { anyone: 'their running steps go to anyone trained' },
      {
        place: column.place(row),
        message: `${quote(name)} is on a running step, but is not in the skills.`,
        done: 'Such a step goes to anyone trained.',
        remedy: 'Replace the stand-ins in the skills with your people.',
      },
    );
    return true;
  }
}

/** A move is a step of its own, with the number of the one that it follows. */
function withMoves(steps: Step[], moveAfter: Reader): Step[] {
  return steps.flatMap((step): Step[] => {
    const { table, row, rank, operation } = step;
    const duration = moveAfter(row);
    if (duration === undefined) return [step];
    table.findings.notes.add('A move time is a step of its own, in shop time, that needs no machine and no person.');
    const move = {
      outside: true,
      duration,
      ...(operation.step !== undefined && { step: operation.step }),
      name: 'Move',
    };
    return [step, { table, row, rank, operation: move, isRounded: false, working: () => `${duration} min to move` }];
  });
}
