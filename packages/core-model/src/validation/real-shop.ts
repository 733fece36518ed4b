// Checks what only a real shop has. The shop must already have a valid form, and valid groups and machines.
import { formatNumber, listNames, quote, sum } from '@shopcrew/primitives';
import { jobsInOrder } from '../job-order.ts';
import { LIMITS } from '../limits.ts';
import type { Machine, Operation, Shop, WorkerGroup } from '../shop.ts';
import { clockOf } from '../time/shop-hours.ts';
import { parseMoment } from '../time/wall-clock.ts';
import type { WorkingTime } from '../time/working-time.ts';
import { checkLocks } from './locks.ts';
import { nameCheck, type Names, namesOf, type Path } from './names.ts';
import type { ReportProblem } from './shop-state.ts';
import { checkTools } from './tools.ts';

function checkHours(
  { shift, away = [] }: Machine | WorkerGroup,
  path: Path,
  clock: WorkingTime | undefined,
  names: Names,
  report: ReportProblem,
): void {
  if (shift !== undefined) names.shift(shift, [...path, 'shift']);
  away.forEach((period, i) => {
    const [from, to] = (['from', 'to'] as const).map((key) => {
      const value = period[key];
      if (typeof value === 'number') return { time: value };
      const moment = parseMoment(value);
      if (clock && moment !== undefined) return { time: clock.toWorking(moment), moment };
      const remedy = clock ? 'Write it as 2027-03-04T12:00, or as a number.' : 'Without a calendar, write a number.';
      report([...path, 'away', i, key], `${quote(value)} cannot be read.`, remedy);
      return undefined;
    });
    if (from && to && (to.time < from.time || (to.moment ?? Infinity) < (from.moment ?? -Infinity))) {
      report([...path, 'away', i], 'It ends before it starts.', 'Correct "from" or "to".');
    }
  });
}

function checkHomeAndLevels(
  { id, skills, home, levels = {} }: WorkerGroup,
  path: Path,
  names: Names,
  report: ReportProblem,
): void {
  const check = (group: string, key: string, what: string): void => {
    if (!names.group(group, [...path, key]) || skills.includes(group)) return;
    report(
      [...path, key],
      `${quote(id)} has ${what} in ${quote(group)}, but is not trained for it.`,
      `Add the skill, or correct "${key}".`,
    );
  };
  if (home !== undefined) check(home, 'home', 'a home');
  for (const group of Object.keys(levels)) check(group, 'levels', 'a level');
}

function checkPlant(shop: Shop, names: Names, report: ReportProblem): void {
  const clock = clockOf(shop);
  const listed = new Set<string>();
  shop.machines?.forEach((machine, m) => {
    names.machine(machine.id, ['machines', m, 'id']);
    if (listed.has(machine.id)) {
      report(['machines', m, 'id'], `The machine ${quote(machine.id)} is listed twice.`, 'Join the two.');
    }
    listed.add(machine.id);
    checkHours(machine, ['machines', m], clock, names, report);
  });
  shop.machineGroups.forEach(({ id, machines, changeovers = [] }, g) => {
    const isOwn = nameCheck(`machine of ${quote(id)} called`, machines, report);
    changeovers.forEach(
      ({ machine }, c) => machine === undefined || isOwn(machine, ['machineGroups', g, 'changeovers', c, 'machine']),
    );
  });
  shop.workerGroups.forEach((team, t) => {
    checkHours(team, ['workerGroups', t], clock, names, report);
    checkHomeAndLevels(team, ['workerGroups', t], names, report);
    for (const group of Object.keys(team.speeds ?? {})) names.group(group, ['workerGroups', t, 'speeds']);
    team.except?.forEach((machine, e) => names.machine(machine, ['workerGroups', t, 'except', e]));
  });
}

