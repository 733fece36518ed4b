// A shop that is made to fit a plan. The plan is laid first, a unit of time at a time and by chance. Due dates, releases,
// leave and downtime are then drawn tightly round it. So the shop has a plan that is never late, and little room for another.
import { countedClock } from './counted-clock.ts';
import { changeoverOf, everyPlacing } from './exhaustive-by-time.ts';

const HORIZON = 150;
const NO_ROOM = new Error('The plan does not fit the horizon');

class Planter {
  constructor(shop, random, roster) {
    this.shop = shop;
    this.random = random;
    this.clock = countedClock(shop, HORIZON + 1);
    const teams = shop.workerGroups.flatMap((team) => Array(team.size).fill(team));
    const floats = teams.map(({ pinnedTo, skills }) => !pinnedTo && skills.length > 1 && random.below(4) === 0);
    const placing = this.pick(everyPlacing(shop, { floats: roster ? teams.map(() => true) : floats }));
    this.people = teams.map((team, p) => ({
      id: team.size === 1 ? team.id : `${team.id} ${p - teams.indexOf(team) + 1}`,
      team,
      groups: placing[p],
      floats: floats[p],
      busy: new Set(),
      // Under the roster by shift: their spell by unit of time, and their group by spell, which their first work in it settles.
      spells: roster && !floats[p] ? this.clock.spellsOf(team) : undefined,
      posts: new Map(),
    }));
    this.machines = shop.machineGroups.flatMap((group) =>
      group.machines.map((id) => {
        const details = shop.machines.find((machine) => machine.id === id);
        return { id, group, details, family: details.family, free: 0, busy: new Set() };
      }),
    );
  }

  pick(list) {
    if (list.length === 0) throw NO_ROOM;
    return list[this.random.below(list.length)];
  }

  idle() {
    return this.random.below(3) === 0 ? this.random.below(4) : 0;
  }

  isThere(who, time) {
    if (time >= HORIZON) throw NO_ROOM;
    return this.clock.isThere(who.team ?? who.details, time, who.team !== undefined);
  }

  /** The first piece from `from` on for which the person is free until the work is done, or until they or the machine go. */
  firstPiece(person, machine, from, length, spells) {
    const isFree = (time) =>
      !person.busy.has(time) && (person.posts.get(spells?.[time]) ?? machine.group) === machine.group;
    const meet = (time) => this.isThere(person, time) && this.isThere(machine, time);
    for (let start = from; ; start++) {
      let end = start;
      while (end < start + length && meet(end) && isFree(end)) end++;
      if (end > start && (end === start + length || !meet(end))) return { start, end };
    }
  }

  book(kind, work, { machine, workerGroup, operators }, from, beginner) {
    const pieces = [];
    for (let left = 100 * work; left > 0;) {
      const person = (pieces.length === 0 && beginner) || this.pick(beginner ? [beginner, ...operators] : operators);
      const speed = workerGroup ? 100 : (person.team.speeds?.[machine.group.id] ?? 100);
      const spells = person === beginner ? undefined : person.spells;
      const { start, end } = this.firstPiece(
        person,
        machine,
        pieces.at(-1)?.end ?? from,
        Math.ceil(left / speed),
        spells,
      );
      for (let time = start; time < end; time++) {
        person.busy.add(time);
        if (spells) person.posts.set(spells[time], machine.group);
      }
      pieces.push({ kind, worker: person.id, workerGroup: person.team.id, start, end });
      left -= (end - start) * speed;
    }
    return pieces;
  }

  wayFor(operation) {
    const own = this.machines.filter(({ id, group }) => id === operation.machine || group.id === operation.group);
    const option = this.pick(operation.options ?? own.map(({ id }) => ({ machine: id })));
    const mode = { unattended: 0, ...operation, ...option };
    const machine = this.machines.find(({ id }) => id === mode.machine);
    const trained = this.people.filter(
      ({ team }) =>
        (team.pinnedTo ? [team.pinnedTo] : team.skills).includes(machine.group.id) &&
        !team.except?.includes(machine.id) &&
        (mode.workerGroup ?? team.id) === team.id,
    );
    return { ...mode, machine, trained, operators: trained.filter(({ groups }) => groups.includes(machine.group.id)) };
  }

  runningPieces(mode) {
    const named = this.people.find(({ team }) => team.id === mode.worker);
    const isAtOnce = (person) => this.isThere(mode.machine, 0) && this.isThere(named ?? person, 0);
    const beginner = this.pick(mode.trained.filter((person) => !isAtOnce(person) || person === (named ?? person)));
    const pieces = this.book(
      'run',
      mode.duration - mode.unattended,
      mode,
      isAtOnce(beginner) ? 0 : this.idle(),
      beginner,
    );
    if (isAtOnce(beginner) && pieces[0].start > 0) throw NO_ROOM;
    return pieces;
  }

