// What the page holds, and what can be done to it. Whatever fails, the last good plan stays.
import type { Shop } from '@shopcrew/core-model';
import type { PlanOptions, Progress } from '@shopcrew/planner';
import { InputError, type InputFile, listNames, type Problem } from '@shopcrew/primitives';
import type { ReportData } from '@shopcrew/report';
import type { ReadOptions } from '@shopcrew/shop-io';
import type { HeadingChoices } from '@shopcrew/shop-tables';
import type { AdviceStep } from '@shopcrew/workforce-advice';
import { proxy, wrap } from 'comlink';
import { download, readFiles } from './files.ts';
import type { Attempt, Engine, FileName } from './workers/engine.worker.ts';
import EngineWorker from './workers/engine.worker.ts?worker&inline';
import { Threads } from './workers/threads.ts';

export type Float = NonNullable<PlanOptions['float']>;

export interface Settings {
  read: ReadOptions;
  search: Pick<PlanOptions, 'timeLimit' | 'iterations' | 'seed'>;
}

/** A shop to plan, and how it differs from the one before. */
export interface Scenario {
  shop: Shop;
  float: Float;
  change: string;
}

export interface Version extends Scenario {
  data: ReportData;
}

export interface State {
  settings: Settings;
  /** The files that were given last, good or bad, and their headings. */
  files: InputFile[];
  choices?: HeadingChoices;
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
  state: State = { settings: { read: {}, search: {} }, files: [], versions: [], problems: [] };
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
    void this.#perform('Reading…', async (take) => this.#openFiles(await readFiles(await given), take));
  }

  /** Reads the last files again, with the present settings. Another encoding changes their headings too. */
  reopen(): void {
    void this.#perform('Reading…', (take) => this.#openFiles(this.state.files, take));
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

  async #openFiles(files: InputFile[], take: Take): Promise<void> {
    const found = await this.#engine.headings(files, this.state.settings.read);
    const choices = 'value' in found ? found.value : undefined;
    // A heading that was mapped for other files would be refused if these lack it.
    const { read, search } = this.state.settings;
    const columns = Object.entries(read.columns ?? {}).filter(([heading]) =>
      choices?.headings.some(({ text }) => text === heading),
    );
    take({ value: undefined });
    this.#set({ files, choices, settings: { search, read: { ...read, columns: Object.fromEntries(columns) } } });
    await this.#readAndPlan(take);
  }

  async #readAndPlan(take: Take): Promise<void> {
    const { files, settings, versions } = this.state;
    const { shop, notes } = take(await this.#engine.read(files, settings.read));
    const source = { names: listNames(files.map(({ name }) => name)), notes };
    const scenario = { shop, float: 'auto' as const, change: '' };
    if (versions.length === 0) this.#set({ source, unplanned: scenario });
    const version = await this.#plan(scenario, take);
    this.#set({ source, versions: [version], unplanned: undefined });
  }

  async #plan(scenario: Scenario, take: Take): Promise<Version> {
    const { shop, float } = scenario;
    const request = this.#request;
    const show = (progress?: Progress): void => {
      if (request === this.#request && this.state.activity) {
        this.#set({ activity: { text: 'Planning…', shop, progress } });
      }
    };
    show();
    const data = take(
      await this.#engine.plan(shop, { ...this.state.settings.search, float }, this.#threads, proxy(show)),
    );
    return { ...scenario, data };
  }

  async #perform(text: string, work: (take: Take) => Promise<void>): Promise<void> {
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
    if (request === this.#request) this.#set({ activity: undefined, problems });
  }

  #set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.#onChange(this.state);
  }
}

/** Returns an attempt's value. Throws if it failed, or if a later request has taken over. */
type Take = <T>(attempt: Attempt<T>) => T;
