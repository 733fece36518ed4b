// Puts what the tables hold together as a shop, and turns its dates into working minutes.
import { type Calendar, type Job, type Shop, validateShop } from '@shopcrew/core-model';
import { clockOf, DAY, formatMoment, type WorkingTime } from '@shopcrew/core-model/time';
import { closestName } from '@shopcrew/primitives';
import type { Field } from './fields/tables.ts';
import { dateOf } from './hours/open-hours.ts';
import { type Links, linksOf } from './jobs/links.ts';
import { dueInNoHurry } from './jobs/no-hurry.ts';
import { isLive, type Order, type Orders, type When } from './jobs/orders.ts';
import { weightsOf } from './jobs/weights.ts';
import { didYouMean, listIds } from './lists.ts';
import type { Plant } from './machines/plant.ts';
import type { Tools } from './machines/tools.ts';
import type { Staff } from './people/staff.ts';
import type { Routes } from './steps/step.ts';
import type { Context, Table } from './table/table.ts';

export interface Contents {
  plant: Plant;
  staff: Staff;
  tools: Tools;
  orders: Orders;
  routes: Routes;
  calendar: Calendar | undefined;
  calendarPlace: string | undefined;
  unitless: boolean;
}

const LOCK_COLUMNS: Record<string, Field<'operations'>> = {
  start: 'lockStart',
  machine: 'lockMachine',
  worker: 'lockWorker',
};

/** An order without operations is mostly a slip in its name, or a routing that has not been exported. */
function checkUnrouted({ orders, routes }: Contents): void {
  const unrouted = [...orders.values()].filter((order) => !routes.has(order) && isLive(order) && !order.isSplit);
  if (unrouted.length === 0) return;
  const [{ id, column, row }] = unrouted;
  const { table } = column;
  const unlisted = [...routes.keys()].filter((order) => order.column.table !== table).map((order) => order.id);
  const meant = closestName(id, unlisted.slice(0, 10_000));
  const ids = listIds(unrouted);
  table.assume(
    'withoutSteps',
    { ignore: 'such jobs are left out' },
    {
      level: table.layout.kind === 'operations' || table.layout.hasProfile ? 'warn' : 'ask',
      place: column.place(row),
      message: unrouted.length === 1 ? `Job ${ids} has no operations.` : `Jobs ${ids} have no operations.`,
      done: 'Such jobs were left out.',
      remedy: didYouMean(meant) ?? 'Add the steps to the operations table, or remove the job.',
    },
  );
  table.findings.notes.add(`Left out the jobs without operations: ${ids}.`);
}

/**
 * Undefined if jobs without a date are due at the start. Those that are `excused` need none: parts of others, and jobs of weight 0.
 */
function dueOfUndated(
  open: Order[],
  all: Job[],
  excused: Set<Order>,
  { decisions, findings }: Context,
): number | undefined {
  const undated = open.filter(({ due }) => !due);
  const dated = all.filter((_, j) => open[j].due);
  if (undated.length === 0) return undefined;
  if (dated.length === 0) {
    findings.notes.add('No job has a due date, so all count as due at the start, and the plan aims to finish soonest.');
    return undefined;
  }

  const doubted = undated.filter((order) => !excused.has(order));
  const { column, row } = doubted.at(0) ?? undated[0];
  const doubt = {
    place: (column.table.column('due') ?? column).place(row),
    message:
      doubted.length === 1 ? `Job ${listIds(doubted)} has no due date.` : `Jobs ${listIds(doubted)} have no due date.`,
    done: 'Such jobs were planned as in no hurry.',
  };
  const rule = decisions.decide({
    path: ['rules', 'undated'],
    choices: { later: 'such jobs are in no hurry', now: 'such jobs are due at the start' },
    guess: 'later',
    doubt: doubted.length > 0 ? doubt : undefined,
  });
  const meaning = doubted.length > 0 ? 'in no hurry' : 'never late themselves';
  findings.notes.add(
    `Without a due date, and so ${rule === 'now' ? 'due at the start' : meaning}: ${listIds(undated)}.`,
  );
  return rule === 'now' ? undefined : dueInNoHurry(dated, all);
}

/** As it was written. Our own workbook writes every due time as a date, which is kept only where it says more than the time. */
function dueAtOf(due: When | undefined, clock: WorkingTime | undefined, isLiteral: boolean): Pick<Job, 'dueAt'> {
  if (!due?.isDate || !clock) return {};
  const time = clock.toWorking(due.value);
  if (isLiteral && clock.covers(time) && clock.toWall(time, 'end') === due.value) return {};
  return { dueAt: due.isWholeDay ? dateOf(due.value / DAY - 1) : formatMoment(due.value) };
}

