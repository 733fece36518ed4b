// What can be done on the page.
import { download } from '../files.ts';
import type { FileName } from '../workers/engine.worker.ts';
import { Intake } from './intake.ts';
import { Planning } from './planning.ts';
import type { Settings, State } from './state.ts';
import { Store } from './store.ts';

export class Session {
  readonly intake: Intake;
  readonly planning: Planning;
  readonly #store: Store;

  constructor(onChange: (state: State) => void) {
    this.#store = new Store(onChange);
    this.planning = new Planning(this.#store);
    this.intake = new Intake(this.#store, this.planning);
  }

  get state(): State {
    return this.#store.state;
  }

  configure(settings: Settings): void {
    this.#store.set({ settings });
  }

  stop(): void {
    this.#store.stop();
  }

  async save(name: FileName | 'template'): Promise<void> {
    const { engine } = this.#store;
    const data = this.state.versions.at(-1)?.data;
    const made = await (name === 'template' || !data ? engine.template() : engine.file(name, data));
    if ('value' in made) download(name === 'template' ? 'shop-template.xlsx' : name, made.value);
    else this.#store.set(made);
  }

  async saveMapping(): Promise<void> {
    const mapping = this.state.review?.mapping;
    if (mapping) download(...(await this.#store.engine.mappingFile(mapping)));
  }
}
