// From files to their first plan, through the review of how they are read.
import { listNames } from '@shopcrew/primitives';
import type { FullReview } from '@shopcrew/table-mapping';
import { readFiles } from '../files.ts';
import { forget, recall, remember } from '../memory.ts';
import { typedFiles, type TypedTables } from '../typed-tables.ts';
import type { Planning } from './planning.ts';
import type { Store, Turn } from './store.ts';

export class Intake {
  readonly #store: Store;
  readonly #planning: Planning;

  constructor(store: Store, planning: Planning) {
    this.#store = store;
    this.#planning = planning;
  }

  open(given: File[] | Promise<File[]>): void {
    const store = this.#store;
    store.perform('Reading…', async (turn) => {
      const files = turn.take({ value: await readFiles(await given) });
      store.set({ files, review: undefined, answers: {}, typed: undefined, remembered: undefined, isKept: false });
      const review = await this.#review(turn);
      const known = review.notes.some((note) => note.startsWith('Used the mapping'))
        ? undefined
        : recall(review.sheets);
      if (known) store.set({ remembered: known.mapping, typed: review.assumed.length > 0 ? known.typed : undefined });
      await this.#plan(known ? await this.#review(turn) : review, turn);
    });
  }

  /** Reads the last files again, with the present settings. */
  reopen(): void {
    this.#store.perform('Reading…', async (turn) => this.#plan(await this.#review(turn), turn));
  }

  /** Shows what a choice would give, and plans nothing yet. */
  choose(id: string, value: string): void {
    const { review, answers } = this.#store.state;
    // Of two columns that are given one role, the one chosen last is to keep it.
    const rivals = review?.sheets.find(({ columns }) => columns.some(({ role }) => role.id === id))?.columns;
    const ousted = new Set(
      rivals?.filter(({ role, isOnlyOne }) => isOnlyOne && role.value === value).map(({ role }) => role.id),
    );
    const kept = Object.entries(answers).filter(([other]) => !ousted.has(other));
    this.#store.set({ answers: Object.fromEntries([...kept, [id, value]]) });
    this.#store.perform('Reading…', (turn) => this.#review(turn));
  }

  type(typed: TypedTables): void {
    this.#store.set({ typed, isAhead: true });
  }

  /** Takes what the review shows as the answers, and plans. The answers may raise new questions, which stop it. */
  confirm(): void {
    const store = this.#store;
    const shown = store.state.review?.questions.map(({ id, likeliest }): [string, string] => [id, likeliest]) ?? [];
    store.set({ answers: { ...store.state.answers, ...Object.fromEntries(shown) } });
    store.perform('Reading…', async (turn) => {
      const review = await this.#review(turn);
      const { shop, sheets, mapping } = review;
      store.set({ isKept: shop !== undefined && mapping !== null && remember(sheets, mapping, store.state.typed) });
      await this.#plan(review, turn);
    });
  }

  forget(): void {
    forget(this.#store.state.review?.sheets ?? []);
    this.#store.set({ answers: {}, typed: undefined, remembered: undefined, isKept: false });
    this.reopen();
  }

  async #review({ take }: Turn): Promise<FullReview> {
    const { files, settings, answers, typed, remembered } = this.#store.state;
    const all = [...files, ...(typed ? typedFiles(typed) : [])];
    const review = take(await this.#store.engine.review(all, { ...settings.read, answers, mapping: remembered }));
    this.#store.set({ review, isAhead: true });
    return review;
  }

  /** It does nothing while the review has questions or problems. */
  async #plan({ shop, notes, warnings }: FullReview, turn: Turn): Promise<void> {
    if (!shop) return;
    const store = this.#store;
    const source = { names: listNames(store.state.files.map(({ name }) => name)), notes };
    const scenario = { shop, warnings, float: 'auto' as const, change: '' };
    if (store.state.versions.length === 0) store.set({ source, unplanned: scenario });
    const version = await this.#planning.first(scenario, turn);
    store.set({ source, versions: [version], unplanned: undefined, isAhead: false });
  }
}