  placeOnMachine(mode, ready) {
    const { machine, duration, unattended, family } = mode;
    const isRunning = mode.status === 'running';
    if (isRunning && machine.free > 0) throw NO_ROOM;
    const change = isRunning ? 0 : changeoverOf(machine, machine.family, family);
    const setup = this.book('changeover', change, mode, machine.free + this.idle());
    let from = isRunning ? 0 : Math.max(ready, setup.at(-1)?.end ?? machine.free) + this.idle();
    const run =
      isRunning && duration > unattended
        ? this.runningPieces(mode)
        : this.book('run', duration - unattended, mode, from);
    while (run.length === 0 && !this.isThere(machine, from)) from++;
    let end = run.at(-1)?.end ?? from;
    for (let left = unattended; left > 0; end++) left -= Number(this.isThere(machine, end));
    const { worker = null, workerGroup = null, start = from } = run[0] ?? {};
    for (let time = isRunning ? 0 : (setup[0]?.start ?? start); time < end; time++) machine.busy.add(time);
    Object.assign(machine, { free: end, family });
    return { machine: machine.id, worker, workerGroup, start, end, work: [...setup, ...run] };
  }

  place(operation, ready) {
    const mode = operation.outside ? undefined : this.wayFor(operation);
    if (mode?.duration > 0) return this.placeOnMachine(mode, ready);
    let end = ready;
    for (let left = mode ? 0 : operation.duration; left > 0; end++) {
      if (end >= HORIZON) throw NO_ROOM;
      left -= Number(this.clock.isOpenOutside(end));
    }
    return { machine: mode?.machine.id ?? '', worker: null, workerGroup: null, start: ready, end, work: [] };
  }

  /** Returns each job with its rows, and when it is complete. */
  placeAll() {
    const all = this.shop.jobs.map((job) => {
      const { release = 0 } = job;
      return { job, rows: [], ready: release, moment: this.clock.releasedAt(release) };
    });
    const isOver = ({ job, rows }) => rows.length === job.operations.length;
    const partsOf = ({ job }) => all.filter((part) => job.after?.includes(part.job.id));
    while (!all.every(isOver)) {
      const open = all.filter((each) => !isOver(each) && partsOf(each).every(isOver));
      const next = open.find(({ job, rows }) => job.operations[rows.length].status === 'running') ?? this.pick(open);
      const { job, rows } = next;
      const latest = (key) => Math.max(...[next, ...partsOf(next)].map((each) => each[key]));
      const operation = job.operations[rows.length];
      rows.push({ job: job.id, operation: rows.length + 1, ...this.place(operation, latest('ready')) });
      Object.assign(next, this.clock.afterWait(rows.at(-1).end, operation.wait, latest('moment')));
      if (next.ready >= HORIZON) throw NO_ROOM;
    }
    return all;
  }

  /** Adds time away in most of the stretches in which none of `users` works. */
  fence(owner, users, end) {
    const isIdle = (time) => users.every(({ busy }) => !busy.has(time));
    for (let from = 0, to = 0; from < end; from = ++to) {
      while (to < end && isIdle(to)) to++;
      if (to > from && this.random.below(3) > 0) owner.away = [...(owner.away ?? []), { from, to }];
    }
  }
}

function stationsOf({ id, spells, posts }) {
  return [...posts]
    .map(([spell, group]) => ({
      worker: id,
      machineGroup: group.id,
      from: spells.indexOf(spell),
      to: spells.lastIndexOf(spell) + 1,
    }))
    .sort((a, b) => a.from - b.from);
}

/** The group in which they work most. */
function mainGroupOf({ id, groups }, machineGroups, rows) {
  const workIn = (group) => {
    const { machines } = machineGroups.find((each) => each.id === group);
    const pieces = rows.flatMap(({ machine, work }) => (machines.includes(machine) ? work : []));
    return pieces.reduce((total, { worker, start, end }) => total + (worker === id ? end - start : 0), 0);
  };
  return groups.toSorted((a, b) => workIn(b) - workIn(a))[0] ?? null;
}

