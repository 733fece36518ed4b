import { shopBounds, withAvoidable } from '@shopcrew/planner';
import { shorten } from '@shopcrew/primitives';
import { timeFormat, type TimeFormat } from '@shopcrew/report';
import { hasExactCurve } from '@shopcrew/workforce-advice';
import { wrap } from '../display/layout.ts';
import { setAsideParagraph } from '../display/set-aside.ts';
import { table } from '../display/table.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

const MOST_COLUMNS = 8;

/** A wide group shows its first numbers of workers, and then its last. */
function cells(bounds: number[] | null, columns: number, time: TimeFormat): string[] {
  const shown = bounds?.map(time.span) ?? ['no work'];
  const row = Array.from({ length: Math.min(columns, MOST_COLUMNS) }, (_, i) => shown.at(i) ?? '');
  return columns > MOST_COLUMNS ? [...row, bounds ? shown[shown.length - 1] : ''] : row;
}

export async function run(paths: string[], flags: ShopFlags): Promise<void> {
  const shop = await loadShop(paths, flags);
  const result = withAvoidable(shop, shopBounds);
  const { bounds } = result.avoidable ?? result;
  const time = timeFormat(shop);
  const columns = Math.max(...shop.machineGroups.map(({ machines }) => machines.length));
  const head = Array.from({ length: Math.min(columns, MOST_COLUMNS) }, (_, i) => String(i + 1));
  if (columns > MOST_COLUMNS) head.push('all');
  print(flags, result, () => [
    setAsideParagraph(result.avoidable, time),
    wrap(
      hasExactCurve(shop)
        ? 'With so many people in a machine group, the latest job is at least this late. A negative figure is early.'
        : 'With at most so many people at work at once in a machine group, the latest job is at least this late. They are those who are trained for it, in their hours and at their speeds. A negative figure is early.',
    ),
    table(
      ['Machine group', ...head],
      shop.machineGroups.map(({ id }) => [shorten(id, 24), ...cells(bounds[id], columns, time)]),
      { numeric: (column) => column > 0, most: 20 },
    ),
  ]);
}
