// One reading of a planner's tables: propose a mapping, apply it, and say what is sure, what is warned of and what is asked.
import { InputError, listNames, type Problem, type Question, quote } from '@shopcrew/primitives';
import {
  Answers,
  type Applied,
  applyTables,
  type Context,
  Decisions,
  type Doubt,
  Findings,
  type Mapping,
  startOption,
  type TableMapping,
  type TableOptions,
} from '@shopcrew/shop-tables';
import { keyOf, type Sheet, textOf } from '@shopcrew/spreadsheet';
import { decideTables } from './commit.ts';
import { asProblem, asQuestion, asWarning, type Doubted } from './doubts.ts';
import { proposeTables } from './propose.ts';
import { ColumnOption } from './sheets/column-option.ts';
import { attachEntries } from './sheets/entries.ts';
import { attachOwnMapping, isOwnWorkbook } from './sheets/own-workbook.ts';
import { SheetFinder } from './sheets/sheets.ts';
import { Source } from './sheets/source.ts';
import { GUESSES } from './words/guesses.ts';

const MOST_LISTED = 30;

/** A sheet is called by its name, unless another has the same. */
function labelsOf(sheets: Sheet[]): string[] {
  const seen = new Map<string, number>();
  return sheets.map(({ name }) => {
    const number = (seen.get(keyOf(name)) ?? 0) + 1;
    seen.set(keyOf(name), number);
    return number === 1 ? name : `${name} (${number})`;
  });
}

function isAboutColumns({ path }: Doubted): boolean {
  return ['is', 'columns', 'units'].includes(path[0]);
}

export class Reading {
  readonly sources: Source[];
  readonly finder: SheetFinder;
  readonly context: Context;
  /** What the tables give if each open question has its likeliest answer. */
  readonly applied: Applied | undefined;
  readonly #answers: Answers;
  #thrown: InputError | undefined;
  #unusedEntries: TableMapping[] = [];

