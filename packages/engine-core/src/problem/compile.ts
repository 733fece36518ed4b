// Turns a valid shop into a problem.
import { jobsInOrder, type Operation, type Shop, speedIn } from '@shopcrew/core-model';
import { indexById, indexWorkforce, teamOfWorkers } from '@shopcrew/core-model/indexed';
import { type Hours, ShopHours, type WorkingTime } from '@shopcrew/core-model/time';
import { largest, range, smallest, sum } from '@shopcrew/primitives';
import { arcsOf } from './arcs.ts';
import { Availability } from './availability.ts';
import { Changeovers, NO_FAMILY } from './changeovers.ts';
import { anchorsOf, dropAbsentTeam, preferencesOf } from './preferences.ts';
import {
  type CompiledMachine,
  type CompiledPerson,
  type CompiledProblem,
  type Mode,
  NO_MACHINE,
  NOBODY,
  OWN_TIME,
} from './problem.ts';
import { ShiftPattern } from './shift-pattern.ts';
import { toolsOf } from './tools.ts';

function positions(names: Iterable<string>): Map<string, number> {
  return new Map([...new Set(names)].map((name, i) => [name, i]));
}

/** Gives availabilities, which share a pattern for each shift, and says until when two can meet. */
class Availabilities {
  readonly #time: ShopHours;
  readonly #patterns = new Map<WorkingTime, ShiftPattern>();
  readonly #meetings = new Map<ShiftPattern, Map<ShiftPattern, number>>();

  constructor(time: ShopHours) {
    this.#time = time;
  }

