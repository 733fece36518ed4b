import { dataRows, type Header, type Kind } from '@shopcrew/shop-tables';
import type { Names } from './evidence.ts';
import { Values } from './values.ts';

const SAMPLE = 1000;

/** Which of the `wanted` tables a sheet with unknown headings may be. */
export function kindByValues(header: Header, { places, jobs }: Names, wanted: Kind[]): Kind | undefined {
  const rows = dataRows(header, [], SAMPLE);
  const columns = header.headings.map((_, i) => new Values(rows.map((row) => header.sheet.rows[row]?.[i])));
  const covers = (keys: Set<string>, { distinct }: Values): boolean =>
    keys.size > 0 && [...distinct].filter((key) => keys.has(key)).length >= Math.min(keys.size, SAMPLE) / 2;
  // Small numbers are found in any column.
  const hasPlaces = columns.some((values) => covers(places, values) && (!values.areNumbers || values.areAllDifferent));
  const hasKey = columns.some((values) => values.areAllDifferent && values.filled === rows.length);
  const fits: Partial<Record<Kind, boolean>> = {
    machines: hasPlaces && hasKey,
    skills: hasPlaces && columns.length >= 2 && columns.some((values) => !values.areNumbers && !covers(places, values)),
    jobs:
      columns.some(
        (values) => (covers(jobs, values) && !values.areNumbers) || (covers(jobs, values) && values.areAllDifferent),
      ) &&
      hasKey &&
      columns.some((values) => (values.areDates || values.areNumbers) && !covers(jobs, values)),
    calendar: columns.filter((values) => values.areClocks).length >= 2 && columns.length <= 6,
  };
  return wanted.find((kind) => fits[kind]);
}
