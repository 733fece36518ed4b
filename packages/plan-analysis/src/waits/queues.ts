// What a step finds while it waits for its machine. Only the machines and people that the step may use count as free for it.
// Steps with the same choice of machines and people share their meters, so that each reading is a few binary searches.
import type { MachineGroup, Operation, OperationOption, ScheduledOperation } from '@shopcrew/core-model';
import { intersection, type Interval, type Meter, meterOf, unionOfAll, within, without } from '@shopcrew/primitives';
import { cached } from './cached.ts';
import { NO_NIGHTS, type QueuedNights, queuedNights } from './nights.ts';
import type { Operators, Occupancy } from './occupancy.ts';
import { Station } from './station.ts';

type Times = Pick<OperationOption, 'duration' | 'unattended'>;
type Mode = [machine: string, needsPerson: boolean, workerGroup: string | undefined];

export interface QueueMeters {
  /**
   * Parts of the time in which the step's own station is open, each of what those before it leave. For each of its tools: a machine
   * that it may use is free, and none of the tool is. Then: such a machine is free, and all who may run one for it are busy. Last: its
   * own machine is held.
   */
  causes: Meter[];
  nights: QueuedNights;
}

/** Where a step may be done within its group. */
interface Choice {
  /** By machine. */
  stations: Map<string, Station>;
  /** The length of the waits that have been measured one by one. */
  measured: number;
  /** Over the whole plan, by operators, and by machine with tools. */
  shortages: Map<Operators, Meter>;
  meters: Map<string, QueueMeters>;
}

/** The time in `window` when `operators` is there, and only people are lacking. */
function shortageOf(stations: Iterable<Station>, operators: Operators, window: Interval): Meter {
  const freeFor = new Map<Operators, Interval[][]>();
  for (const station of stations) {
    cached(freeFor, station.operators, () => []).push(within(station.machine.free, window));
  }
  const free = [...freeFor].map(([each, lists]): [Operators, Interval[]] => [each, unionOfAll(lists)]);
  if (free.length === 1) return meterOf(free[0][1], operators.busy);
  const withSomeone = (state: 'there' | 'free'): Interval[] =>
    unionOfAll(free.map(([each, spans]) => intersection(spans, within(each[state], window))));
  return meterOf(without(withSomeone('there'), withSomeone('free')), operators.staffed);
}

export class Queue {
  readonly station: Station;
  /** The step may use no other machine. */
  readonly isTied: boolean;
  readonly #choice: Choice;
  readonly #occupancy: Occupancy;

  constructor(station: Station, choice: Choice, occupancy: Occupancy) {
    this.station = station;
    this.isTied = choice.stations.size === 1;
    this.#choice = choice;
    this.#occupancy = occupancy;
  }

  /** Each step may have options of its own, so the whole plan is measured only once a choice's waits add up to its length. */
  metersFor(from: number, to: number, tools: string[]): QueueMeters {
    const { machine, operators } = this.station;
    const { stations, shortages, meters } = this.#choice;
    const whole: Interval = [0, this.#occupancy.end];
    this.#choice.measured += to - from;
    if (this.#choice.measured < whole[1]) {
      return this.#measure(shortageOf(stations.values(), operators, [from, to]), [from, to], tools);
    }
    return cached(meters, tools.length > 0 ? JSON.stringify([machine.id, tools]) : machine.id, () => {
      const shortage = cached(shortages, operators, () => shortageOf(stations.values(), operators, whole));
      return this.#measure(shortage, whole, tools);
    });
  }

  /** When a machine that the step may use is free, and the tool is not. */
  #lacks(tool: string, window: Interval): Interval[] {
    const free = unionOfAll([...this.#choice.stations.values()].map(({ machine }) => within(machine.free, window)));
    return intersection(free, within(this.#occupancy.inUse(tool), window));
  }

  #measure(shortage: Meter, window: Interval, tools: string[]): QueueMeters {
    const { machine, operators, pauses, open } = this.station;
    const { night } = this.#occupancy;
    const causes: Meter[] = [];
    let noTool: Interval[] = [];
    for (const tool of tools) {
      const lacking = without(this.#lacks(tool, window), noTool);
      causes.push(meterOf(lacking, open));
      noTool = unionOfAll([noTool, lacking]);
    }
    const rest = (spans: Interval[]): Interval[] => without(within(spans, window), noTool);
    causes.push(
      meterOf(rest(machine.there), shortage),
      meterOf(rest(machine.held), (time) => operators.staffed(time) - shortage(time)),
    );
    return { causes, nights: night ? queuedNights(within(pauses, window), night, causes) : NO_NIGHTS };
  }
}

export class Queues {
  readonly #occupancy: Occupancy;
  /** By operators and machine. */
  readonly #stations = new Map<Operators, Map<string, Station>>();
  /** By the machine or the group that a step names. */
  readonly #attended = new Map<string | MachineGroup, Choice>();
  readonly #unattended = new Map<string | MachineGroup, Choice>();
  readonly #byOptions = new Map<string, Choice>();
  /** By machine. */
  readonly #groupOf: Map<string, MachineGroup>;

  constructor(occupancy: Occupancy, groupOf: Map<string, MachineGroup>) {
    this.#occupancy = occupancy;
    this.#groupOf = groupOf;
  }

  /** For a run that needs nobody. */
  unattended(machine: string): Station {
    return this.#station(machine, this.#occupancy.nobody);
  }

  of(operation: Operation, row: ScheduledOperation, group: MachineGroup): Queue {
    const hasChangeover = row.work?.some(({ kind }) => kind === 'changeover') ?? false;
    const needsPerson = ({ duration = operation.duration, unattended = operation.unattended }: Times): boolean =>
      hasChangeover || duration > (unattended ?? 0);
    const options = operation.options
      ?.filter(({ machine }) => this.#groupOf.get(machine) === group)
      .map((option): Mode => [option.machine, needsPerson(option), option.workerGroup]);
    const choice = options
      ? cached(this.#byOptions, JSON.stringify(options), () => this.#choose(options, group))
      : this.#named(operation.machine ?? group, needsPerson(operation), group);
    return new Queue(choice.stations.get(row.machine) ?? this.unattended(row.machine), choice, this.#occupancy);
  }

  #named(place: string | MachineGroup, needsPerson: boolean, group: MachineGroup): Choice {
    return cached(needsPerson ? this.#attended : this.#unattended, place, () => {
      const machines = typeof place === 'string' ? [place] : place.machines;
      const modes = machines.map((machine): Mode => [machine, needsPerson, undefined]);
      return this.#choose(modes, group);
    });
  }

  #choose(modes: Mode[], group: MachineGroup): Choice {
    const byMachine = new Map<string, Mode[]>();
    for (const mode of modes) cached(byMachine, mode[0], () => []).push(mode);
    const stations = new Map<string, Station>();
    for (const [machine, own] of byMachine) {
      const teams = own.flatMap(([, , team]) => team ?? []);
      const operators = own.every(([, needsPerson]) => needsPerson)
        ? this.#occupancy.operators(group.id, machine, teams.length > 0 ? teams : undefined)
        : this.#occupancy.nobody;
      stations.set(machine, this.#station(machine, operators));
    }
    return { stations, measured: 0, shortages: new Map(), meters: new Map() };
  }

  #station(machine: string, operators: Operators): Station {
    const stations = cached(this.#stations, operators, () => new Map<string, Station>());
    return cached(
      stations,
      machine,
      () => new Station(this.#occupancy.machine(machine), operators, this.#occupancy.end),
    );
  }
}