  /** `place` names the tables as a whole. */
  constructor(sheets: Sheet[], place: string, given: TableOptions) {
    const options = { ...given, minLevel: given.minLevel ?? given.mapping?.minLevel };
    const flags = new ColumnOption(options.columns);
    const labels = labelsOf(sheets);
    this.#answers = new Answers(options.answers);
    this.sources = sheets.map((sheet, i) => new Source(sheet, labels[i], this.#answers, flags));
    this.finder = new SheetFinder(this.sources);
    const decisions = new Decisions('', this.#answers);
    const { dateOrder, decimal, rules } = options.mapping ?? {};
    decisions.follow({ dateOrder, decimal, rules });
    const isLiteral = isOwnWorkbook(sheets);
    this.context = { findings: new Findings(), options, decisions, guesses: GUESSES, isLiteral };
    attachOwnMapping(this.sources, isLiteral);
    try {
      if (options.columns) {
        flags.bind(
          this.sources
            .flatMap((source) => [...source.headers, ...source.turnedHeaders])
            .flatMap(({ headings }) => headings),
        );
      }
      this.#unusedEntries = attachEntries(this.sources, options.mapping);
      proposeTables(this.finder, this.context);
      if (this.finder.of('operations').length === 0) this.#reportNoOperations(place);
      const start = startOption(options);
      const tables = decideTables(this.finder, this.context);
      this.applied = tables && applyTables(tables, this.context, place, start);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#thrown = error;
    }
  }

  /** Sheets first, then columns, then the rest, since the earlier answers change the later questions. */
  get doubts(): Doubted[] {
    const stage = ({ path }: Doubted): number => ['is', 'columns'].concat(path[0]).indexOf(path[0]);
    return [...this.sources.map(({ decisions }) => decisions), this.context.decisions]
      .flatMap(({ made }) => [...made.values()])
      .filter((decision): decision is Doubted => decision.doubt !== undefined)
      .sort((a, b) => stage(a) - stage(b));
  }

  /** The doubts that must be settled before there is a shop. Those that may rest on a wrong guess at a column wait. */
  get open(): Doubted[] {
    const open = this.doubts.filter(({ doubt }) => this.isOpen(doubt));
    // Nothing else is worth asking until it is known where the operations are.
    const first = open.find(
      ({ path, value }) => path[0] === 'is' && value === 'operations' && !this.context.options.strict,
    );
    if (first) return open.filter(({ doubt }) => doubt.message === first.doubt.message);
    return this.#isUnsound ? open.filter(isAboutColumns) : open;
  }

  get questions(): Question[] {
    return this.open.slice(0, MOST_LISTED).map(asQuestion);
  }

  get warned(): Doubted[] {
    const warned = this.doubts.filter(({ doubt }) => !this.isOpen(doubt));
    return this.#isUnsound ? warned.filter(isAboutColumns) : warned;
  }

  get warnings(): Problem[] {
    const shared = this.#sharedHeadings;
    return this.warned.map((decision) => asWarning(decision, shared));
  }

  /** What is wrong, and would be whatever the answers. */
  get faults(): Problem[] {
    const problems = [...(this.#thrown?.problems ?? []), ...this.context.findings.problems];
    return this.#isUnsound ? problems.filter(({ place }) => /^(option `|mapping)/.test(place)) : problems;
  }

  /** Why there is no shop yet. Undefined if there is one. */
  get error(): InputError | undefined {
    const shared = this.#sharedHeadings;
    const problems = [
      ...this.faults,
      ...this.open.slice(0, MOST_LISTED + 1).map((decision) => asProblem(decision, shared)),
    ];
    if (problems.length === 0) return undefined;
    return new InputError(
      problems.slice(0, MOST_LISTED),
      problems.length > MOST_LISTED || this.#thrown?.truncated,
      this.questions,
    );
  }

  get notes(): string[] {
    const profiles = this.finder.tables.flatMap(
      ({ hasProfile, source }) => (hasProfile ? source.profile?.name : undefined) ?? [],
    );
    const { unused } = this.#answers;
    const { tables = [] } = this.context.options.mapping ?? {};
    return [
      this.applied?.summary,
      profiles.length > 0 && `The headings are those of ${listNames([...new Set(profiles)])}.`,
      ...this.context.findings.notes,
      tables.length > 0 && this.#unusedEntries.length === tables.length && 'The mapping is about none of these tables.',
      unused.length > 0 && `No question is called ${listNames(unused.map(quote))}, so that answer was not used.`,
    ].filter((note) => typeof note === 'string');
  }

  /** All that was decided, with `?` for what is open, and all that the given mapping said besides. */
  get mapping(): Mapping {
    const { options, decisions } = this.context;
    const isOpen = (doubt: Doubt): boolean => this.isOpen(doubt);
    const tables = this.sources.map((source): TableMapping => {
      const entry = source.decisions.toMapping(isOpen) as TableMapping;
      const { is, columns, units, words, marks, names, rows } = entry;
      const rules = columns && { ...entry.rules, newHeadings: 'ask' };
      return { sheet: source.sheet.name, is, columns, units, words, marks, names, rows, rules };
    });
    const { dateOrder, decimal, rules } = decisions.toMapping(isOpen) as Partial<Mapping>;
    const mapping = {
      version: 1,
      name: options.mapping?.name,
      comment: options.mapping?.comment,
      dateOrder: options.dateOrder ?? dateOrder,
      decimal: options.decimal ?? decimal,
      minLevel: options.minLevel,
      rules,
      tables: [...tables, ...this.#unusedEntries],
    };
    return JSON.parse(JSON.stringify(mapping)) as Mapping;
  }

  isOpen({ level }: Doubt): boolean {
    return level === 'ask' || this.context.options.strict === true;
  }

  /** Whether a sheet or a column has only been guessed at, so that what its rows seem to say means nothing yet. */
  get #isUnsound(): boolean {
    return this.doubts.some(({ path, doubt }) => doubt.level === 'ask' && (path[0] === 'is' || path[0] === 'columns'));
  }

  get #sharedHeadings(): Set<string> {
    const names = this.finder.tables.flatMap(({ columns }) => columns.map(({ heading }) => heading.name));
    const counts = new Map<string, number>();
    for (const name of names) counts.set(keyOf(name), (counts.get(keyOf(name)) ?? 0) + 1);
    return new Set(names.filter((name) => counts.get(keyOf(name)) !== 1));
  }

  #reportNoOperations(place: string): void {
    const found = this.finder.tables.map(({ source, kind }) => `${quote(source.sheet.name)} as the ${kind}`);
    const others = this.finder.leftOver.slice(0, 4).map(({ sheet }) => {
      const first = sheet.rows.find((row) => row?.some(textOf)) ?? [];
      return `${quote(sheet.name)} (${listNames(first.map(textOf).filter(Boolean), 5) || 'empty'})`;
    });
    this.context.findings.problem(
      place,
      [
        'The operations table is missing.',
        found.length > 0 && `Recognised ${listNames(found)}.`,
        others.length > 0 && `Not recognised: ${others.join('; ')}.`,
      ]
        .filter(Boolean)
        .join(' '),
      'Add a sheet or file "operations" with these columns: job; machine or group; duration. `shopcrew init` writes a workbook with every table, to start from.',
    );
  }
}
