import type { Plan, Shop } from '@shopcrew/core-model';
import { peopleShare, placementOf, weeklyLoads } from '@shopcrew/plan-analysis';
import { formatNumber, largest, listNames, range, shorten, sum } from '@shopcrew/primitives';
import { groupRows, headcountName, shiftsWorked, timeFormat } from '@shopcrew/report';
import { WIDTH } from './layout.ts';
import { table } from './table.ts';

const MOST_ROWS = 10;
const MOST_SHIFTS = 3;
const GROUP_WIDTH = 18;
/** Between two columns. */
const GAP = 2;

function widest(texts: string[]): number {
  return largest(texts.map(({ length }) => length));
}

/** The narrowest column goes first, and leaves what it does not need to the others. */
function shareOut(room: number, wanted: number[]): number[] {
  const widths = [...wanted];
  const order = range(wanted.length).sort((a, b) => wanted[a] - wanted[b]);
  let left = room;
  order.forEach((column, i) => {
    widths[column] = Math.min(wanted[column], Math.floor(left / (order.length - i)));
    left -= widths[column];
  });
  return widths;
}

/** As many whole names as fit the width, and how many more there are. */
function fitNames(names: string[], width: number): string {
  let shown = Math.min(names.length, width);
  const more = (): string => (shown < names.length ? ` +${names.length - shown}` : '');
  const listed = (): string => names.slice(0, shown).join(', ');
  while (shown > 1 && listed().length + more().length > width) shown--;
  return shorten(listed(), width - more().length) + more();
}

type Staffed = Pick<Plan, 'assignments' | 'unassigned'> | Plan;
type GroupRow = ReturnType<typeof groupRows>[number];

function namesIn({ who, floaters }: GroupRow): string[] {
  return [...who, ...floaters.map((name) => `${name}*`)];
}

/** Where the groups do not all fit, those with most work a person come first. */
function wholeTable(shop: Shop, staffed: Staffed, most: number): string {
  const time = timeFormat(shop);
  const rows = groupRows(shop, staffed).map((row) => ({
    ...row,
    each: Math.round((row.work ?? 0) / Math.max(1, row.workers + row.floaters.length)),
  }));
  if (rows.length > most) rows.sort((a, b) => b.each - a.each);
  const hasWork = rows.some(({ work }) => work !== undefined);
  const cells = rows.map((row) => [
    shorten(row.id, GROUP_WIDTH),
    formatNumber(row.workers) + (row.floaters.length > 0 ? `+${formatNumber(row.floaters.length)}*` : ''),
    formatNumber(row.machines),
    ...(hasWork ? [row.each > 0 ? time.work(row.each) : '-'] : []),
    fitNames(namesIn(row), 29),
  ]);
  const head = ['Machine group', 'People', 'Machines', ...(hasWork ? ['Work each'] : []), 'Who'];
  return table(head, cells, { numeric: (column) => column > 0 && column < head.length - 1, most });
}

/** A column for each shift or, with too many for that, each name with its shift. */
function shiftColumns(shop: Shop): { title: string; names: (row: GroupRow) => string[] }[] {
  const shifts = shiftsWorked(shop);
  if (shifts.length <= MOST_SHIFTS) {
    return shifts.map((shift) => ({
      title: shift ?? 'All shifts',
      names: (row) => namesIn(row).filter((_, i) => row.shifts[i] === shift),
    }));
  }
  // Someone's own hours are a shift of their name.
  const withShift = (name: string, shift = name): string => (name.startsWith(shift) ? name : `${name} (${shift})`);
  return [{ title: 'Who', names: (row) => namesIn(row).map((name, i) => withShift(name, row.shifts[i])) }];
}

/** Where the groups do not all fit, those whose people are busiest come first. */
function tableByShift(shop: Shop, staffed: Staffed, most: number): string {
  const loads = 'schedule' in staffed ? weeklyLoads(shop, staffed).groups.map(({ total }) => peopleShare(total)) : [];
  const rows = groupRows(shop, staffed).map((row, group) => ({ ...row, load: loads.at(group) ?? null }));
  if (rows.length > most) rows.sort((a, b) => (b.load ?? 0) - (a.load ?? 0));
  const head = ['Machine group', 'schedule' in staffed ? 'People busy' : 'Machines'];
  const figures = rows.map(({ id, machines, load }) => {
    const busy = load === null ? '-' : `${Math.round(100 * load)}%`;
    return [shorten(id, GROUP_WIDTH), 'schedule' in staffed ? busy : formatNumber(machines)];
  });

  const columns = shiftColumns(shop);
  const taken = sum(head.map((title, i) => GAP + widest([title, ...figures.map((row) => row[i])])));
  const widths = shareOut(
    WIDTH - taken - GAP * (columns.length - 1),
    columns.map(({ title, names }) => widest([title, ...rows.slice(0, most).map((row) => names(row).join(', '))])),
  );
  return table(
    [...head, ...columns.map(({ title }, i) => shorten(title, widths[i]))],
    rows.map((row, at) => [...figures[at], ...columns.map(({ names }, i) => fitNames(names(row), widths[i]) || '-')]),
    { numeric: (column) => column === 1, most },
  );
}

export function whoWorksWhere(shop: Shop, staffed: Staffed, mostRows = MOST_ROWS): string {
  const floating = 'floating' in staffed ? staffed.floating : null;
  // The floaters' sentences take some of the screen.
  const most = Math.min(mostRows, floating ? MOST_ROWS - 3 : MOST_ROWS);
  const hasShifts = shop.workerGroups.some(({ shift }) => shift !== undefined);
  const drawn = (hasShifts ? tableByShift : wholeTable)(shop, staffed, most);
  const idle = staffed.unassigned.map(headcountName);
  const movers = (floating?.workers ?? []).toSorted((a, b) => b.moves - a.moves);
  const hasChangers = 'schedule' in staffed && placementOf(shop, staffed).changers.length > 0;
  const notes = [
    hasChangers && movers.length === 0 && '* Here on some shifts only.',
    movers.length > 0 &&
      `* ${hasChangers ? "Changes station, or floats. Floaters' moves" : 'Floats. Moves'}: ${fitNames(
        movers.map(({ worker, moves }) => `${worker} ${formatNumber(moves)}`),
        hasChangers ? 30 : 60,
      )}.`,
    idle.length > 0 && shorten(`Unassigned: ${listNames(idle, 4)}.`, 80),
  ];
  return [drawn, ...notes].filter(Boolean).join('\n');
}
