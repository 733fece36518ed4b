import { type DispatchRow, startSide } from './dispatch.ts';
import { type Column, textColumn, type When } from './list.ts';

/** The job, the step and, if any of the rows has one, the step's name. */
export function stepColumns<T>(rows: DispatchRow[], rowOf: (item: T) => DispatchRow | undefined): Column<T>[] {
  const column = (title: string, key: 'job' | 'step' | 'name'): Column<T> =>
    textColumn(title, (item) => rowOf(item)?.[key] ?? null);
  const isNamed = rows.some(({ name }) => name !== '');
  return [column('Job', 'job'), column('Step', 'step'), ...(isNamed ? [column('Operation', 'name')] : [])];
}

export function startOf(row: DispatchRow): When {
  return { time: row.start, side: startSide(row), date: row.instant };
}

export function endOf({ end, instant }: Pick<DispatchRow, 'end' | 'instant'>): When {
  return { time: end, side: 'end', date: instant };
}
