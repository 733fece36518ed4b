// Reads the shop out of tables whose columns have been decided.
import { describeShop, type Shop } from '@shopcrew/core-model';
import { DAY, parseMoment } from '@shopcrew/core-model/time';
import type { Sheet } from '@shopcrew/spreadsheet';
import { assembleShop } from './assemble.ts';
import { DateReader } from './cells/dates.ts';
import { unitOfColumn } from './cells/durations.ts';
import { assumeMachines, assumePeople } from './defaults.ts';
import { describeDurations, describeIgnored, describeRealShop, describeTiming } from './describe.ts';
import type { Kind } from './fields/tables.ts';
import { Absences } from './hours/absences.ts';
import { readCalendar } from './hours/calendar.ts';
import { giveOvertime } from './hours/overtime.ts';
import { settleHours } from './hours/own-hours.ts';
import { everyOwner } from './hours/owners.ts';
import { Rota } from './hours/rota.ts';
import { shiftsOf, wantedShifts } from './hours/shift-names.ts';
import { readJobs } from './jobs/jobs.ts';
import { Orders } from './jobs/orders.ts';
import { speller } from './lists.ts';
import { readChangeovers } from './machines/changeovers.ts';
import { settleFamilies } from './machines/families.ts';
import { readTools } from './machines/tools.ts';
import { readMachines } from './machines/machines.ts';
import { Plant } from './machines/plant.ts';
import { settleHomes } from './people/homes.ts';
import { settleLevels } from './people/levels.ts';
import { readSkills } from './people/skills.ts';
import type { Staff } from './people/staff.ts';
import { readRoster } from './people/team-details.ts';
import { type PlanSettings, readSettings, type Settings } from './settings.ts';
import { wallClockNow } from './start.ts';
import { applyEfficiency } from './steps/modes.ts';
import { readOperations } from './steps/operations.ts';
import { settleRunning } from './steps/running.ts';
import { replaceStandIns } from './steps/stand-ins.ts';
import type { Routes } from './steps/step.ts';
import type { Context, Table } from './table/table.ts';

export interface MappedTables {
  tables: Table[];
  /** The columns of a skills matrix are known by the machines, so they are decided only once those have been read. */
  skillsFor: (plant: Plant) => Table<'skills'>[];
  /** The sheets that are none of the tables. */
  unread: Sheet[];
}

export interface Applied {
  shop: Shop;
  routes: Routes;
  planSettings: PlanSettings;
  /** What was understood, in a few sentences. */
  summary: string;
}

/** In shop time. With the lights out that runs through the weekend, which the working days then share. */
function workingDayOf(rota: Rota, { isLightsOut }: Settings): number | undefined {
  const usual = rota.all.usualDay;
  if (!usual) return rota.all.open.length > 0 ? DAY : undefined;
  return isLightsOut ? Math.round((7 * DAY) / usual.days) : usual.minutes;
}

/** Without a table of machines, they are those that the tables of `steps` name. */
function plantOf(machines: Table<'machines'>[], steps: Table[], absences: Absences, place: string): Plant {
  const plant = new Plant();
  const [{ context, layout }] = steps;
  for (const table of machines) readMachines(table, plant, absences);
  if (machines.length > 0) return plant;
  assumeMachines(steps, plant, context, place);
  if (plant.groups.size === 0) {
    context.findings.problem(
      layout.sheet.place,
      'It has no step that names a machine or group.',
      'Export the open operations again.',
    );
  }
  return plant;
}

