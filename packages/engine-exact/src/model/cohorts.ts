// The allocation. People who are alike form a cohort, and only counts are decided: how many of a cohort join each group's pool.
// Floaters who serve the same groups are a pool whose size is known. Whoever finishes a running step is busy in their own pool
// until it ends, so that step is a task of that pool, wherever its machine is.
import {
  FLOATING,
  type IndexedAllocation,
  type People,
  type RunningStep,
  teamOfWorkers,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { range, sum } from '@shopcrew/primitives';
import { requireAtMost, requireSum } from '../rules/sum.ts';
import { isOff, isOn, onValue } from '../solver/literal.ts';
import type { Model, Task } from './model.ts';
import { type Alternative, oneOf, type Pool, prefer, setFlag, taken } from './pools.ts';

export interface PeoplePool extends Pool {
  groups: number[];
  /** Only for floaters. */
  workers?: number[];
}

interface Cohort {
  team: number;
  floats: boolean;
  workers: number[];
  /** The pools that it may join, each with the view of how many do. */
  seats: Seat[];
}

interface Seat {
  pool: PeoplePool;
  count: number;
}

/** Who finishes a running step. Without a seat they do nothing else. */
interface Finisher {
  cohort: Cohort;
  seat?: Seat;
}

function cohortsOf({ workforce, floaters }: People): Cohort[] {
  const cohorts = new Map<string, Cohort>();
  teamOfWorkers(workforce.size).forEach((team, worker) => {
    const floats = floaters?.floats[worker] ?? false;
    const cohort = cohorts.get(`${team} ${floats}`) ?? { team, floats, workers: [], seats: [] };
    cohorts.set(`${team} ${floats}`, cohort);
    cohort.workers.push(worker);
  });
  return [...cohorts.values()];
}

export class Cohorts {
  /** By group. */
  readonly own: PeoplePool[];
  readonly floating: PeoplePool[];
  readonly #people: People;
  readonly #cohorts: Cohort[];
  /** By running step: who may finish it, and the flag that it is a task of each pool. */
  readonly #finishers: Alternative<Finisher>[][];
  readonly #busyIn: Alternative<PeoplePool>[][];

  /** `steps` are the tasks of the running steps. */
  constructor(model: Model, people: People, steps: readonly Task[]) {
    this.#people = people;
    this.#cohorts = cohortsOf(people);
    this.own = people.least.map((least, group) => ({
      groups: [group],
      capacity: model.choice(least, people.most[group]),
      uses: [],
    }));
    this.floating = this.#poolFloaters(model);
    this.#seatOthers(model);
    this.#finishers = people.running.map((step) => oneOf(model, this.#ableToFinish(step)));
    this.#busyIn = steps.map((task, step) => keepBusy(model, task, this.#finishers[step]));
    for (const cohort of this.#cohorts) this.#limit(model, cohort);
  }

  /** Points a guide at this allocation. */
  prefer({ group, staffing, onRunning = [] }: IndexedAllocation, guide: Float64Array): void {
    const isIn = (worker: number, pool: PeoplePool): boolean =>
      pool.workers?.includes(worker) ?? group[worker] === pool.groups[0];
    this.own.forEach(({ capacity }, own) => {
      guide[capacity >> 1] = staffing[own];
    });
    for (const { workers, seats } of this.#cohorts) {
      for (const { pool, count } of seats) guide[count >> 1] = workers.filter((worker) => isIn(worker, pool)).length;
    }
    onRunning.forEach(({ worker }, step) => {
      const isThem = ({ cohort, seat }: Finisher): boolean =>
        cohort.workers.includes(worker) && seat === cohort.seats.find(({ pool }) => isIn(worker, pool));
      prefer(this.#finishers[step], isThem, guide);
      for (const { way, flag } of this.#busyIn[step]) setFlag(guide, flag, isIn(worker, way));
    });
  }

  /** The allocation of a solution, and who finishes each running step. */
  read(values: Float64Array): { allocation: IndexedAllocation; finishers: number[] } {
    const { workforce, floaters } = this.#people;
    const team = teamOfWorkers(workforce.size);
    const group = team.map((_, worker) => (floaters?.floats[worker] ? FLOATING : UNASSIGNED));
    const ways = this.#finishers.map((alternatives) => taken(alternatives, values));
    const finishers = ways.map(() => 0);
    for (const cohort of this.#cohorts) {
      let next = 0;
      for (const seat of [...cohort.seats, undefined]) {
        const seated = cohort.workers.slice(next, seat && next + values[seat.count]);
        const steps = range(ways.length).filter((step) => ways[step].cohort === cohort && ways[step].seat === seat);
        steps.forEach((step, i) => {
          finishers[step] = seated[i];
        });
        if (seat && !cohort.floats) for (const worker of seated) group[worker] = seat.pool.groups[0];
        next += seated.length;
      }
    }
    const staffing = this.own.map(({ capacity }) => values[capacity] + 0);
    return { allocation: { team, group, staffing, ...(floaters && { floatsIn: floaters.floatsIn }) }, finishers };
  }

  #poolFloaters(model: Model): PeoplePool[] {
    const groupsOf = ({ workers }: Cohort): number[] => this.#people.floaters?.floatsIn[workers[0]] ?? [];
    const cohorts = this.#cohorts.filter((cohort) => groupsOf(cohort).length > 0);
    return [...new Set(cohorts.map((cohort) => groupsOf(cohort).join()))].map((key) => {
      const alike = cohorts.filter((cohort) => groupsOf(cohort).join() === key);
      const workers = alike.flatMap((cohort) => cohort.workers);
      const pool = { groups: groupsOf(alike[0]), workers, capacity: model.constant(workers.length), uses: [] };
      for (const cohort of alike) cohort.seats.push({ pool, count: model.constant(cohort.workers.length) });
      return pool;
    });
  }

  #seatOthers(model: Model): void {
    const { workforce, most } = this.#people;
    const cohorts = this.#cohorts.filter(({ floats }) => !floats);
    for (const { team, workers, seats } of cohorts) {
      for (const group of workforce.skills[team].filter((each) => most[each] > 0)) {
        seats.push({ pool: this.own[group], count: model.choice(0, Math.min(workers.length, most[group])) });
      }
    }
    const seats = cohorts.flatMap((cohort) => cohort.seats);
    for (const pool of this.own) {
      requireSum(
        model,
        seats.filter((seat) => seat.pool === pool).map(({ count }) => count),
        pool.capacity,
      );
    }
    // This follows from the cohorts' sizes, but only after a long search.
    const everyone = sum(cohorts.map(({ workers }) => workers.length));
    requireAtMost(
      model,
      this.own.map(({ capacity }) => capacity),
      [],
      everyone,
    );
  }

  #ableToFinish({ group, team }: RunningStep): Finisher[] {
    const { skills } = this.#people.workforce;
    return this.#cohorts
      .filter((cohort) => (team ?? cohort.team) === cohort.team && skills[cohort.team].includes(group))
      .flatMap((cohort) => {
        const seated = cohort.seats.map((seat) => ({ cohort, seat }));
        return cohort.floats && seated.length > 0 ? seated : [...seated, { cohort }];
      });
  }

  /** Nobody is in two places, or on two running steps. */
  #limit(model: Model, cohort: Cohort): void {
    const busyIn = (seat?: Seat): number[] =>
      this.#finishers
        .flat()
        .filter(({ way }) => way.cohort === cohort && way.seat === seat)
        .map(({ flag }) => flag);
    // The view of a negated flag is one less than its count.
    const negated = (flags: readonly number[]): number => sum(flags.map((flag) => 1 - onValue(flag)));
    const counts = cohort.seats.map(({ count }) => count);
    requireAtMost(model, [...counts, ...busyIn()], [], cohort.workers.length - negated(busyIn()));
    for (const seat of cohort.seats) requireAtMost(model, busyIn(seat), [seat.count], 0 - negated(busyIn(seat)));
  }
}

/** Makes a running step a task of the pool of whoever finishes it. */
function keepBusy(model: Model, task: Task, finishers: readonly Alternative<Finisher>[]): Alternative<PeoplePool>[] {
  return [...new Set(finishers.flatMap(({ way }) => way.seat?.pool ?? []))].map((pool) => {
    const flag = model.choice();
    const members = finishers.filter(({ way }) => way.seat?.pool === pool);
    for (const member of members) model.clauses.push([isOff(member.flag), isOn(flag)]);
    model.clauses.push([isOff(flag), ...members.map((member) => isOn(member.flag))]);
    pool.uses.push({ task, presence: flag });
    return { way: pool, flag };
  });
}
