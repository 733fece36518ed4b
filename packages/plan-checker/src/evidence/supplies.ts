// The most that people and machines can do as time goes by, in any plan that is allowed: everyone may be in any of their groups at
// any time, but for a fixed staffing. People's work is in hundredths, so that it stays whole.
import { type Operation, presentIn, type Shop, speedIn, type WorkerGroup } from '@shopcrew/core-model';
import { smallest, sum } from '@shopcrew/primitives';
import { listIn, once } from '../maps.ts';
import { Profile } from '../profile.ts';
import type { Presence, Roster } from '../roster.ts';

/** What a fixed staffing leaves open. */
export interface Fixed {
  /** By machine group: the people who do not float. */
  staffing: Map<string, number>;
  /** By worker group. */
  floaters: Map<string, number>;
}

/** Where a step can be done: who can work there, when the machine is there, and until when a running step holds it. */
interface Station {
  people: Profile;
  there: Profile;
  free: number;
}

export interface Mode {
  station: Station;
  attended: number;
  unattended: number;
}

/** The soonest end of a step that may begin at `from`. */
export function endOf({ station, attended, unattended }: Mode, from: number): number {
  return station.there.after(station.people.after(from, 100 * attended), unattended);
}

/** How many people who do not float may work in the groups. */
function placesIn(fixed: Fixed | undefined, groups: string[]): number {
  return fixed ? sum([...new Set(groups)].map((group) => fixed.staffing.get(group) ?? 0)) : Infinity;
}

/** A team's speed at a machine, or 0 if it is not to count. */
type SpeedAt = (team: WorkerGroup, machine: string) => number;

export class Supplies {
  readonly #roster: Roster;
  readonly #fixed: Fixed | undefined;
  /** By machine group. */
  readonly #machinesIn: Map<string, string[]>;
  readonly #trained = new Map<string, WorkerGroup[]>();
  /** By machine: the teams that may not run it, the teams that options name for it, and the soonest end of its running step. */
  readonly #barred = new Map<string, string[]>();
  readonly #named = new Map<string, Set<string>>();
  readonly #free = new Map<string, number>();
  /** By machine and then the team that an option names; by what tells machines apart; and by machine group. */
  readonly #stations = new Map<string, Map<string | undefined, Station>>();
  readonly #alike = new Map<Presence, Map<string, Station>>();
  readonly #stationsIn = new Map<string, Station[]>();