/** Undefined if the tables have problems, which are then in the findings. */
export function applyTables(
  mapped: MappedTables,
  context: Context,
  place: string,
  givenStart: string | undefined,
): Applied | undefined {
  const { findings, isLiteral } = context;
  const { tables } = mapped;
  const of = <K extends Kind>(kind: K): Table<K>[] => tables.filter(({ layout }) => layout.kind === kind);
  const operations = of('operations');
  const assignments = of('assignments');

  const dates = new DateReader(
    tables.flatMap((table) =>
      table.columns('due', 'release', 'day', 'date', 'until', 'value', 'from', 'to', 'away', 'lockStart'),
    ),
  );
  const settings = Object.assign({}, ...of('settings').map((table) => readSettings(table, dates))) as Settings;
  const begin = givenStart ?? settings.start ?? wallClockNow();
  const start = parseMoment(begin) ?? 0;
  const absences = new Absences([...of('holidays'), ...of('away')], { dates, start, isLiteral });
  const plant = plantOf(of('machines'), [...operations, ...assignments], absences, place);
  const marking = { dates, start, speeds: settings.speeds ?? new Map<number, number>() };
  const skills = mapped.skillsFor(plant);
  const staff: Staff = { members: [], byName: new Map(), isAssumed: skills.length === 0 };
  const owners = { plant, staff };
  for (const table of skills) if (!table.layout.isRoster) readSkills(table, owners, marking, absences);
  for (const table of skills) if (table.layout.isRoster) readRoster(table, owners, absences);
  settleHomes(staff, context);
  settleLevels(staff, context);
  const rota = new Rota(wantedShifts(owners), speller(isLiteral));
  for (const table of of('calendar')) readCalendar(table, rota, owners, absences);

  const wantsLightsOut = settings.isLightsOut === true;
  const hasShifts = rota.all.open.length > 0;
  const workingDay = findings.hasProblems ? undefined : workingDayOf(rota, settings);
  const main = operations[0].column('duration') ?? operations[0].run ?? operations[0].column('setup');
  const dating = { dates, hasShifts, unit: (main?.role !== 'rate' && main && unitOfColumn(main)) || 1 };
  const orders = new Orders();
  for (const table of of('jobs')) readJobs(table, orders, dating, !operations[0].column('job'));
  const hasQuantities =
    operations.some((table) => table.column('quantity')) ||
    [...orders.values()].some(({ quantity }) => quantity !== undefined);
  const tools = readTools(of('tools'));
  const lookups = {
    ...owners,
    tools,
    dates,
    assignments,
    hasQuantities,
    hasShifts,
    workingDay,
    isLightsOut: wantsLightsOut,
  };
  const routes = readOperations(operations, orders, lookups, dating);
  if (staff.isAssumed) staff.members = assumePeople(plant, context, place);
  if (!isLiteral) {
    if (hasShifts) replaceStandIns(routes, plant, staff);
    settleRunning(routes, plant, of('machines').length === 0);
  }
  applyEfficiency(routes, plant, findings);
  const changeovers = of('changeovers').flatMap((table) => readChangeovers(table, plant, hasShifts));
  settleFamilies(routes, plant, changeovers, context);
  absences.share(owners, rota.shop);

  const shifts = shiftsOf(owners, rota);
  const people = staff.members.map(({ team }) => team);
  const attendance = { rota, shifts, people, isLightsOut: wantsLightsOut, table: of('calendar').at(0) };
  const hasOvertime = giveOvertime(attendance, everyOwner(owners));
  const days = findings.hasProblems ? {} : settleHours(attendance, isLiteral);
  const doesClose = (days.shifts ?? days.closed) !== undefined;
  const isLightsOut = wantsLightsOut && (doesClose || isLiteral);
  const hasDates = [...orders.values()].some(({ due, release }) => due?.isDate === true || release?.isDate === true);
  const hasLockDates = [...routes.values()].some((route) =>
    route.some(({ operation }) => typeof operation.lock?.start === 'string'),
  );
  const isDated =
    (givenStart ?? settings.start) !== undefined ||
    doesClose ||
    hasDates ||
    hasLockDates ||
    absences.hasMoments ||
    hasOvertime;
  const calendar = isDated ? { start: begin, ...days, ...(isLightsOut && { lightsOut: true }) } : undefined;
  const calendarPlace = of('calendar').at(0)?.layout.sheet.place;
  const unitless = settings.unitless === true;
  const shop = assembleShop({ plant, staff, tools, orders, routes, calendar, calendarPlace, unitless }, context, place);
  if (!shop) return undefined;

  for (const note of [absences.describe(), ...describeRealShop(shop)]) if (note) findings.notes.add(note);
  const ignored = describeIgnored([...tables, ...skills], mapped.unread);
  if (ignored) findings.notes.add(ignored);
  const durations = unitless ? 'in no stated unit' : describeDurations(operations[0], hasQuantities);
  const timing = describeTiming(calendar, givenStart !== undefined, settings);
  const { goal, roster } = settings;
  return {
    shop,
    routes,
    planSettings: { ...(goal && { goal }), ...(roster && { roster }) },
    summary: `Read ${describeShop(shop)}. Durations: ${durations}.${timing}`,
  };
}
