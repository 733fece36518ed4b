import { isPlain, type Plan, type Shop } from '@shopcrew/core-model';
import { formatNumber, listNames, shorten } from '@shopcrew/primitives';
import { groupRows, headcountName, timeFormat } from '@shopcrew/report';
import { table } from './layout.ts';

const MOST_ROWS = 10;

/** As many whole names as fit the width. */
function fitNames(names: string[], width: number): string {
  let shown = Math.min(names.length, width);
  const text = (): string =>
    names.slice(0, shown).join(', ') + (shown < names.length ? ` +${names.length - shown}` : '');
  while (shown > 1 && text().length > width) shown--;
  return shorten(text(), width);
}

/** Where the groups do not all fit, those with most work a person come first. */
export function whoWorksWhere(
  shop: Shop,
  allocation: Pick<Plan, 'assignments' | 'unassigned'> & Partial<Pick<Plan, 'floating' | 'schedule'>>,
  mostRows = MOST_ROWS,
): string {
  const time = timeFormat(shop);
  const rows = groupRows(shop, allocation).map((row) => ({
    ...row,
    each: Math.round(row.work / Math.max(1, row.workers + row.floaters.length)),
  }));
  // The floaters' sentences take some of the screen.
  const most = Math.min(mostRows, allocation.floating ? MOST_ROWS - 3 : MOST_ROWS);
  if (rows.length > most) rows.sort((a, b) => b.each - a.each);
  // Without a schedule, a real shop's work has no machines yet, and no speeds.
  const hasWork = allocation.schedule !== undefined || isPlain(shop);
  const cells = rows.map(({ id, workers, machines, each, who, floaters }) => [
    shorten(id, 18),
    formatNumber(workers) + (floaters.length > 0 ? `+${formatNumber(floaters.length)}*` : ''),
    formatNumber(machines),
    ...(hasWork ? [each > 0 ? time.work(each) : '-'] : []),
    fitNames([...who, ...floaters.map((name) => `${name}*`)], 29),
  ]);
  const head = ['Machine group', 'People', 'Machines', ...(hasWork ? ['Work each'] : []), 'Who'];
  const drawn = table(head, cells, { numeric: (column) => column > 0 && column < head.length - 1, most });
  const idle = allocation.unassigned.map(headcountName);
  const movers = (allocation.floating?.workers ?? []).toSorted((a, b) => b.moves - a.moves);
  const notes = [
    movers.length > 0 &&
      `* Floats. Moves: ${fitNames(
        movers.map(({ worker, moves }) => `${worker} ${formatNumber(moves)}`),
        60,
      )}.`,
    idle.length > 0 && shorten(`Unassigned: ${listNames(idle, 4)}.`, 80),
  ];
  return [drawn, ...notes].filter(Boolean).join('\n');
}
