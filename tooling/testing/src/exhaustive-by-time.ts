// The optimum of any tiny shop, from its file alone. Time goes on a unit at a time, and in each every machine may stand
// idle, take any operation, or go on with its own, with any person who may work there.
import { isBetter, rankBy } from './rankings.ts';
import { countedClock } from './counted-clock.ts';

/** The teams of the people who are present, one entry to a person. */
const peopleIn = ({ workerGroups }) =>
  workerGroups.flatMap((team) => Array(team.absent === true ? 0 : team.size - Number(team.absent ?? 0)).fill(team));
const skillsOf = ({ skills, pinnedTo }) => (pinnedTo ? [pinnedTo] : skills);

/** Each placing lists, by person, the ids of the groups that they work in. `floats` is by person, and `staffing` by group. */
export function everyPlacing(shop, { floats = [], staffing } = {}) {
  const choices = peopleIn(shop).map((team, p) => {
    if (floats[p]) return [skillsOf(team)];
    return [...skillsOf(team).map((id) => [id]), ...(staffing || skillsOf(team).length === 0 ? [[]] : [])];
  });
  const fits = (placing) =>
    shop.machineGroups.every(
      ({ id }, g) => placing.filter(([own], p) => !floats[p] && own === id).length === staffing[g],
    );
  return choices
    .reduce((placings, own) => placings.flatMap((placing) => own.map((groups) => [...placing, groups])), [[]])
    .filter((placing) => !staffing || fits(placing));
}

export function changeoverOf({ id, group }, from, to) {
  if (to === undefined || from === to) return 0;
  const matches = (row) => (row.machine ?? id) === id && (row.from ?? from) === from && (row.to ?? to) === to;
  return group.changeovers?.find(matches)?.duration ?? 0;
}

/** Every mode of every step that takes a machine. */
function modesOf({ jobs }, machines) {
  return jobs.flatMap(({ operations }, job) =>
    operations.flatMap((operation, step) => {
      const own = machines.filter(({ id, group }) =>
        operation.machine ? id === operation.machine : group.id === operation.group,
      );
      return (operation.options ?? own.map(({ id }) => ({ machine: id }))).flatMap((option) => {
        const { duration, unattended = 0, workerGroup, machine } = { ...operation, ...option };
        const m = machines.findIndex(({ id }) => id === machine);
        return duration > 0
          ? { job, step, m, operation, workerGroup, attended: duration - unattended, unattended }
          : [];
      });
    }),
  );
}