  constructor({ machineGroups, workerGroups, jobs }: Shop, roster: Roster, fixed: Fixed | undefined) {
    this.#roster = roster;
    this.#fixed = fixed;
    this.#machinesIn = new Map(machineGroups.map(({ id, machines }) => [id, machines]));
    for (const team of workerGroups.filter((each) => presentIn(each) > 0)) {
      for (const group of new Set(team.pinnedTo === undefined ? team.skills : [team.pinnedTo])) {
        listIn(this.#trained, group).push(team);
      }
      for (const machine of team.except ?? []) listIn(this.#barred, machine).push(team.id);
    }
    for (const { operations } of jobs) {
      for (const operation of operations) {
        for (const { machine, workerGroup } of operation.options ?? []) {
          if (workerGroup !== undefined) once(this.#named, machine, () => new Set()).add(workerGroup);
        }
        const machines = operation.status === 'running' ? this.machinesFor(operation) : [];
        if (machines.length !== 1) continue;
        this.#free.set(machines[0], smallest(this.modesOf(operation).map((mode) => endOf(mode, 0))));
      }
    }
  }

  /** Empty for an outside step. */
  machinesFor({ machine, group = '', options }: Operation): string[] {
    if (options) return [...new Set(options.map((option) => option.machine))];
    return machine === undefined ? (this.#machinesIn.get(group) ?? []) : [machine];
  }

  /** Machines that are alike make one mode. */
  modesOf(operation: Operation): Mode[] {
    const { machine, group, options, outside, status, duration, unattended = 0 } = operation;
    if (outside) {
      const { there } = this.#roster.vendor;
      return [{ station: { people: there, there, free: 0 }, attended: 0, unattended: duration }];
    }
    // Someone from any group may go on with a running step.
    const at = (id: string, only?: string): Station =>
      status === 'running' ? this.#newStation(id, only, undefined, 0) : this.#stationAt(id, only);
    if (options) {
      return options.map((option) => ({
        station: at(option.machine, option.workerGroup),
        attended: (option.duration ?? duration) - (option.unattended ?? unattended),
        unattended: option.unattended ?? unattended,
      }));
    }
    const all = (): Station[] => [...new Set(this.machinesFor(operation).map((id) => at(id)))];
    const stations = machine === undefined && status !== 'running' ? once(this.#stationsIn, group, all) : all();
    return stations.map((station) => ({ station, attended: duration - unattended, unattended }));
  }

  /** How many people may work in any of the groups. */
  mostIn(groups: string[]): number {
    const teams = [...new Set(groups.flatMap((group) => this.#trained.get(group) ?? []))];
    const floaters = sum(teams.map(({ id }) => this.#fixed?.floaters.get(id) ?? 0));
    return Math.min(sum(teams.map(presentIn)), floaters + placesIn(this.#fixed, groups));
  }

  /** How many of the machines are there. */
  ofMachines(machines: string[]): Profile {
    const seats = machines.map((machine) => this.#roster.machine(machine));
    return new Profile(this.#roster.clock, seats, (isThere) => seats.filter(isThere).length);
  }

  /** The work that can be done at the machines, on any of their steps. */
  ofPeople(machines: string[]): Profile {
    const speedAt: SpeedAt = (team, machine) =>
      Math.max(this.#speedAt(team, machine), this.#named.get(machine)?.has(team.id) ? 100 : 0);
    return this.#operators(machines, speedAt, this.#fixed);
  }

  /** How many people can work at the machines at once. */
  ofHeads(machines: string[]): Profile {
    return this.#operators(machines, () => 1, this.#fixed);
  }

  #speedAt(team: WorkerGroup, machine: string): number {
    return speedIn(team, this.#roster.groupOf.get(machine) ?? '');
  }

  #stationAt(machine: string, only: string | undefined): Station {
    const byTeam = once(this.#stations, machine, () => new Map<string | undefined, Station>());
    return once(byTeam, only, () => {
      const free = this.#free.get(machine) ?? 0;
      const alike = once(this.#alike, this.#roster.machine(machine), () => new Map<string, Station>());
      const key = JSON.stringify([this.#roster.groupOf.get(machine), this.#barred.get(machine), only, free]);
      return once(alike, key, () => this.#newStation(machine, only, this.#fixed, free));
    });
  }

  #newStation(machine: string, only: string | undefined, fixed: Fixed | undefined, free: number): Station {
    const speedAt: SpeedAt = (team) =>
      only === undefined ? this.#speedAt(team, machine) : 100 * Number(team.id === only);
    return { people: this.#operators([machine], speedAt, fixed), there: this.#roster.machine(machine).there, free };
  }

  /** At each time the fastest who are there work, one to a machine, each at their best speed on a machine that is there. */
  #operators(machines: string[], speedAt: SpeedAt, fixed: Fixed | undefined): Profile {
    const { clock, groupOf, teams } = this.#roster;
    const seats = machines.map((machine) => this.#roster.machine(machine));
    const groups = machines.map((machine) => groupOf.get(machine) ?? '');
    // By team, then by a machine's hours: the best speed.
    const speeds = new Map<WorkerGroup, Map<Presence, number>>();
    machines.forEach((machine, i) => {
      for (const team of this.#trained.get(groups[i]) ?? []) {
        const speed = team.except?.includes(machine) ? 0 : speedAt(team, machine);
        if (speed === 0) continue;
        const own = once(speeds, team, () => new Map<Presence, number>());
        own.set(seats[i], Math.max(speed, own.get(seats[i]) ?? 0));
      }
    });
    const operators = [...speeds].flatMap(([team, own]) => {
      const presence = teams.get(team.id)?.presence;
      const floaters = fixed?.floaters.get(team.id) ?? 0;
      const posts = [...own].sort((a, b) => b[1] - a[1]);
      return presence ? { presence, posts, floaters, others: Math.max(0, presentIn(team) - floaters) } : [];
    });
    const most = placesIn(fixed, groups);
    return new Profile(clock, [...seats, ...operators.map(({ presence }) => presence)], (isThere) => {
      const able = operators
        .filter(({ presence }) => isThere(presence))
        .map(({ posts, floaters, others }) => ({
          floaters,
          others,
          speed: posts.find(([seat]) => isThere(seat))?.[1] ?? 0,
        }))
        .sort((a, b) => b.speed - a.speed);
      let seatsLeft = seats.filter(isThere).length;
      let placesLeft = most;
      let rate = 0;
      for (const { floaters, others, speed } of able) {
        const floating = Math.min(floaters, seatsLeft);
        const placed = Math.min(others, seatsLeft - floating, placesLeft);
        seatsLeft -= floating + placed;
        placesLeft -= placed;
        rate += speed * (floating + placed);
      }
      return rate;
    });
  }
}
