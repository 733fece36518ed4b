// Finds an operation that could start sooner by trying every machine, person and minute, and asking the checker. It reads only
// the shop and the plan, by name.
import { ShopHours } from '@shopcrew/core-model/time';
import { checkPlan } from '@shopcrew/plan-checker';

const piecesOf = (row) => row.work ?? (row.worker ? [{ ...row, kind: 'run' }] : []);

class Trial {
  constructor(shop, plan, mayWorkIn) {
    Object.assign(this, { shop, plan, mayWorkIn, time: new ShopHours(shop) });
  }

  jobOf = (row) => this.shop.jobs.find(({ id }) => id === row.job);
  stepOf = (row) => this.jobOf(row).operations[row.operation - 1];
  groupOf = (machine) => this.shop.machineGroups.find(({ machines }) => machines.includes(machine));
  machineOf = (machine) => this.shop.machines?.find(({ id }) => id === machine) ?? {};
  teamOf = ({ workerGroup }) => this.shop.workerGroups.find(({ id }) => id === workerGroup);
  isThere = (who, isPerson, t) => this.time.timeThere(this.time.of(who, isPerson), t, t + 1) === 1;

  modesOf(row) {
    const { options, machine, group, outside, duration, unattended = 0 } = this.stepOf(row);
    const machines = group ? this.shop.machineGroups.find(({ id }) => id === group).machines : [outside ? '' : machine];
    return (options ?? machines.map((id) => ({ machine: id }))).map((mode) => ({ duration, unattended, ...mode }));
  }

  speedOf(person, { machine, workerGroup }) {
    return workerGroup ? 100 : (this.teamOf(person).speeds?.[this.groupOf(machine).id] ?? 100);
  }

  /** What runs on the machine, in order. */
  queueOf = (rows, machine) =>
    rows.filter((row) => row.machine === machine && row.end > row.start).sort((a, b) => a.start - b.start);

  changeoverOf(previous, row) {
    const { family: to, status } = this.stepOf(row);
    const from = previous ? this.stepOf(previous).family : this.machineOf(row.machine).family;
    if (to === undefined || to === from || status === 'running') return 0;
    const fits = (each) =>
      (each.machine ?? row.machine) === row.machine && (each.from ?? from) === from && (each.to ?? to) === to;
    return this.groupOf(row.machine).changeovers?.find(fits)?.duration ?? 0;
  }

  /** The row with the minutes of its changeover that it no longer needs taken off the end. */
  trimmed(rows, row) {
    if (!row.work?.some(({ kind }) => kind === 'changeover')) return row;
    const queue = this.queueOf(rows, row.machine);
    const mode = this.modesOf(row).find(
      (each) => each.machine === row.machine && [undefined, row.work[0].workerGroup].includes(each.workerGroup),
    );
    let left = 100 * this.changeoverOf(queue[queue.indexOf(row) - 1], row);
    const work = row.work.flatMap((piece) => {
      if (piece.kind === 'run') return piece;
      let end = piece.start;
      for (; end < piece.end && left > 0; end++) left -= this.speedOf(piece, mode);
      return end > piece.start ? { ...piece, end } : [];
    });
    return { ...row, work };
  }

  /** Every list of pieces that does `left` hundredths of work, begins from `from` to `last`, and ends by `limit`. */
  *tasks(kind, mode, busy, left, from, last, limit) {
    if (left <= 0) return yield [];
    const group = this.groupOf(mode.machine).id;
    for (const person of this.plan.workers) {
      const { id: worker, workerGroup } = person;
      if (!this.mayWorkIn(person, group) || (mode.workerGroup ?? workerGroup) !== workerGroup) continue;
      if (this.teamOf(person).except?.includes(mode.machine)) continue;
      const speed = this.speedOf(person, mode);
      const meet = (t) =>
        this.isThere(this.teamOf(person), true, t) && this.isThere(this.machineOf(mode.machine), false, t);
      for (let start = from; start <= last; start++) {
        let end = start;
        while ((end - start) * speed < left && meet(end)) end++;
        if (end === start || end > limit) continue;
        if (busy.some((piece) => piece.worker === worker && piece.start < end && start < piece.end)) continue;
        for (const rest of this.tasks(kind, mode, busy, left - (end - start) * speed, end, limit - 1, limit)) {
          yield [{ kind, worker, workerGroup, start, end }, ...rest];
        }
      }
    }
  }

  /** The schedules in which the row begins its run at `start`, in that mode, and ends no later. */
  *moves(row, mode, start) {
    const others = this.plan.schedule.filter((each) => each !== row);
    const moved = { ...row, machine: mode.machine, worker: null, workerGroup: null, work: undefined, start };
    const holds = mode.machine !== '' && mode.duration > 0;
    const queue = holds ? this.queueOf(others, mode.machine) : [];
    const previous = queue.findLast((each) => each.start <= start);
    if (previous && previous.end > start) return;
    moved.end = start + mode.duration;
    const rest = others.map((each) => this.trimmed([...others, moved], each));
    if (!holds) return yield* moved.end <= row.end ? [[...rest, moved]] : [];

    const busy = rest.flatMap(piecesOf);
    const limit = Math.min(row.end, queue.find((each) => each.start > start)?.start ?? Infinity);
    const work = 100 * this.changeoverOf(previous, moved);
    const [changeover] = this.tasks('changeover', mode, busy, work, previous?.end ?? 0, start - 1, start);
    if (!changeover) return;
    for (const run of this.tasks('run', mode, busy, 100 * (mode.duration - mode.unattended), start, start, limit)) {
      let end = run.at(-1)?.end ?? start;
      for (let left = mode.unattended; left > 0 && end <= limit; end++) {
        left -= Number(this.isThere(this.machineOf(mode.machine), false, end));
      }
      if (end > limit) continue;
      const { worker = null, workerGroup = null } = run[0] ?? {};
      const isWhole = changeover.length === 0 && run.length === 1 && run[0].end === end;
      yield [...rest, { ...moved, worker, workerGroup, end, work: isWhole ? undefined : [...changeover, ...run] }];
    }
  }

  /** The plan's figures are not brought up to date, so they do not count. */
  isSound(schedule) {
    const { assignments, staffing, workers, floaters, jobs, lmax } = this.plan;
    const rows = schedule.map((row) => ({ ...row, startsAt: undefined, endsAt: undefined }));
    const { faults } = checkPlan(this.shop, { assignments, staffing, workers, floaters, jobs, lmax, schedule: rows });
    return faults.every(({ rule }) => rule === 'totals');
  }
}

/** A row as it could be, or undefined. With `floatersStay`, a floater is tried only in the groups where the plan has them. */
export function soonerRow(shop, plan, floatersStay = false) {
  const mayWorkIn = ({ id, machineGroup }, group) =>
    machineGroup === group ||
    plan.floating?.workers.some((each) => each.worker === id && (!floatersStay || each.machineGroups.includes(group)));
  const trial = new Trial(shop, plan, mayWorkIn);
  for (const row of plan.schedule) {
    const before = plan.schedule.find(({ job, operation }) => job === row.job && operation === row.operation - 1);
    for (let start = before?.end ?? trial.jobOf(row).release ?? 0; start < row.start; start++) {
      if (trial.stepOf(row).status === 'running') break;
      for (const mode of trial.modesOf(row)) {
        for (const schedule of trial.moves(row, mode, start)) if (trial.isSound(schedule)) return schedule.at(-1);
      }
    }
  }
  return undefined;
}