function checkOperation(operation: Operation, path: Path, names: Names, report: ReportProblem): void {
  const { machine, group, options, outside, duration, unattended = 0 } = operation;
  const tooLong = (at: Path, part: number, whole: number): void => {
    if (part > whole) {
      report(
        at,
        `The unattended time, ${part}, is more than the duration, ${whole}.`,
        'It is a part of the duration: correct one of them.',
      );
    }
  };
  if (Number((machine ?? group) !== undefined) + Number(options !== undefined) + Number(outside === true) > 1) {
    report(
      path,
      'The operation says in more than one way where it runs.',
      'Give only one of "machine" or "group", "options" and "outside".',
    );
  }
  if (outside && operation.worker !== undefined) {
    report([...path, 'worker'], 'A step that is done outside has no worker.', 'Remove it.');
  }
  if (!options) tooLong([...path, 'unattended'], unattended, duration);
  const teamsOn = new Map<string, (string | undefined)[]>();
  options?.forEach((option, i) => {
    const at = [...path, 'options', i];
    names.machine(option.machine, [...at, 'machine']);
    if (option.workerGroup !== undefined) names.team(option.workerGroup, [...at, 'workerGroup']);
    tooLong(at, option.unattended ?? unattended, option.duration ?? duration);
    const others = teamsOn.get(option.machine) ?? [];
    if (others.some((team) => team === option.workerGroup || team === undefined || option.workerGroup === undefined)) {
      report(
        at,
        `${quote(option.machine)} has another option that could be the same.`,
        'Give a machine one option, or one for each worker group.',
      );
    }
    others.push(option.workerGroup);
    teamsOn.set(option.machine, others);
  });
}

/** Each job that is left out of the order waits for another that is, so following them leads round a circle. */
function checkCircles({ jobs }: Shop, report: ReportProblem): void {
  const free = new Set(jobsInOrder(jobs));
  const stuck = new Map(jobs.flatMap(({ id }, job): [string, number][] => (free.has(job) ? [] : [[id, job]])));
  const walk = new Set<string>();
  let [id] = stuck.keys() as Iterable<string | undefined>;
  for (; id !== undefined && !walk.has(id); id = jobs[stuck.get(id) ?? 0].after?.find((each) => stuck.has(each))) {
    walk.add(id);
  }
  if (id === undefined) return;
  const circle = [...walk].slice([...walk].indexOf(id));
  const message =
    circle.length === 1
      ? `${quote(id)} waits for itself.`
      : `${listNames(circle.map(quote))} wait for each other in a circle.`;
  report(['jobs', stuck.get(id) ?? 0, 'after'], message, 'Remove one of the links.');
}

function checkWork(shop: Shop, names: Names, report: ReportProblem): void {
  const { jobs, calendar, machineGroups, workerGroups } = shop;
  const isJob = nameCheck(
    'job',
    jobs.map(({ id }) => id),
    report,
  );
  jobs.forEach(({ after = [], operations }, j) => {
    after.forEach((id, a) => isJob(id, ['jobs', j, 'after', a]));
    operations.forEach((operation, o) => checkOperation(operation, ['jobs', j, 'operations', o], names, report));
  });
  checkCircles(shop, report);
  const open = jobs.filter(({ operations }) => operations.some(({ status }) => status !== 'done'));
  if (open.length > 0 && open.every(({ weight }) => weight === 0)) {
    report(
      ['jobs'],
      'Every job that is not done has the weight 0, so none has a due date.',
      'Give at least one a weight of 1 or more.',
    );
  }

  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
  const changeover = most(machineGroups.flatMap(({ changeovers = [] }) => changeovers.map(({ duration }) => duration)));
  const slowness = most([
    1,
    ...workerGroups.flatMap(({ speeds = {} }) => Object.values(speeds).map((speed) => 100 / speed)),
  ]);
  const longest = ({ duration, options = [], family }: Operation): number =>
    most([duration, ...options.map((option) => option.duration ?? 0)]) + (family === undefined ? 0 : changeover);
  const work = sum(jobs.map(({ operations }) => sum(operations.map(longest))));
  const hasShifts =
    calendar?.lightsOut === true ||
    [...workerGroups, ...(shop.machines ?? [])].some(({ shift }) => shift !== undefined);
  const limit = hasShifts ? LIMITS.shiftWork : LIMITS.realWork;
  if (work > limit || work * slowness > 10 * limit) {
    report(
      ['jobs'],
      `The work adds up to more than ${formatNumber(limit)}, or to ten times that at the lowest speed.`,
      'Check the durations and their unit, or split the shop.',
    );
  }
}

/** The shop still has its done steps, so that places are those of the file. */
export function checkRealShop(shop: Shop, report: ReportProblem): void {
  const names = namesOf(shop, report);
  checkPlant(shop, names, report);
  checkWork(shop, names, report);
  checkLocks(shop, names, report);
  checkTools(shop, report);
}