function planFor({ machineGroups }, people, planted) {
  const schedule = planted.flatMap(({ rows }) => rows);
  const workers = people.map((person) => ({
    id: person.id,
    workerGroup: person.team.id,
    machineGroup: person.floats ? null : mainGroupOf(person, machineGroups, schedule),
  }));
  const placed = workers.filter(({ machineGroup }) => machineGroup !== null);
  const countIn = (id) => placed.filter(({ machineGroup }) => machineGroup === id).length;
  return {
    lmax: 0,
    staffing: Object.fromEntries(machineGroups.map(({ id }) => [id, countIn(id)])),
    assignments: placed.map(({ workerGroup, machineGroup }) => ({ workerGroup, machineGroup, workers: 1 })),
    floaters: people.filter(({ floats }) => floats).map(({ id }) => id),
    workers,
    jobs: planted.map(({ job, ready }) => ({ id: job.id, completion: ready, lateness: 0 })),
    schedule,
  };
}

/** Locks some steps to what the plan does with them. */
function plantLocks({ shop, clock, random }, steps) {
  const oneIn = (n) => random.below(n) === 0;
  for (const { operation, row } of steps.filter((step) => !step.operation.status && oneIn(2))) {
    const start = shop.calendar && oneIn(2) ? clock.momentOf(row.start) : row.start;
    operation.lock = {
      // On a step of no length, a start would move the wait that follows it.
      ...(row.end > row.start && !oneIn(4) && { start }),
      ...(row.machine && oneIn(2) && { machine: row.machine }),
      ...(row.workerGroup && oneIn(2) && { worker: row.workerGroup }),
    };
  }
}

/** Gives some steps tools, of which the shop has just as many as the plan holds at once. */
function plantTools({ shop, random }, steps) {
  shop.tools = ['T1', 'T2'].map((id) => {
    const held = Array(HORIZON).fill(0);
    for (const { operation, row } of steps.filter(() => random.below(2) === 0)) {
      operation.tools = [...(operation.tools ?? []), id];
      if (operation.outside || row.end === row.start) continue;
      const from = operation.status === 'running' ? 0 : (row.work[0]?.start ?? row.start);
      for (let time = from; time < row.end; time++) held[time]++;
    }
    return { id, count: Math.max(1, ...held) };
  });
}

/**
 * `from` is of `randomRealShop`, without its further options. Returns `{ shop, plan }`, with every job just on time, or undefined
 * if chance found no plan. With `locks`, the shop gets locks that the plan keeps, and with `tools`, tools that it just
 * fits. With `roster: 'shift'`, people change group between shifts.
 */
export function plantPlan(from, random, { locks = false, tools = false, roster = undefined } = {}) {
  const shop = structuredClone(from);
  const planter = new Planter(shop, random, roster);
  let planted;
  try {
    planted = planter.placeAll();
  } catch (error) {
    if (error === NO_ROOM) return undefined;
    throw error;
  }
  for (const { job, rows, ready } of planted) {
    job.due = ready;
    const mayWait = job.operations[0].status !== 'running' && rows[0].end > rows[0].start;
    if (mayWait && random.below(2) === 0) job.release = rows[0].start;
  }
  const end = Math.max(...planted.map(({ ready }) => ready)) + random.below(20);
  const { people, machines } = planter;
  for (const team of shop.workerGroups.filter(() => random.below(2) === 0)) {
    planter.fence(
      team,
      people.filter((person) => person.team === team),
      end,
    );
  }
  for (const machine of machines.filter(() => random.below(4) === 0)) planter.fence(machine.details, [machine], end);
  const steps = planted.flatMap(({ job, rows }) => rows.map((row, i) => ({ operation: job.operations[i], row })));
  if (locks) plantLocks(planter, steps);
  if (tools) plantTools(planter, steps);
  const plan = { ...planFor(shop, people, planted), ...(roster && { roster, stations: people.flatMap(stationsOf) }) };
  return { shop, plan };
}

/** Adds to a shop of `randomRealShop` what it does not draw: overtime, days outside and more running steps. */
export function withRareRules(from, random) {
  const shop = structuredClone(from);
  const oneIn = (n) => random.below(n) === 0;
  for (const owner of shop.calendar ? [...shop.workerGroups, ...shop.machines].filter(() => oneIn(5)) : []) {
    const day = `2027-03-0${random.between(1, 3)}`;
    owner.extra = [{ from: `${day}T06:0${random.between(3, 9)}`, to: `${day}T06:1${random.between(1, 6)}` }];
  }
  for (const { operations, release, after } of shop.jobs) {
    const [first] = operations;
    if (!release && !after && oneIn(4)) {
      first.status = 'running';
      if (first.machine && oneIn(6)) Object.assign(first, { duration: 0, unattended: 0 });
    }
    if (!oneIn(4)) continue;
    const wait = shop.calendar && !shop.calendar.lightsOut ? [2, 700, 1000, 1440][random.below(4)] : 2;
    const at = random.between(Number(first.status === 'running'), operations.length);
    operations.splice(at, 0, { outside: true, duration: 0, wait });
  }
  return shop;
}