function jobsOf(contents: Contents, links: Links, context: Context): Job[] {
  const clock = clockOf({
    calendar: contents.calendar,
    workerGroups: contents.staff.members.map(({ team }) => team),
    machines: [...contents.plant.machines.values()].map(({ details }) => details),
  });
  const minutes = (when: When | undefined): number =>
    when?.isDate ? (clock?.toWorking(when.value) ?? 0) : (when?.value ?? 0);
  const open = [...contents.routes].filter(([, route]) => route.length > 0);
  const weights = weightsOf(open.map(([order]) => order));
  return open.map(([order, route]): Job => {
    const { id, due, release } = order;
    const after = [...(links.get(order)?.keys() ?? [])].map((first) => first.id);
    // A job that is running has been released, whatever its date says.
    const from = route[0].operation.status === 'running' ? 0 : minutes(release);
    return {
      id,
      ...(from > 0 && { release: from }),
      due: minutes(due),
      ...dueAtOf(due, clock, context.isLiteral),
      ...(after.length > 0 && { after }),
      ...(weights.has(order) && { weight: weights.get(order) }),
      operations: route.map(({ operation }) => operation),
    };
  });
}

/** A job in no hurry has the weight 0, which says that it has no due date. */
function settleUndated(shop: Shop, open: Order[], links: Links, context: Context): void {
  const parts = [...links.values()].flatMap((firsts) => [...firsts.keys()]);
  const excused = new Set([...parts, ...open.filter((_, j) => shop.jobs[j].weight === 0)]);
  const due = dueOfUndated(open, shop.jobs, excused, context);
  if (due === undefined) return;

  shop.jobs.forEach((job, j) => {
    if (!open[j].due) Object.assign(job, { due, weight: 0 });
  });
}

/** Undefined if the tables have problems. */
export function assembleShop(contents: Contents, context: Context, place: string): Shop | undefined {
  const { plant, staff, tools, routes, calendar, calendarPlace, unitless } = contents;
  checkUnrouted(contents);
  if (context.findings.hasProblems) return undefined;
  const links = linksOf(contents.orders, routes);
  const jobs = jobsOf(contents, links, context);
  if (context.findings.problems.length > 0) return undefined;
  if (
    !context.isLiteral &&
    jobs.every(({ operations }) => operations.every(({ duration, wait }) => duration === 0 && !wait))
  ) {
    const [message, remedy] =
      jobs.length === 0
        ? ['No step is left to plan.', 'Check what each status was taken to mean, with `shopcrew read`.']
        : ['Nothing takes any time: every duration is 0.', 'Check which column is the duration, with `shopcrew read`.'];
    context.decisions.alert('noWork', { place, message, remedy });
  }
  const position = new Map(plant.groupIds.map((id, i) => [id, i]));
  for (const { team } of staff.members) team.skills.sort((a, b) => (position.get(a) ?? 0) - (position.get(b) ?? 0));

  const open = [...routes].filter(([, route]) => route.length > 0);
  const machines = [...plant.machines.values()].filter(({ details }) => Object.keys(details).length > 1);
  function locate([list, index, key, step, field, part]: readonly (string | number | undefined)[]): string | undefined {
    if (list === 'calendar') return calendarPlace;
    if (list === 'workerGroups' || list === 'machines') {
      const { source } = (list === 'machines' ? machines : staff.members)[Number(index)];
      const table: Table | undefined = source?.table;
      const column = table?.column((key === 'pinnedTo' ? 'pinned' : key) as Field);
      return source && (column ?? source.table).place(source.row);
    }
    if (list !== 'jobs' || index === undefined) return place;
    const [order, route] = open[Number(index)];
    if (key === 'after') return [...(links.get(order)?.values() ?? [])].map(({ column, row }) => column.place(row))[0];
    const { table, row } = route[Number(step)];
    const role = field === 'lock' ? LOCK_COLUMNS[String(part)] : field;
    return (table.column(role as Field<'operations'>) ?? table).place(row);
  }
  const shop: Shop = {
    version: 1,
    ...(calendar ? { calendar } : !unitless && { unit: 'minute' }),
    machineGroups: [...plant.groups.values()],
    ...(machines.length > 0 && { machines: machines.map(({ details }) => details) }),
    workerGroups: staff.members.map(({ team }) => team),
    ...(tools.size > 0 && { tools: [...tools.values()] }),
    jobs,
  };
  settleUndated(
    shop,
    open.map(([order]) => order),
    links,
    context,
  );
  return validateShop(shop, locate);
}
