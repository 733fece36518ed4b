// What the page holds, and what can be done to it. Whatever fails, the last good plan stays.
import type { Shop } from '@shopcrew/core-model';
import type { PlanOptions, Progress } from '@shopcrew/planner';
import { InputError, type InputFile, listNames, type Problem } from '@shopcrew/primitives';
import type { ReportData } from '@shopcrew/report';
import type { ParseOptions } from '@shopcrew/shop-io';
import type { FullReview, Mapping } from '@shopcrew/shop-tables';
import type { AdviceStep } from '@shopcrew/workforce-advice';
import { proxy, wrap } from 'comlink';
import { download, readFiles } from './files.ts';
import { forget, recall, remember } from './memory.ts';
import { typedFiles, type TypedTables } from './typed-tables.ts';
import type { Attempt, Engine, FileName } from './workers/engine.worker.ts';
import EngineWorker from './workers/engine.worker.ts?worker&inline';
import { Threads } from './workers/threads.ts';

export type Float = NonNullable<PlanOptions['float']>;

export interface Settings {
  read: ParseOptions;
  search: Pick<PlanOptions, 'goal' | 'timeLimit' | 'iterations' | 'seed'>;
}

/** A shop to plan, and how it differs from the one before. */
export interface Scenario {
  shop: Shop;
  float: Float;
  warnings: Problem[];
  change: string;
}

export interface Version extends Scenario {
  data: ReportData;
}

export interface State {
  settings: Settings;
  /** The files that were given last, good or bad, and how they are read. */
  files: InputFile[];
  review?: FullReview;
  answers: Record<string, string>;
  typed?: TypedTables;
  /** The mapping that the browser had kept for such files. */
  remembered?: Mapping;
  /** The browser has kept the present one. */
  isKept?: boolean;
  /** The review has changed since the plan was made, or there is no plan of these files yet. */
  isAhead: boolean;
  /** What was understood of the files that the plans come from. */
  source?: { names: string; notes: string[] };
  /** The first plan of those files, and each what-if since. */
  versions: Version[];
  /** A shop that was read, but that its people cannot run. It can still be changed. */
  unplanned?: Scenario;
  problems: Problem[];
  /** While work is under way. */
  activity?: { text: string; shop?: Shop; progress?: Progress };
}

export class Session {
  state: State = {
    settings: { read: {}, search: {} },
    files: [],
    answers: {},
    isAhead: false,
    versions: [],
    problems: [],
  };
  readonly #engine = wrap<Engine>(new EngineWorker());
  readonly #threads = proxy(new Threads());
  readonly #onChange: (state: State) => void;
  /** Counts requests. The results of any but the last are dropped. */
  #request = 0;

  constructor(onChange: (state: State) => void) {
    this.#onChange = onChange;
  }

  configure(settings: Settings): void {
    this.#set({ settings });
  }