function search(shop, placing, clock, rank, below, horizon) {
  const { jobs } = shop;
  const people = peopleIn(shop);
  const machines = shop.machineGroups.flatMap((group) =>
    group.machines.map((id) => ({ id, group, ...shop.machines?.find((machine) => machine.id === id) })),
  );
  const modes = modesOf(shop, machines).map((mode, id) => ({ ...mode, id, locked: clock.lockedAt(mode.operation) }));
  const parts = jobs.map(({ after = [] }) => after.map((id) => jobs.findIndex((job) => job.id === id)));
  const speedOf = (p, { m, workerGroup }) => (workerGroup ? 100 : (people[p].speeds?.[machines[m].group.id] ?? 100));
  const isTrained = (p, { m, workerGroup = people[p].id }) =>
    workerGroup === people[p].id &&
    skillsOf(people[p]).includes(machines[m].group.id) &&
    !people[p].except?.includes(machines[m].id);
  const isPlaced = (p, mode) => isTrained(p, mode) && placing[p].includes(machines[mode.m].group.id);
  const quickest = jobs.map(({ operations }, job) =>
    operations.map(({ outside, duration }, step) => {
      if (outside || duration === 0) return duration;
      const lengthOf = (mode) => {
        const able = people.flatMap((_, p) =>
          (mode.operation.status ? isTrained : isPlaced)(p, mode) ? speedOf(p, mode) : [],
        );
        return mode.unattended + (mode.attended && Math.ceil((100 * mode.attended) / Math.max(0, ...able)));
      };
      return Math.min(...modes.filter((mode) => mode.job === job && mode.step === step).map(lengthOf));
    }),
  );
  const isOver = (progress, job) => progress[job].step === jobs[job].operations.length;
  const readyAt = (progress, job) =>
    Math.max(
      progress[job].ready,
      ...parts[job].map((part) => (isOver(progress, part) ? progress[part].ready : Infinity)),
    );
  const ended = (progress, job, end, arrived) => {
    const { step } = progress[job];
    return progress.with(job, { step: step + 1, ...clock.afterWait(end, jobs[job].operations[step].wait, arrived) });
  };
  const units = new Map(shop.tools?.map(({ id, count = 1 }) => [id, count]));
  const seen = new Map();
  let best = below;

  // `progress` is by job. `seats` is by machine: its family, and if it is held, the mode, the work left in hundredths of the
  // changeover and of the run, the unattended time left, who is on it, and who kept it as a running step.
  function atTime(time, before, seats) {
    let progress = before;
    const isInstant = (_, job) =>
      !isOver(progress, job) &&
      readyAt(progress, job) < Infinity &&
      !modes.some((mode) => mode.job === job && mode.step === progress[job].step);
    for (let job; (job = jobs.findIndex(isInstant)) >= 0;) {
      const operation = jobs[job].operations[progress[job].step];
      const locked = Math.max(0, clock.lockedAt(operation));
      let end = Math.max(readyAt(progress, job), locked);
      for (let left = operation.duration; left > 0; end++) {
        left -= Number(end > horizon || clock.isOpenOutside(end));
      }
      const moments = [job, ...parts[job]].map((each) => progress[each].moment);
      progress = ended(progress, job, end, Math.max(clock.releasedAt(locked), ...moments));
    }
    const ends = progress.map(({ step, ready }, job) => {
      if (isOver(progress, job)) return ready;
      const isBegun = seats.some(({ mode, begun }) => begun && modes[mode].job === job);
      return quickest[job].slice(step + isBegun).reduce((a, b) => a + b, Math.max(ready, time) + isBegun);
    });
    const figures = rank(ends);
    if (!isBetter(figures, best) || Math.max(...ends) > horizon) return;
    if (jobs.every((_, job) => isOver(progress, job))) return void (best = figures);
    const matters = (job) => !isOver(progress, job) || progress[job].ready > time;
    const key = JSON.stringify([
      time,
      progress.map(({ step, ready, moment }, job) => [
        step,
        matters(job) ? Math.max(ready, time) : 0,
        ready >= time && moment,
      ]),
      seats,
    ]);
    const earlier = seen.get(key) ?? [];
    if (earlier.some((other) => other.every((figure, i) => figure <= figures[i]))) return;
    seen.set(key, [...earlier, figures]);
    const staying = seats.map((seat, m) =>
      seat.person !== undefined && clock.isThere(people[seat.person], time, true) && clock.isThere(machines[m], time)
        ? seat
        : { ...seat, person: undefined },
    );
    atMachine(
      0,
      time,
      progress,
      staying,
      staying.map(({ person }) => person),
      seats.flatMap(({ mode }) => modes[mode]?.operation.tools ?? []),
    );
  }

  // `held` has a tool once for each step that holds it in this unit of time, even if the step ends with it.
  function atMachine(m, time, progress, seats, busy, held) {
    if (m === machines.length) return atTime(time + 1, progress, seats);
    const go = (seat, person) => {
      const isDone = seat.begun && seat.run === 0 && seat.alone === 0;
      const next = isDone ? ended(progress, modes[seat.mode].job, time + 1) : progress;
      const taken = seats[m].mode === undefined ? (modes[seat.mode]?.operation.tools ?? []) : [];
      const after = seats.with(m, isDone ? { family: seat.family } : seat);
      atMachine(m + 1, time, next, after, busy.with(m, person), held.concat(taken));
    };
    const advance = (seat) => {
      const mode = modes[seat.mode];
      const task = seat.change > 0 ? 'change' : 'run';
      const begun = task === 'run';
      if (begun && (progress[mode.job].step < mode.step || Math.max(readyAt(progress, mode.job), mode.locked) > time)) {
        return;
      }
      if (seat[task] === 0) return go({ ...seat, begun, alone: seat.alone - 1 });
      people.forEach((team, p) => {
        const mayCome = seat.beginners ? seat.beginners.includes(p) : p === seat.kept || isPlaced(p, mode);
        const isFree = !busy.includes(p) && clock.isThere(team, time, true) && mayCome;
        if (seat.person === undefined ? !isFree : p !== seat.person) return;
        const left = Math.max(0, seat[task] - speedOf(p, mode));
        const kept = seat.beginners ? p : seat.kept;
        go({ ...seat, begun, [task]: left, person: left > 0 ? p : undefined, kept, beginners: undefined }, p);
      });
    };
    const seat = seats[m];
    if (!clock.isThere(machines[m], time)) return go(seat);
    if (seat.mode !== undefined) advance(seat);
    for (const mode of seat.mode === undefined ? modes : []) {
      const isTaken = seats.some((other) => modes[other.mode]?.operation === mode.operation);
      if (mode.m !== m || isTaken || mode.step < progress[mode.job].step) continue;
      if (mode.operation.tools?.some((tool) => held.filter((id) => id === tool).length >= units.get(tool))) continue;
      advance(seatOf(mode, changeoverOf(machines[m], seat.family, mode.operation.family)));
    }
    if (seat.person === undefined && !(seat.begun && seat.run === 0)) go(seat);
  }

  function seatOf({ id, operation, attended, unattended }, changeover) {
    return {
      family: operation.family,
      mode: id,
      change: 100 * changeover,
      run: 100 * attended,
      alone: unattended,
      begun: false,
    };
  }

  function holdRunning(job, seats) {
    if (job === jobs.length) {
      return atTime(
        0,
        jobs.map(({ release = 0 }) => ({ step: 0, ready: release, moment: clock.releasedAt(release) })),
        seats,
      );
    }
    const running = modes.filter((mode) => mode.job === job && mode.operation.status === 'running');
    if (running.length === 0) holdRunning(job + 1, seats);
    for (const mode of running.filter(({ m }) => seats[m].mode === undefined)) {
      const seat = { ...seatOf(mode, 0), begun: true };
      if (mode.attended === 0) holdRunning(job + 1, seats.with(mode.m, seat));
      if (mode.attended === 0) continue;
      const named = shop.workerGroups.find(({ id }) => id === mode.operation.worker);
      const isAtOnce = (p) => clock.isThere(machines[mode.m], 0) && clock.isThere(named ?? people[p], 0, true);
      const trained = [...people.keys()].filter((p) => isTrained(p, mode));
      const beginners = trained.filter((p) => !isAtOnce(p));
      if (beginners.length > 0) holdRunning(job + 1, seats.with(mode.m, { ...seat, beginners }));
      for (const p of trained.filter((each) => isAtOnce(each) && (named ?? people[each]) === people[each])) {
        if (seats.every(({ kept }) => kept !== p)) {
          holdRunning(job + 1, seats.with(mode.m, { ...seat, kept: p, person: p }));
        }
      }
    }
  }
  holdRunning(
    0,
    machines.map(({ family }) => ({ family })),
  );
  return best;
}

/**
 * The best of the named figures among the plans that end by `horizon`, or `below` if none is better. Only the given `placings`
 * are tried, by default those in which nobody floats. The shop has no done steps, and no option of duration 0. A lock's
 * start is taken as a release of its run, and its machine and worker are ignored, as in the bounds.
 */
export function bestRealFigures(shop, names, { placings = everyPlacing(shop), below = [Infinity], horizon = 60 } = {}) {
  const clock = countedClock(shop, horizon);
  const rank = rankBy(shop.jobs, names);
  return placings.reduce((best, placing) => search(shop, placing, clock, rank, best, horizon), below);
}

/** The same for Lmax alone. */
export function bestRealLmax(shop, { below = Infinity, ...options } = {}) {
  return bestRealFigures(shop, ['lmax'], { ...options, below: [below] })[0];
}
