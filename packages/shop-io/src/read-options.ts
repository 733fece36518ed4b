import { checkOptions, oneOf, type Rule, textList } from '@shopcrew/primitives';
import type { TableOptions } from '@shopcrew/shop-tables';

export interface ReadOptions extends TableOptions {
  /** For a benchmark file: make the shop one group with this many workers. Default: a worker at every machine. */
  workers?: number;
  /** People, or whole worker groups, to leave out. */
  absent?: readonly string[];
}

const RULES: Record<keyof ReadOptions, Rule> = {
  workers: (value) => (typeof value === 'number' ? undefined : 'Give a number.'),
  absent: textList,
  start: (value) => (typeof value === 'string' ? undefined : 'Write it as 2027-03-01T08:00.'),
  unit: oneOf(['seconds', 'minutes', 'hours', 'days']),
  dateOrder: oneOf(['dmy', 'mdy']),
  decimal: oneOf(['point', 'comma']),
  minLevel: (value) => (typeof value === 'number' && value >= 0 ? undefined : 'Use a level of 0 or more.'),
  columns: (value) =>
    typeof value === 'object' && value !== null ? textList(Object.values(value)) : 'Give fields by heading.',
};

export function checkReadOptions(options: unknown): void {
  checkOptions(options, RULES);
}
