// When a plan's machines and people are there, and when they are taken.
import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { DAY, type Hours, type ShopHours, type WorkingTime } from '@shopcrew/core-model/time';
import { largest } from '@shopcrew/primitives';
import { type Meter, meterOf, overlap, type Span, union, without } from './spans.ts';

/** What a step would find at a machine. */
export interface MachineMeters {
  /** The machine is there, and a person too if the step needs one. */
  open: Meter;
  /** Of that: the group's people are all busy, though one of its machines is free. */
  noPerson: Meter;
  /** Of the rest: this machine is held. */
  noMachine: Meter;
}

type CrewMeters = Record<'staffed' | 'short' | 'notShort', Meter>;

const ALWAYS: Meter = (time) => time;
const NO_CREW_NEEDED: CrewMeters = { staffed: ALWAYS, short: () => 0, notShort: ALWAYS };

/** The start of its changeover, if it has one. */
export function holdStart({ start, work }: ScheduledOperation): number {
  return work?.reduce((first, piece) => Math.min(first, piece.start), start) ?? start;
}

function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** It works out only the groups and machines that it is asked about. */
export class Occupancy {
  readonly #hours: ShopHours;
  readonly #end: number;
  /** By machine group. */
  readonly #machinesIn: Map<string, string[]>;
  readonly #peopleIn = new Map<string, string[]>();
  readonly #crewMeters = new Map<string, CrewMeters>();
  /** By machine. */
  readonly #machineHours: Map<string, Hours>;
  readonly #held = new Map<string, Span[]>();
  readonly #attended = new Map<string, MachineMeters>();
  readonly #unattended = new Map<string, MachineMeters>();
  /** By person. */
  readonly #personHours: Map<string, Hours | undefined>;
  readonly #busy = new Map<string | null, Span[]>();
  readonly #free = new Map<string, Span[]>();
  readonly #shifts = new Map<WorkingTime, Span[]>();

  constructor(shop: Shop, plan: Plan, hours: ShopHours) {
    this.#hours = hours;
    this.#end = largest(plan.jobs.map(({ completion }) => completion));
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
      cached(this.#held, row.machine, () => []).push([holdStart(row), row.end]);
      for (const { worker, start, end } of row.work ?? [row]) cached(this.#busy, worker, () => []).push([start, end]);
    }
  }

  at(machine: string, group: string, needsPerson: boolean): MachineMeters {
    return cached(needsPerson ? this.#attended : this.#unattended, machine, () => {
      const crew = needsPerson ? cached(this.#crewMeters, group, () => this.#measureCrew(group)) : NO_CREW_NEEDED;
      const there = this.#there(this.#machineHours.get(machine));
      return {
        open: meterOf(there, crew.staffed),
        noPerson: meterOf(there, crew.short),
        noMachine: meterOf(overlap(there, union(this.#held.get(machine) ?? [])), crew.notShort),
      };
    });
  }

  #measureCrew(group: string): CrewMeters {
    const people = this.#peopleIn.get(group) ?? [];
    const staffed = union(people.flatMap((person) => this.#there(this.#personHours.get(person))));
    const personFree = people.flatMap((person) =>
      cached(this.#free, person, () => this.#idle(this.#personHours.get(person), this.#busy.get(person))),
    );
    const machineFree = (this.#machinesIn.get(group) ?? []).flatMap((machine) =>
      this.#idle(this.#machineHours.get(machine), this.#held.get(machine)),
    );
    const short = overlap(without(staffed, union(personFree)), union(machineFree));
    return { staffed: meterOf(staffed), short: meterOf(short), notShort: meterOf(without(staffed, short)) };
  }

  #idle(hours: Hours | undefined, taken: Span[] = []): Span[] {
    return without(this.#there(hours), union(taken));
  }

  #there(hours: Hours | undefined): Span[] {
    const { shift, away = [] } = hours ?? {};
    return without(shift ? cached(this.#shifts, shift, () => this.#spansOf(shift)) : [[0, this.#end]], away);
  }

  #spansOf(shift: WorkingTime): Span[] {
    const clock = this.#hours.clock ?? shift;
    const lastDay = clock.toWall(Math.min(this.#end, clock.horizon), 'end') / DAY;
    const spans: Span[] = [];
    for (let day = Math.floor(clock.start / DAY); day <= lastDay; day++) {
      for (const [from, to] of shift.spansOn(day)) {
        spans.push([Math.max(0, clock.toWorking(day * DAY + from)), clock.toWorking(day * DAY + to)]);
      }
    }
    return union(spans);
  }
}
