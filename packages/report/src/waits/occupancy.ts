// When a plan's machines and people are there, and when they are taken.
import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import type { Hours, ShopHours, WorkingTime } from '@shopcrew/core-model/time';
import { planEnd } from '../weeks.ts';
import { NO_NIGHTS, type QueuedNights, queuedNights } from './nights.ts';
import { shiftSpans } from './presence.ts';
import { type Meter, meterOf, overlap, type Span, SpanPile, unionOfAll, without } from './spans.ts';

/** What a step would find at a machine. */
export interface MachineMeters {
  /** The machine is there, and a person too if the step needs one. */
  open: Meter;
  /** Of that: the group's people are all busy, though one of its machines is free. */
  noPerson: Meter;
  /** Of the rest: this machine is held. */
  noMachine: Meter;
  nights: QueuedNights;
}

type CrewMeters = Record<'staffed' | 'short' | 'notShort', Meter> & { spans?: Span[] };

const ALWAYS: Meter = (time) => time;
const NO_CREW_NEEDED: CrewMeters = { staffed: ALWAYS, short: () => 0, notShort: ALWAYS };

/** The start of its changeover, if it has one. */
export function holdStart({ start, work }: ScheduledOperation): number {
  return work?.reduce((first, piece) => Math.min(first, piece.start), start) ?? start;
}

function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const value = make();
  cache.set(key, value);
  return value;
}

function newPile(): SpanPile {
  return new SpanPile();
}

/** It works out only the groups and machines that it is asked about. */
export class Occupancy {
  readonly #hours: ShopHours;
  readonly #end: number;
  /** Only with the lights out. */
  readonly #night: Meter | undefined;
  /** By machine group. */
  readonly #machinesIn: Map<string, string[]>;
  readonly #peopleIn = new Map<string, string[]>();
  readonly #crewMeters = new Map<string, CrewMeters>();
  /** By machine. */
  readonly #machineHours: Map<string, Hours>;
  readonly #held = new Map<string, SpanPile>();
  readonly #attended = new Map<string, MachineMeters>();
  readonly #unattended = new Map<string, MachineMeters>();
  /** By person. */
  readonly #personHours: Map<string, Hours | undefined>;
  readonly #busy = new Map<string | null, SpanPile>();
  readonly #shifts = new Map<WorkingTime, Span[]>();

  constructor(shop: Shop, plan: Plan, hours: ShopHours) {
    this.#hours = hours;
    this.#end = planEnd(plan);
    if (shop.calendar?.lightsOut) this.#night = meterOf(this.#outside(this.#there(hours.of({}, true))));
    this.#machinesIn = new Map(shop.machineGroups.map(({ id, machines }) => [id, machines]));
    this.#machineHours = new Map(shop.machines?.map((machine) => [machine.id, hours.of(machine, false)]));
    const teams = new Map(shop.workerGroups.map((team) => [team.id, hours.of(team, true)]));
    this.#personHours = new Map(plan.workers.map(({ id, workerGroup }) => [id, teams.get(workerGroup)]));
    const visits = new Map(plan.floating?.workers.map(({ worker, machineGroups }) => [worker, machineGroups]));
    for (const { id, machineGroup } of plan.workers) {
      const groups = machineGroup === null ? (visits.get(id) ?? []) : [machineGroup];
      for (const group of groups) cached(this.#peopleIn, group, () => []).push(id);
    }
    for (const row of plan.schedule) {
      cached(this.#held, row.machine, newPile).add(holdStart(row), row.end);
      for (const { worker, start, end } of row.work ?? [row]) cached(this.#busy, worker, newPile).add(start, end);
    }
  }

  at(machine: string, group: string, needsPerson: boolean): MachineMeters {
    return cached(needsPerson ? this.#attended : this.#unattended, machine, () => {
      const crew = needsPerson ? cached(this.#crewMeters, group, () => this.#measureCrew(group)) : NO_CREW_NEEDED;
      const there = this.#there(this.#machineHours.get(machine));
      const noPerson = meterOf(there, crew.short);
      const noMachine = meterOf(overlap(there, this.#held.get(machine)?.union() ?? []), crew.notShort);
      const nights = this.#night
        ? queuedNights(this.#outside(overlap(there, crew.spans ?? there)), this.#night, noPerson, noMachine)
        : NO_NIGHTS;
      return { open: meterOf(there, crew.staffed), noPerson, noMachine, nights };
    });
  }

  #measureCrew(group: string): CrewMeters {
    const people = this.#peopleIn.get(group) ?? [];
    const staffed = unionOfAll(people.map((person) => this.#there(this.#personHours.get(person))));
    const personFree = people.map((person) => this.#idle(this.#personHours.get(person), this.#busy.get(person)));
    const machineFree = (this.#machinesIn.get(group) ?? []).map((machine) =>
      this.#idle(this.#machineHours.get(machine), this.#held.get(machine)),
    );
    const short = overlap(without(staffed, unionOfAll(personFree)), unionOfAll(machineFree));
    return {
      spans: staffed,
      staffed: meterOf(staffed),
      short: meterOf(short),
      notShort: meterOf(without(staffed, short)),
    };
  }

  #outside(spans: Span[]): Span[] {
    return without([[0, this.#end]], spans);
  }

  #idle(hours: Hours | undefined, taken: SpanPile | undefined): Span[] {
    return without(this.#there(hours), taken?.union() ?? []);
  }

  #there(hours: Hours | undefined): Span[] {
    const { shift, away = [] } = hours ?? {};
    return without(
      shift ? cached(this.#shifts, shift, () => shiftSpans(this.#hours, shift, this.#end)) : [[0, this.#end]],
      away,
    );
  }
}
