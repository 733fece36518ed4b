import { type Allocation, formatNumber, listNames, type Shop, shorten } from '@shopcrew/core-model';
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
export function whoWorksWhere(shop: Shop, allocation: Pick<Allocation, 'assignments' | 'unassigned'>): string {
  const time = timeFormat(shop);
  const rows = groupRows(shop, allocation).map((row) => ({
    ...row,
    each: Math.round(row.work / Math.max(1, row.workers)),
  }));
  if (rows.length > MOST_ROWS) rows.sort((a, b) => b.each - a.each);
  const cells = rows.map(({ id, workers, machines, each, who }) => [
    shorten(id, 18),
    formatNumber(workers),
    formatNumber(machines),
    each > 0 ? time.work(each) : '-',
    fitNames(who, 29),
  ]);
  const head = ['Machine group', 'People', 'Machines', 'Work each', 'Who'];
  const drawn = table(head, cells, { numeric: (column) => column > 0 && column < 4, most: MOST_ROWS });
  const idle = allocation.unassigned.map(headcountName);
  return idle.length > 0 ? `${drawn}\n${shorten(`Unassigned: ${listNames(idle, 4)}.`, 80)}` : drawn;
}
