// A field is what a column can hold. Its one description has its headings, the type of its values and how it is written.
import type { OutputCell } from '@shopcrew/spreadsheet/write';

/** The types whose values need no more than their own cells. */
export type ParsedType = 'name' | 'shopTime' | 'wallTime';

/** The type of a field's values chooses their parser, the units that a mapping may give, and the test of a likely heading. */
export type ValueType =
  | ParsedType
  | 'work'
  | 'timeOrShare'
  | 'markOrLead'
  | 'speed'
  | 'urgency'
  | 'links'
  | 'periodEnd'
  | 'lastDay'
  | 'length';

/**
 * A column of the workbooks that we write. `always` is in each, `usual` in the template even if it is blank, and `rare` only
 * if it is not. A list of names becomes one cell where it can.
 */
export type Written<Row> = [
  position: number,
  heading: string,
  shown: 'always' | 'usual' | 'rare',
  cell: (row: Row) => OutputCell | string[] | undefined,
];

interface Described<Row> {
  /** For whoever chooses a column's role. */
  meaning: string;
  /** Whole headings, as `wordOf` spells them. `(unit)` is a unit alone. An earlier one wins when a table has two. */
  usual?: string;
  /** Less usual ones, and those in other languages. They fill only what the usual ones leave empty. */
  further?: string;
  /** Words within a heading. They count only where the values bear them out. */
  pattern?: RegExp;
  /** Several columns of one table may hold it. */
  repeats?: true;
  written?: Written<Row>[];
}

/** The value of a field that `isStored` is parsed by its type, and kept under the field's name. It needs no code of its own. */
export type FieldSpec<Row = never> = Described<Row> &
  ({ type?: ValueType; isStored?: never } | { type: ParsedType; isStored: true });

export interface TableSpec<Row = never> {
  meaning: string;
  /** Its name in the workbooks that we write. */
  sheet?: string;
  fields: Record<string, FieldSpec<Row>>;
  /** The headings of what this table may ask for, and is not read from it. */
  unplanned?: Partial<Record<ExtraRole, RegExp>>;
  /** Of two fields that a heading fits, the earlier here wins. Those that are not named follow in their own order. */
  precedence?: string;
}

/**
 * A column of any table may be given these roles. It is read where the table has a field of that name, and is otherwise named
 * in a warning, and left out.
 */
export const EXTRAS = {
  wait: 'a wait after a step',
  move: 'time to move between steps',
  outside: 'work that is done outside',
  unattended: 'time that needs no person',
  family: 'families or changeovers',
  options: 'other machines for a step',
  weight: 'a weight or priority',
  after: 'work that must be complete first',
  shift: 'shifts or hours of their own',
  away: 'leave or downtime',
  efficiency: 'a speed or efficiency',
  setter: 'who may set a machine up',
  overlap: 'overlapping steps or split lots',
  crew: 'several people or machines on a step',
  lockedStart: 'a locked start',
  tool: 'tools or materials to wait for',
};

export type ExtraRole = keyof typeof EXTRAS;
