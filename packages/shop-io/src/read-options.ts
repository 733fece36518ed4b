import { checkOptions, oneOf, type Rule, textList } from '@shopcrew/primitives';
import type { TableOptions } from '@shopcrew/shop-tables';
import { encodingNamed } from './decode.ts';

export interface ParseOptions extends TableOptions {
  /** For a benchmark file: make the shop one group with this many workers. Default: a worker at every machine. */
  workers?: number;
  /** People, or whole worker groups, to leave out: `Ana` for the whole plan, or `Ana=2027-03-04..2027-03-05`. */
  absent?: readonly string[];
  /** Machines, or whole machine groups, that are down, written the same way. */
  down?: readonly string[];
  /** Of text that is not UTF-8 or UTF-16: a name such as `shift_jis`, or a code page such as `1250`. Default: 1252. */
  encoding?: string;
}

const RULES: Record<keyof ParseOptions, Rule> = {
  workers: (value) => (typeof value === 'number' ? undefined : 'Give a number.'),
  absent: textList,
  down: textList,
  encoding: (value) =>
    typeof value === 'string' && encodingNamed(value)
      ? undefined
      : 'Give a Windows code page such as 1250 or 932, or a name such as iso-8859-2.',
  start: (value) => (typeof value === 'string' ? undefined : 'Write it as 2027-03-01T08:00.'),
  unit: oneOf(['seconds', 'minutes', 'hours', 'days']),
  dateOrder: oneOf(['dmy', 'mdy']),
  decimal: oneOf(['point', 'comma']),
  minLevel: (value) => (typeof value === 'number' && value >= 0 ? undefined : 'Use a level of 0 or more.'),
  columns: (value) =>
    typeof value === 'object' && value !== null ? textList(Object.values(value)) : 'Give fields by heading.',
  answers: (value) =>
    typeof value === 'object' && value !== null ? textList(Object.values(value)) : 'Give choices by question.',
  mapping: (value) => (typeof value === 'object' && value !== null ? undefined : 'Give a mapping.'),
  strict: (value) => (typeof value === 'boolean' ? undefined : 'Give true or false.'),
};

export function checkReadOptions(options: unknown): void {
  checkOptions(options, RULES);
}
