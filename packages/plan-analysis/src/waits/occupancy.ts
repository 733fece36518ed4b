// When a plan's machines and people are there, and when they are taken.
import type { Plan, PlannedWorker, Shop } from '@shopcrew/core-model';
import type { Hours, ShopHours, WorkingTime } from '@shopcrew/core-model/time';
import {
  intersection,
  type Interval,
  IntervalPile,
  type Meter,
  meterOf,
  unionOfAll,
  without,
} from '@shopcrew/primitives';
import { type Posting, postingsIn } from '../postings.ts';
import { holdStart, planEnd } from '../rows.ts';
import { cached } from './cached.ts';
import { shiftSpans } from './shift-spans.ts';
import { toolsInUse } from './tools.ts';

export interface Availability {
  /** By the calendar alone. */
  onShift: Interval[];
  /** Of that: not on leave, and not down. */
  there: Interval[];
  /** Of that: not taken by any step. */
  free: Interval[];
}

export interface MachineTime extends Availability {
  id: string;
  /** It is there, and taken. */
  held: Interval[];
}

/** The people who may do a step on a machine. Together they are on shift, there or free whenever one of them is. */
export interface Operators extends Availability {
  people: (Availability & { id: string })[];
  staffed: Meter;
  /** Of that: nobody is free. */
  busy: Meter;
}

function newPile(): IntervalPile {
  return new IntervalPile();
}

function operatorsOf(people: Operators['people'], availability: Availability): Operators {
  const { there, free } = availability;
  return { ...availability, people, staffed: meterOf(there), busy: meterOf(without(there, free)) };
}

/** It works out only the machines and operatorSets that it is asked about. */
export class Occupancy {
  /** When the last job is complete. */
  readonly end: number;
  /** For work that needs no person. It is always there and free. */
  readonly nobody: Operators;
  /** The time in which no shift is on. Only with the lights out. */
  readonly night: Meter | undefined;
  readonly #hours: ShopHours;
  readonly #postedTo: (groups: string[]) => Posting[];
  readonly #toolsInUse: Map<string, Interval[]>;
  /** By machine. */
  readonly #machineHours: Map<string, Hours>;
  readonly #held = new Map<string, IntervalPile>();
  readonly #barredTeams = new Map<string, string[]>();
  readonly #machines = new Map<string, MachineTime>();
  /** By worker group. */
  readonly #teamHours: Map<string, Hours>;
  /** By person. */
  readonly #busy = new Map<string | null, IntervalPile>();
  readonly #people = new Map<string, Operators['people'][number]>();
  readonly #operatorSets = new Map<string, Operators>();
  readonly #shifts = new Map<WorkingTime, Interval[]>();

  constructor(shop: Shop, plan: Plan, hours: ShopHours) {
    this.#hours = hours;
    this.end = planEnd(plan);
    const always = this.#availability(undefined, undefined);
    this.nobody = operatorsOf([], always);
    if (shop.calendar?.lightsOut) {
      this.night = meterOf(without(always.there, this.#availability(hours.of({}, true), undefined).there));
    }
    this.#machineHours = new Map(shop.machines?.map((machine) => [machine.id, hours.of(machine, false)]));
    this.#teamHours = new Map(shop.workerGroups.map((team) => [team.id, hours.of(team, true)]));
    for (const { id, except = [] } of shop.workerGroups) {
      for (const machine of except) cached(this.#barredTeams, machine, () => []).push(id);
    }
    this.#postedTo = postingsIn(plan);
    this.#toolsInUse = toolsInUse(shop, plan);
    const running = new Set(
      shop.jobs.filter(({ operations }) => operations[0].status === 'running').map(({ id }) => id),
    );
    for (const row of plan.schedule) {
      const isRunning = running.size > 0 && row.operation === 1 && running.has(row.job);
      cached(this.#held, row.machine, newPile).add(isRunning ? 0 : holdStart(row), row.end);
      for (const { worker, start, end } of row.work ?? [row]) cached(this.#busy, worker, newPile).add(start, end);
    }
  }

  machine(id: string): MachineTime {
    return cached(this.#machines, id, () => {
      const availability = this.#availability(this.#machineHours.get(id), this.#held.get(id));
      return { ...availability, id, held: intersection(availability.there, this.#held.get(id)?.union() ?? []) };
    });
  }

  /** When none of the tool is left. */
  inUse(tool: string): Interval[] {
    return this.#toolsInUse.get(tool) ?? [];
  }

  /**
   * Those whom the plan has in the group at some time, and who may run the machine. With `teams`, only the people of those.
   * While their station is another group they are there, but not free.
   */
  operators(group: string, machine: string, teams: string[] | undefined): Operators {
    const barred = this.#barredTeams.get(machine) ?? [];
    const key = JSON.stringify([group, barred, teams]);
    return cached(this.#operatorSets, key, () => {
      const people = this.#postedTo([group])
        .filter(
          ({ worker: { workerGroup } }) => !barred.includes(workerGroup) && (teams?.includes(workerGroup) ?? true),
        )
        .map(({ worker, spans }) => {
          const person = this.#person(worker);
          return { ...person, free: intersection(person.free, spans) };
        });
      const anyone = (state: keyof Availability): Interval[] => unionOfAll(people.map((person) => person[state]));
      return operatorsOf(people, { onShift: anyone('onShift'), there: anyone('there'), free: anyone('free') });
    });
  }

  #person({ id, workerGroup }: PlannedWorker): Operators['people'][number] {
    return cached(this.#people, id, () => ({
      id,
      ...this.#availability(this.#teamHours.get(workerGroup), this.#busy.get(id)),
    }));
  }

  #availability(hours: Hours | undefined, taken: IntervalPile | undefined): Availability {
    const { shift, away = [] } = hours ?? {};
    const onShift: Interval[] = shift
      ? cached(this.#shifts, shift, () => shiftSpans(this.#hours, shift, this.end))
      : [[0, this.end]];
    const there = without(onShift, away);
    return { onShift, there, free: without(there, taken?.union() ?? []) };
  }
}