  open(given: File[] | Promise<File[]>): void {
    void this.#perform('Reading…', async (take) => {
      const files = take({ value: await readFiles(await given) });
      this.#set({ files, review: undefined, answers: {}, typed: undefined, remembered: undefined, isKept: false });
      const { sheets, notes } = await this.#review(take);
      const known = notes.some((note) => note.startsWith('Used the mapping')) ? undefined : recall(sheets);
      if (known) {
        this.#set({ remembered: known.mapping, typed: this.state.review?.assumed.length ? known.typed : undefined });
      }
      await this.#planReview(known ? await this.#review(take) : this.state.review, take);
    });
  }

  /** Reads the last files again, with the present settings. */
  reopen(): void {
    void this.#perform('Reading…', async (take) => this.#planReview(await this.#review(take), take));
  }

  /** Shows what a choice would give, and plans nothing yet. */
  choose(id: string, value: string): void {
    // Of two columns that are given one role, the one chosen last is to keep it.
    const rivals = this.state.review?.sheets.find(({ columns }) => columns.some(({ role }) => role.id === id))?.columns;
    const ousted = new Set(
      rivals?.filter(({ role, isOnlyOne }) => isOnlyOne && role.value === value).map(({ role }) => role.id),
    );
    const kept = Object.entries(this.state.answers).filter(([other]) => !ousted.has(other));
    this.#set({ answers: Object.fromEntries([...kept, [id, value]]) });
    void this.#perform('Reading…', (take) => this.#review(take));
  }

  type(typed: TypedTables): void {
    this.#set({ typed, isAhead: true });
  }

  /** Takes what the review shows as the answers, and plans. The answers may raise new questions, which stop it. */
  confirm(): void {
    const shown = this.state.review?.questions.map(({ id, likeliest }): [string, string] => [id, likeliest]) ?? [];
    this.#set({ answers: { ...this.state.answers, ...Object.fromEntries(shown) } });
    void this.#perform('Reading…', async (take) => {
      const review = await this.#review(take);
      const { shop, sheets, mapping } = review;
      this.#set({ isKept: shop !== undefined && mapping !== null && remember(sheets, mapping, this.state.typed) });
      await this.#planReview(review, take);
    });
  }

  forget(): void {
    forget(this.state.review?.sheets ?? []);
    this.#set({ answers: {}, typed: undefined, remembered: undefined, isKept: false });
    this.reopen();
  }

  whatIf({ shop, ...rest }: Scenario, step?: AdviceStep): void {
    void this.#perform('Planning…', async (take) => {
      const changed = take(await (step ? this.#engine.apply(shop, step) : this.#engine.settle(shop)));
      const version = await this.#plan({ shop: changed, ...rest }, take);
      this.#set({ versions: [...this.state.versions, version], unplanned: undefined });
    });
  }

  undo(): void {
    this.#set({ versions: this.state.versions.slice(0, -1), problems: [] });
  }

  stop(): void {
    void this.#engine.stop();
  }

  async save(name: FileName | 'template'): Promise<void> {
    const data = this.state.versions.at(-1)?.data;
    const made = await (name === 'template' || !data ? this.#engine.template() : this.#engine.file(name, data));
    if ('value' in made) download(name === 'template' ? 'shop-template.xlsx' : name, made.value);
    else this.#set(made);
  }

  async saveMapping(): Promise<void> {
    const mapping = this.state.review?.mapping;
    if (mapping) download(...(await this.#engine.mappingFile(mapping)));
  }

  async #review(take: Take): Promise<FullReview> {
    const { files, settings, answers, typed, remembered } = this.state;
    const all = [...files, ...(typed ? typedFiles(typed) : [])];
    const review = take(await this.#engine.review(all, { ...settings.read, answers, mapping: remembered }));
    this.#set({ review, isAhead: true });
    return review;
  }

  /** It does nothing while the review has questions or problems. */
  async #planReview(review: FullReview | undefined, take: Take): Promise<void> {
    if (!review?.shop) return;
    const { shop, notes, warnings } = review;
    const source = { names: listNames(this.state.files.map(({ name }) => name)), notes };
    const scenario = { shop, warnings, float: 'auto' as const, change: '' };
    if (this.state.versions.length === 0) this.#set({ source, unplanned: scenario });
    const version = await this.#plan(scenario, take);
    this.#set({ source, versions: [version], unplanned: undefined, isAhead: false });
  }

  async #plan(scenario: Scenario, take: Take): Promise<Version> {
    const { shop, float, warnings } = scenario;
    const request = this.#request;
    const show = (progress?: Progress): void => {
      if (request === this.#request && this.state.activity) {
        this.#set({ activity: { text: 'Planning…', shop, progress } });
      }
    };
    show();
    const data = take(
      await this.#engine.plan(shop, { ...this.state.settings.search, float, warnings }, this.#threads, proxy(show)),
    );
    return { ...scenario, data };
  }

  async #perform(text: string, work: (take: Take) => Promise<unknown>): Promise<void> {
    const request = ++this.#request;
    this.stop();
    this.#set({ activity: { text }, problems: [] });
    let problems: Problem[] = [];
    try {
      await work((attempt) => {
        if (request !== this.#request) throw new Error('A later request has taken over');
        if ('problems' in attempt) throw new InputError(attempt.problems);
        return attempt.value;
      });
    } catch (error) {
      const unreadable = {
        place: 'The files',
        message: `They could not be read (${String(error)}).`,
        suggestion: 'Choose them again.',
      };
      problems = error instanceof InputError ? error.problems : [unreadable];
    }
    if (request === this.#request) {
      this.#set({
        activity: undefined,
        problems: problems.length > 0 || !this.state.isAhead ? problems : (this.state.review?.problems ?? []),
      });
    }
  }

  #set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.#onChange(this.state);
  }
}

/** Returns an attempt's value. Throws if it failed, or if a later request has taken over. */
type Take = <T>(attempt: Attempt<T>) => T;
