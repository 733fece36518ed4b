// Finds which sheet is which table. What the user has said decides; then a sheet's name, if it is one of ours; then its
// headings; and where those are unknown, its values.
import { listNames, quote } from '@shopcrew/primitives';
import { type Kind, KIND_CHOICES, readHeading } from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';
import { extraSheet } from '../headings/extras.ts';
import { CLASSES, evidenceFor, isRoster, kindByValues, type Names } from './evidence.ts';
import { firstWordsHeader, headingsOf } from './headers.ts';
import { ProposedTable } from './proposed-table.ts';
import { doubtMatrix, doubtUnread, extraOf, type SheetDoubt } from './sheet-doubts.ts';
import { hintsAt, kindNamed, namesBreaks } from './sheet-names.ts';
import type { Match, Source } from './source.ts';

/** Every sheet that looks like one of these is read: leave beside downtime, or a matrix for each group. */
const JOINED: Kind[] = ['away', 'changeovers'];

export class SheetFinder {
  readonly names: Names = {
    places: new Set(),
    used: new Set(),
    jobs: new Set(),
    steps: new Set(),
    isRouting: false,
    hasTools: false,
  };
  readonly tables: ProposedTable[] = [];
  readonly #left: Set<Source>;

  constructor(sources: Source[]) {
    this.#left = new Set(sources);
  }

