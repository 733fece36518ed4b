// Reads a plan of a generated two-shift shop as a foreman would, from the shop and the plan alone. Each reading returns its complaints.
import { ShopHours } from '@shopcrew/core-model/time';

const SHIFT = 480;
export const DAY = 2 * SHIFT;
const dayOf = (time) => Math.floor(time / DAY);
const nameOf = ({ job, operation }) => `${job}/${operation}`;
const meet = (a, b) => a.start < b.end && b.start < a.end;

export class Foreman {
  constructor(shop, plan, time = new ShopHours(shop)) {
    Object.assign(this, { shop, plan, time });
    this.rows = plan.schedule.map((row) => {
      const work =
        row.work ?? (row.worker ? [{ kind: 'run', worker: row.worker, start: row.start, end: row.end }] : []);
      const step = shop.jobs.find(({ id }) => id === row.job).operations[row.operation - 1];
      return { ...row, step, work };
    });
  }

  groupOf = (machine) => this.shop.machineGroups.find(({ machines }) => machines.includes(machine));
  machineOf = (machine) => this.shop.machines.find(({ id }) => id === machine) ?? {};
  speedOf = (person, machine) => person.speeds?.[this.groupOf(machine).id] ?? 100;
  isThere = (who, isPerson, { start, end }) =>
    this.time.timeThere(this.time.of(who, isPerson), start, end) === end - start;

  /** The person's pieces in order, but for those of the row `except`. */
  piecesOf({ id }, except) {
    const pieces = [];
    for (const row of this.rows) {
      for (const { worker, start, end } of row === except ? [] : row.work) {
        if (worker === id) pieces.push({ start, end, row, group: this.groupOf(row.machine).id });
      }
    }
    return pieces.sort((a, b) => a.start - b.start);
  }

  /** Whether they are there with nothing to do, and the roster lets them work at the machine. */
  couldWork(person, pieces, machine, span) {
    const group = this.groupOf(machine).id;
    if (!person.skills.includes(group) || pieces.some((piece) => meet(piece, span))) return false;
    if (!this.isThere(person, true, span)) return false;
    if (this.plan.floaters.includes(person.id)) return true;
    if (!this.plan.stations) return this.plan.workers.find(({ id }) => id === person.id).machineGroup === group;
    return pieces.every((piece) => piece.group === group || dayOf(piece.start) !== dayOf(span.start));
  }

  changeover(machine, previous, row) {
    const from = previous ? previous.step.family : this.machineOf(machine).family;
    const to = row?.step.family;
    const fits = (each) => (each.from ?? from) === from && (each.to ?? to) === to;
    return to === undefined || to === from ? 0 : (this.groupOf(machine).changeovers?.find(fits)?.duration ?? 0);
  }

  /** The machine's free stretches without the row, each with what runs before and after. */
  gapsOf(machine, row) {
    const queue = this.rows
      .filter((each) => each !== row && each.machine === machine)
      .sort((a, b) => a.start - b.start);
    return [...queue, undefined].map((next, i) => ({
      previous: queue[i - 1],
      next,
      start: queue[i - 1]?.end ?? 0,
      end: next ? (next.work[0]?.start ?? next.start) : Infinity,
    }));
  }

  /** Every way in which one idle person could do the row in one go, from `ready` on, with no other changeover altered. */
  *placesFor(row, ready) {
    const { step } = row;
    const isNeutral = (machine, { previous, next }) =>
      this.changeover(machine, previous, next) === this.changeover(machine, row, next);
    const own = this.gapsOf(row.machine, row).find((gap) => meet(gap, row));
    const machines = step.options?.map(({ machine }) => machine) ?? this.groupOf(row.machine).machines;
    for (const machine of machines) {
      for (const gap of this.gapsOf(machine, row).filter(
        (each) => each.end > each.start && meet(each, { start: ready, end: row.end }),
      )) {
        const isOwn = machine === row.machine && gap.start === own.start;
        if (!isOwn && !(isNeutral(machine, gap) && isNeutral(row.machine, own))) continue;
        const trained = this.shop.workerGroups.filter(({ skills }) => skills.includes(this.groupOf(machine).id));
        for (const person of trained) yield* this.placesIn(gap, machine, person, row, ready);
      }
    }
  }

