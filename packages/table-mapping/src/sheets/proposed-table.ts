// A table whose columns are still being decided. The rules in this folder change it by what they see in the values.
import { quote } from '@shopcrew/primitives';
import {
  addTo,
  dataRows,
  type Decisions,
  type Doubt,
  fieldOf,
  type Header,
  type Heading,
  isRun,
  type Kind,
  MINUTES,
  placeOfColumn,
  type Role,
  slotOf,
  type UnitName,
  type ValueType,
} from '@shopcrew/shop-tables';
import { keyOf, textOf } from '@shopcrew/spreadsheet';
import { candidatesFor, RANK } from '../headings/match.ts';
import { type Match, missingFrom, type Origin, type Source } from './source.ts';
import { Values } from './values.ts';

/** Proposing looks at no more rows than this. */
const SAMPLE = 3000;

export type ColumnDoubt = Omit<Doubt, 'place'>;

export class ProposedColumn {
  readonly index: number;
  readonly heading: Heading;
  readonly place: string;
  /** Who settled its role, if anyone did. The rules cannot change it then. */
  readonly origin: Origin | undefined;
  role: Role | undefined;
  doubt: ColumnDoubt | undefined;
  readonly #table: ProposedTable;
  #values: Values | undefined;
  #keys: string[] | undefined;

  constructor(table: ProposedTable, { header, known, roles }: Match, index: number) {
    this.#table = table;
    this.index = index;
    this.heading = header.headings[index];
    this.place = placeOfColumn(header, index);
    this.origin = known[index]?.origin;
    this.role = roles[index];
  }

  get values(): Values {
    const { header, rows } = this.#table;
    this.#values ??= new Values(rows.map((row) => header.sheet.rows[row]?.[this.index]));
    return this.#values;
  }

  /** Those of every row, and not only of the sample. */
  get keys(): string[] {
    const { sheet, row } = this.#table.header;
    this.#keys ??= [...new Set(sheet.rows.slice(row + 1).map((cells) => cells?.[this.index]))]
      .map(textOf)
      .filter(Boolean)
      .map(keyOf);
    return this.#keys;
  }

  /** Its numbers as minutes. */
  get minutes(): number[] {
    const unit = MINUTES[this.heading.unit ?? this.#table.usualUnit];
    return this.values.numbers.map((number) => number * unit);
  }

  get type(): ValueType | undefined {
    return fieldOf(this.#table.kind, this.role)?.type;
  }

  /** In quotes, for a message. */
  get quoted(): string {
    return quote(this.heading.name);
  }

  /** Whether its role comes from the user, or from one of the usual headings. */
  get isUsual(): boolean {
    const isUsual = candidatesFor(this.#table.kind, this.heading).some(
      ({ field, rank }) => rank < RANK.further && field === this.role,
    );
    return this.origin !== undefined || isUsual;
  }

  /** Whether its heading is one for that role. */
  mayBe(role: Role): boolean {
    return candidatesFor(this.#table.kind, this.heading).some(({ field }) => field === role);
  }
}

export class ProposedTable {
  readonly source: Source;
  readonly kind: Kind;
  readonly header: Header;
  readonly decisions: Decisions;
  readonly columns: ProposedColumn[];
  /** The first rows of data. */
  readonly rows: number[];
  /** By column: the unit of its times. */
  readonly units = new Map<number, string>();
  /** Most of what it needs has a heading that neither Shopcrew nor a flag knows. */
  isForeign = false;
  isRoster = false;
  /** Of times whose heading names none. */
  usualUnit: UnitName = 'minutes';
  /** The quantity of each sampled row's job, NaN where it has none. Undefined if no table has quantities. */
  quantities: number[] | undefined;

  constructor(match: Match) {
    const { source, kind, header, roles } = match;
    this.source = source;
    this.kind = kind;
    this.header = header;
    this.decisions = source.decisions;
    this.rows = dataRows(header, roles, SAMPLE);
    this.columns = header.headings.map((_, index) => new ProposedColumn(this, match, index));
  }

  get hasProfile(): boolean {
    return this.source.profile?.entry.is === this.kind;
  }

  /** The columns that hold something, and have no role yet. */
  get free(): ProposedColumn[] {
    return this.columns.filter(({ role, values }) => role === undefined && values.filled > 0);
  }

  get missing(): Role[][] {
    return missingFrom(
      this.kind,
      this.columns.map(({ role }) => role),
    );
  }

  get run(): ProposedColumn | undefined {
    return this.columns.find(({ role }) => isRun(role));
  }

  /** The first column that has one of the roles, in their order. */
  with(...roles: Role[]): ProposedColumn | undefined {
    return roles.map((role) => this.columns.find((column) => column.role === role)).find(Boolean);
  }

  all(...roles: Role[]): ProposedColumn[] {
    return this.columns.filter(({ role }) => role !== undefined && roles.includes(role));
  }

  /** Gives a column a role, and takes it from any other. It does nothing where that would undo what has been settled. */
  set(column: ProposedColumn, role: Role | undefined, doubt?: ColumnDoubt): void {
    const slot = role && slotOf(this.kind, role);
    const holder = this.columns.find(
      (other) => slot && other !== column && other.role && slotOf(this.kind, other.role) === slot,
    );
    const isFree = !column.origin || (column.origin === 'profile' && doubt?.level === 'ask');
    if (!isFree || holder?.origin) return;
    if (holder) this.set(holder, undefined);
    column.role = role;
    column.doubt = doubt;
  }

  /** Leaves a column out, with a warning. `among` are the roles that it may have after all. */
  leaveOut(column: ProposedColumn, message: string, among: readonly string[]): void {
    this.set(column, 'ignore', { message, done: 'It was left out.', among });
  }

  /** The keys in the columns of these roles, from every row. */
  keysIn(...roles: Role[]): Set<string> {
    return new Set(this.all(...roles).flatMap(({ keys }) => keys));
  }

  /** The positions in `rows` of each job's rows. A blank continues the job above. */
  byJob(column = this.with('job', 'part')): number[][] {
    const jobs = new Map<string, number[]>();
    let key = '';
    column?.values.texts.forEach((text, at) => {
      key = keyOf(text) || key;
      addTo(jobs, key, at);
    });
    return [...jobs.values()];
  }
}

/** Whether no job has two different values in the column. */
export function isSameInJobs({ values }: ProposedColumn, jobs: number[][]): boolean {
  return jobs.every((own) => new Set(own.map((at) => values.texts[at]).filter(Boolean)).size <= 1);
}

/** Whether the numbers rise down each job's rows. */
export function risesInJobs(numbers: number[], jobs: number[][]): boolean {
  return jobs.every((own) => own.every((at, i) => i === 0 || numbers[at] > numbers[own[i - 1]]));
}