  /** The sheets that are none of our tables. */
  get leftOver(): Source[] {
    return [...this.#left];
  }

  of(kind: Kind): ProposedTable[] {
    return this.tables.filter((table) => table.kind === kind);
  }

  /** Takes the sheets that hold this table. */
  take(kind: Kind): ProposedTable[] {
    const said = this.leftOver.filter((source) => this.#said(source) === kind);
    for (const source of said) this.#accept(this.#match(source, kind));
    const isFound = this.of(kind).length > 0;
    const likeliest = isFound ? [] : this.#likeliest(kind);
    if (likeliest.length > 1) this.#chooseAmong(kind, likeliest);
    else if (likeliest.length === 1) this.#accept(likeliest[0]);
    else if (!isFound) this.#takeIncomplete(kind);
    const breaks = kind === 'calendar' ? this.#open.filter(({ sheet }) => namesBreaks(sheet.name)) : [];
    for (const match of breaks.map((source) => this.#match(source, kind))) {
      if (match.missing.length === 0) this.#accept(match);
    }
    for (const match of kind === 'skills' ? this.#open.map((source) => this.#match(source, kind)) : []) {
      if (match.missing.length === 0 && isRoster(new ProposedTable(match), this.of(kind))) this.#accept(match);
    }
    return this.of(kind);
  }

  /** A sheet whose headings are unknown may still be a table that is missing, by the names and times in it. */
  takeByValues(isForeign: boolean): void {
    for (const source of this.#open) {
      const header = firstWordsHeader(source.headers);
      const isOther = kindNamed(source.sheet.name) ?? extraSheet(readHeading(source.sheet.name));
      const wanted = (['machines', 'skills', 'jobs', 'calendar'] as const).filter((kind) => this.of(kind).length === 0);
      const kind = header && !isOther ? kindByValues(header, this.names, wanted) : undefined;
      if (!kind) continue;
      const message = `Its headings are unknown, but its values look like the ${kind} table.`;
      const isNeeded =
        isForeign || kind === 'machines' || kind === 'skills' || (kind === 'jobs' && this.names.isRouting);
      if (isNeeded) this.#accept(this.#match(source, kind), { level: 'ask', message: `${message} What is it?` });
      else this.#decide(source, 'ignore', { message, done: 'It was left out.', among: [kind] });
    }
  }

  /** Says of each sheet that is left whether leaving it out may change the plan. */
  finish(): void {
    for (const source of this.leftOver) {
      const unplanned = extraOf(source);
      const hasData = source.headers.length > 1;
      const twin = [...new Set(this.tables.map(({ kind }) => kind))].find((kind) => {
        const evidence = hasData && kind !== 'settings' && evidenceFor(this.#match(source, kind), this.names);
        return evidence && evidence !== 'bare';
      });
      let doubt: SheetDoubt | undefined;
      if (twin) {
        const message = `${source.sheet.isHidden ? 'This hidden sheet' : 'It'} looks like the ${twin} table too.`;
        doubt = { message, done: `Only ${this.#listOf(twin)} was read.`, among: [twin] };
      } else if (hasData && unplanned) {
        doubt = doubtUnread(unplanned);
      }
      this.#decide(source, 'ignore', doubt);
    }
  }

  /** The sheets that nobody has spoken for. */
  get #open(): Source[] {
    return this.leftOver.filter((source) => this.#said(source) === undefined && source.decisions.made.size === 0);
  }

  #said({ decisions }: Source): string | undefined {
    const said = decisions.said(['is']);
    return said && decisions.check(['is'], said, KIND_CHOICES);
  }

  #listOf(kind: Kind): string {
    return listNames(this.of(kind).map(({ source }) => quote(source.sheet.name)));
  }

  #match(source: Source, kind: Kind): Match {
    const best = source.bestMatch(kind, this.names.places);
    if (best.missing.length === 0) return best;
    if (kind === 'holidays') {
      // A list of dates needs no heading.
      const first = source.headers.at(0);
      const header =
        firstWordsHeader(source.headers) ??
        (first && { ...first, row: first.row - 1, headings: headingsOf(first.headings.map(() => '')) });
      const match = header ? source.matchAt(kind, header, this.names.places) : best;
      const dates = new ProposedTable(match).free.find(({ values }) => values.areDates);
      return dates ? { ...match, roles: match.roles.with(dates.index, 'date'), missing: [] } : best;
    }
    // One known word further down is more likely a value than a heading.
    const plain = firstWordsHeader(source.headers);
    const isWeak = best.roles.filter(Boolean).length < 2 && !best.header.isTurned;
    return plain && isWeak ? source.matchAt(kind, plain, this.names.places) : best;
  }

  #likeliest(kind: Kind): Match[] {
    const rated = this.#open.map((source) => {
      const match = this.#match(source, kind);
      return { match, evidence: evidenceFor(match, this.names) };
    });
    const all = rated.filter(({ evidence }) => evidence);
    const shown = all.filter(({ match, evidence }) => !match.source.sheet.isHidden && evidence !== 'bare');
    const pool = shown.length > 0 ? all.filter(({ match }) => !match.source.sheet.isHidden) : all;
    if (JOINED.includes(kind)) return pool.map(({ match }) => match);
    const surest = CLASSES.find((each) => pool.some(({ evidence }) => evidence === each));
    const matches = pool.filter(({ evidence }) => evidence === surest).map(({ match }) => match);
    const exact = matches.filter(({ source }) => wordOf(source.sheet.name) === kind);
    return exact.length === 1 ? exact : matches;
  }

  /** Sheets of skills with no person in common are teams of one shop. Otherwise the user must say. */
  #chooseAmong(kind: Kind, matches: Match[]): void {
    const people = matches.flatMap((match) =>
      [...new ProposedTable(match).keysIn('worker')].filter((key) => !/total|trained|required/.test(key)),
    );
    const areParts =
      kind === 'holidays' || JOINED.includes(kind) || (kind === 'skills' && new Set(people).size === people.length);
    const sheets = listNames(matches.map(({ source }) => quote(source.sheet.name)));
    const doubt: SheetDoubt = {
      level: 'ask',
      message: `${sheets} all look like the ${kind} table. Is this one to be read?`,
      among: [kind, 'ignore'],
    };
    const best = matches.find(({ source }) => hintsAt(kind, source.sheet.name)) ?? matches[0];
    for (const match of matches) {
      if (areParts) this.#accept(match);
      else if (match === best) this.#accept(match, doubt);
      else this.#decide(match.source, 'ignore', doubt);
    }
  }

  /** A sheet with the table's name is that table, whatever it lacks. And there must be operations somewhere. */
  #takeIncomplete(kind: Kind): void {
    const matches = this.#open.filter(({ headers }) => headers.length > 0).map((source) => this.#match(source, kind));
    const named = matches.find(({ source }) => (source.profile?.entry.is ?? kindNamed(source.sheet.name)) === kind);
    if (named) this.#accept(named);
    if (named ?? kind !== 'operations') return;
    const isOtherTable = ({ source }: Match): boolean =>
      ![undefined, 'jobs'].includes(source.profile?.entry.is ?? kindNamed(source.sheet.name)) ||
      (['machines', 'skills', 'calendar'] as const).some(
        (other) =>
          evidenceFor(source.bestMatch(other), this.names) === 'usual' && source.bestMatch(kind).missing.length > 1,
      );
    const size = ({ source, header }: Match): number => source.sheet.rows.length * header.headings.length;
    const rank = (match: Match): number => match.score + 2 * Number(hintsAt(kind, match.source.sheet.name));
    const possible = matches
      .filter((match) => match.header.headings.length >= 3 && !isOtherTable(match))
      .filter((match) => new ProposedTable(match).columns.some(({ values }) => values.areLengths))
      .sort((a, b) => rank(b) - rank(a) || size(b) - size(a));
    if (possible.length === 0) return;
    const isSure = possible.length === 1 || (possible[0].missing.length === 1 && rank(possible[0]) > rank(possible[1]));
    const message = 'No sheet has the usual headings of the operations. Is it this one?';
    this.#accept(possible[0], isSure ? undefined : { level: 'ask', message });
  }

  #accept(match: Match, doubt?: SheetDoubt): void {
    const { source, kind } = match;
    const isHidden = source.sheet.isHidden === true && (kind === 'operations' || kind === 'jobs');
    const hidden: SheetDoubt = {
      message: 'This sheet is hidden.',
      done: `It was read as the ${kind}.`,
      among: ['ignore'],
    };
    this.#decide(source, kind, doubt ?? (isHidden ? hidden : doubtMatrix(match)));
    this.#left.delete(source);
    if (source.profile?.entry.is === kind) {
      const { units, words, marks, rules } = source.profile.entry;
      source.decisions.followProfile({ units, words, marks, rules });
    }
    this.tables.push(new ProposedTable(match));
  }

  #decide({ decisions, sheet }: Source, guess: Kind | 'ignore', doubt?: SheetDoubt): void {
    decisions.decide({ path: ['is'], choices: KIND_CHOICES, guess, doubt: doubt && { ...doubt, place: sheet.place } });
  }
}