  of(hours: Hours): Availability {
    const { shift } = hours;
    const { clock } = this.#time;
    if (shift && clock && !this.#patterns.has(shift)) this.#patterns.set(shift, new ShiftPattern(shift, clock));
    return new Availability(hours, shift && this.#patterns.get(shift));
  }

  lastMeeting({ pattern: a }: Availability, { pattern: b }: Availability): number {
    if (!a || !b) {
      const only = a ?? b;
      return only ? this.#between(only, only) : Infinity;
    }
    return this.#between(a, b);
  }

  #between(a: ShiftPattern, b: ShiftPattern): number {
    const known = this.#meetings.get(a) ?? new Map<ShiftPattern, number>();
    const last = known.get(b) ?? a.lastMeeting(b);
    this.#meetings.set(a, known.set(b, last));
    return last;
  }
}

function compileMachines(
  shop: Shop,
  time: ShopHours,
  availabilities: Availabilities,
  people: CompiledPerson[],
  families: Map<string, number>,
): CompiledMachine[] {
  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  const barred = shop.workerGroups.map(({ except }) => new Set(except));
  const trained = shop.machineGroups.map((): number[] => []);
  people.forEach(({ skills }, person) => skills.forEach((group) => trained[group].push(person)));
  return shop.machineGroups.flatMap(({ id: groupId, machines, changeovers = [] }, group) => {
    const named = new Set(changeovers.map(({ machine }) => machine));
    const shared = new Changeovers(
      changeovers.filter(({ machine }) => machine === undefined),
      families,
    );
    const operatorsAt = (id: string, availability: Availability): CompiledMachine['operators'] =>
      trained[group].flatMap((person) => {
        const { team, availability: own } = people[person];
        const reluctance = people[person].reluctance?.get(group) ?? 0;
        const lastMeeting = barred[team].has(id) ? 0 : availabilities.lastMeeting(own, availability);
        const speed = speedIn(shop.workerGroups[team], groupId);
        const operator = {
          person,
          team,
          availability: own,
          speed,
          lastMeeting,
          reluctance,
          beginsBefore: Infinity,
          isGuest: false,
        };
        return lastMeeting > 0 ? [operator] : [];
      });
    const excepted = new Set(trained[group].flatMap((person) => [...barred[people[person].team]]));
    const fastest = largest([
      100,
      ...trained[group].map((person) => speedIn(shop.workerGroups[people[person].team], groupId)),
    ]);
    let usual: CompiledMachine['operators'] | undefined;
    return machines.map((id) => {
      const machine = details.get(id) ?? { id };
      const availability = availabilities.of(time.of(machine, false));
      const isUsual = !availability.pattern && !excepted.has(id);
      if (isUsual) usual ??= operatorsAt(id, availability);
      return {
        id,
        group,
        availability,
        changeovers: named.has(id)
          ? new Changeovers(
              changeovers.filter((row) => (row.machine ?? id) === id),
              families,
            )
          : shared,
        family: families.get(machine.family ?? '') ?? NO_FAMILY,
        fastest,
        operators: isUsual && usual ? usual : operatorsAt(id, availability),
      };
    });
  });
}

function modesFinder(
  shop: Shop,
  machines: CompiledMachine[],
  teams: Map<string, number>,
): (operation: Operation) => Mode[] {
  const plain = (machine: number): Mode => ({ machine, team: NOBODY, attended: OWN_TIME, unattended: OWN_TIME });
  const onMachine = new Map(machines.map(({ id }, machine) => [id, [plain(machine)]]));
  const inGroup = new Map(
    shop.machineGroups.map(({ id, machines: ids }) => [id, ids.flatMap((each) => onMachine.get(each) ?? [])]),
  );
  const outside = [plain(NO_MACHINE)];
  return ({ machine, group, options, duration, unattended = 0 }) =>
    options?.map((option) => ({
      machine: onMachine.get(option.machine)?.[0].machine ?? NO_MACHINE,
      team: teams.get(option.workerGroup ?? '') ?? NOBODY,
      attended: (option.duration ?? duration) - (option.unattended ?? unattended),
      unattended: option.unattended ?? unattended,
    })) ??
    onMachine.get(machine ?? '') ??
    inGroup.get(group ?? '') ??
    outside;
}

export function compileProblem(shop: Shop): CompiledProblem {
  const { jobs, workerGroups } = shop;
  const operations = jobs.flatMap((job) => job.operations);
  const families = positions([...operations, ...(shop.machines ?? [])].flatMap(({ family }) => family ?? []));
  const teams = positions(workerGroups.map(({ id }) => id));
  const jobIndex = positions(jobs.map(({ id }) => id));
  const time = new ShopHours(shop);
  const availabilities = new Availabilities(time);
  const workforce = indexWorkforce(shop);
  const hours = workerGroups.map((team) => time.of(team, true));
  const preferences = preferencesOf(shop);
  const people = Array.from(teamOfWorkers(workforce.size), (team) => ({
    team,
    availability: availabilities.of(hours[team]),
    skills: workforce.skills[team],
    ...preferences[team],
  }));
  const machines = compileMachines(shop, time, availabilities, people, families);

  const firstOperation = new Int32Array(jobs.length + 1);
  const job = new Int32Array(operations.length);
  jobs.forEach((each, j) => {
    firstOperation[j + 1] = firstOperation[j] + each.operations.length;
    job.fill(j, firstOperation[j], firstOperation[j + 1]);
  });
  const after = jobs.map((each) => [...new Set(each.after)].flatMap((id) => jobIndex.get(id) ?? []));
  const before = jobs.map((): number[] => []);
  after.forEach((earlier, j) => earlier.forEach((each) => before[each].push(j)));
  const isRunning = Uint8Array.from(operations, ({ status }) => Number(status === 'running'));
  const horizon = time.clock?.horizon ?? Infinity;
  const isAwayForGood = ({ availability }: { availability: Availability }): boolean =>
    (availability.hours.away.at(-1)?.[1] ?? 0) >= horizon;
  const modes = operations.map(modesFinder(shop, machines, teams));
  const shortest = Float64Array.from(operations, ({ duration, options }) =>
    options ? smallest(options.map((option) => option.duration ?? duration)) : duration,
  );
  const machineIndex = indexById(machines);
  const anchors = anchorsOf(operations, machineIndex, teams, time);
  anchors.forEach((anchor, op) => anchor && dropAbsentTeam(anchor, modes[op], machines));
  const notBefore = shortest.map((_, op) => Math.max(0, anchors[op]?.start ?? 0));
  jobs.forEach(({ release = 0 }, j) => {
    notBefore[firstOperation[j]] = Math.max(notBefore[firstOperation[j]], release);
  });
  return {
    shop,
    time,
    groupCount: shop.machineGroups.length,
    machines,
    machinesOf: shop.machineGroups.map((group) => group.machines.map(machineIndex)),
    people,
    jobCount: jobs.length,
    operationCount: operations.length,
    firstOperation,
    release: Float64Array.from(jobs, ({ release = 0 }) => release),
    due: Float64Array.from(jobs, ({ due }) => due),
    weight: Float64Array.from(jobs, ({ weight = 1 }) => weight),
    after,
    before,
    jobOrder: jobsInOrder(jobs),
    job,
    modes,
    shortest,
    notBefore,
    anchors,
    ...toolsOf(shop, operations),
    ...arcsOf(firstOperation, after),
    attended: Float64Array.from(operations, ({ duration, unattended = 0 }) => duration - unattended),
    unattended: Float64Array.from(operations, ({ unattended = 0 }) => unattended),
    wait: Float64Array.from(operations, ({ wait = 0 }) => wait),
    family: Int32Array.from(operations, ({ family }) => families.get(family ?? '') ?? NO_FAMILY),
    isRunning,
    running: range(operations.length)
      .filter((op) => isRunning[op])
      .map((op) => ({ op, team: teams.get(operations[op].worker ?? '') ?? NOBODY })),
    lastEnd: [...machines, ...people].some(isAwayForGood) ? horizon : Infinity,
    meanDuration: Math.max(1, sum(shortest) / Math.max(1, operations.length)),
  };
}