  *placesIn(gap, machine, person, row, ready) {
    const { duration, unattended = 0 } = { ...row.step, ...row.step.options?.find((each) => each.machine === machine) };
    const pieces = this.piecesOf(person, row);
    const timeFor = (work) => Math.ceil((100 * work) / this.speedOf(person, machine));
    const [setup, run] = [this.changeover(machine, gap.previous, row), duration - unattended].map(timeFor);
    const soonest = Math.max(gap.start, ready - setup);
    const shifts = Array.from({ length: Math.ceil(row.end / SHIFT) }, (_, i) => i * SHIFT);
    for (const hold of [soonest, ...pieces.map(({ end }) => end), ...shifts].filter((time) => time >= soonest)) {
      const start = hold + setup;
      const end = start + run + unattended;
      if (end > Math.min(gap.end, row.end) || !this.isThere(this.machineOf(machine), false, { start: hold, end })) {
        continue;
      }
      const piece = { worker: person.id, start: hold, end: start + run };
      if (this.couldWork(person, pieces, machine, piece)) yield { machine, start, end, work: [piece] };
    }
  }

  readyFor(row) {
    const { release = 0, after = [] } = this.shop.jobs.find(({ id }) => id === row.job);
    const earlier = this.rows.filter(
      ({ job, operation }) => after.includes(job) || (job === row.job && operation < row.operation),
    );
    return Math.max(release, ...earlier.map(({ end, step }) => this.time.afterWait(end, step.wait ?? 0)));
  }

  /** Late jobs that would be complete sooner if idle people took their steps, with all other work where it is. */
  idleBesideLateWork() {
    return this.plan.jobs.flatMap(({ id, lateness, completion }) => {
      if (lateness <= 0) return [];
      const trial = new Foreman(this.shop, this.plan, this.time);
      const rows = trial.rows.filter(({ job }) => job === id);
      for (const row of rows.filter(({ work }) => work.length > 0)) {
        const [soonest] = [...trial.placesFor(row, trial.readyFor(row))].sort((a, b) => a.end - b.end);
        if (soonest?.end < row.end) Object.assign(row, soonest);
      }
      const gain = completion - this.time.afterWait(rows.at(-1).end, rows.at(-1).step.wait ?? 0);
      return gain > 0 ? `${id} could be complete ${gain} sooner` : [];
    });
  }

  /** Runs that are handed over, though one person could do them whole and no later, with no move and no longer changeover. */
  needlessHandovers() {
    const isHandedOver = ({ work }) =>
      new Set(work.flatMap(({ kind, worker }) => (kind === 'run' ? worker : []))).size > 1;
    const setupOf = ({ work }) =>
      work.reduce((total, { kind, start, end }) => total + (kind === 'run' ? 0 : end - start), 0);
    const costsNothing = (row, { start, work: [piece] }) =>
      start - piece.start <= setupOf(row) && this.isInGroup({ id: piece.worker }, row, piece);
    return this.rows
      .filter(
        (row) =>
          isHandedOver(row) && [...this.placesFor(row, this.readyFor(row))].some((place) => costsNothing(row, place)),
      )
      .map((row) => `${nameOf(row)} is handed over`);
  }

  /** Whether their work just before the span, or just after, is in the row's group. */
  isInGroup(person, row, span) {
    const pieces = this.piecesOf(person, row);
    const neighbours = [
      pieces.findLast(({ start }) => start < span.start),
      pieces.find(({ start }) => start >= span.start),
    ];
    return neighbours.some((piece) => piece?.group === this.groupOf(row.machine).id);
  }

  /** The person's pieces, cut wherever they change group. */
  visitsOf(person) {
    const visits = [];
    for (const piece of this.piecesOf(person)) {
      if (visits.at(-1)?.[0].group === piece.group) visits.at(-1).push(piece);
      else visits.push([piece]);
    }
    return visits;
  }

  /** Visits to a group whose work someone who is there anyway, and idle, could do at the same times. */
  needlessVisits() {
    const people = this.shop.workerGroups;
    const couldTake = (other, person, { row, ...span }) =>
      this.speedOf(other, row.machine) >= this.speedOf(person, row.machine) &&
      this.couldWork(other, this.piecesOf(other), row.machine, span) &&
      this.isInGroup(other, row, span);
    return people.flatMap((person) =>
      this.visitsOf(person)
        .filter((_, __, visits) => visits.length > 1)
        .filter((visit) => people.some((other) => visit.every((piece) => couldTake(other, person, piece))))
        .map(([{ group, start }]) => `${person.id} goes to ${group} at ${start}`),
    );
  }

  /** Days on which the machine is down do not count. */
  earlyChangeovers() {
    const standing = ({ machine, work, start }) => {
      const from = work.findLast(({ kind }) => kind === 'changeover')?.end ?? start;
      return this.time.timeThere(this.time.of(this.machineOf(machine), false), from, start);
    };
    return this.rows.filter((row) => standing(row) >= DAY).map((row) => `${nameOf(row)} is changed over a day early`);
  }
}
