// The plans: the first, and each change, which goes on from the plan before it and can be undone.
import { type Plan, type Shop, workerNames } from '@shopcrew/core-model';
import type { PlanOptions, Progress } from '@shopcrew/engine-core';
import type { Problem } from '@shopcrew/primitives';
import type { PlanSettings } from '@shopcrew/shop-tables';
import { proxy } from 'comlink';
import type { Edit } from '../workers/edit-shop.ts';
import type { Order } from '../workers/place-order.ts';
import { Threads } from '../workers/threads.ts';
import { goalOf, rosterOf } from './plan-settings.ts';
import type { Float, Scenario, Version } from './state.ts';
import type { Store, Turn } from './store.ts';

export interface Proposal {
  /** In words. */
  change: string;
  edit: Edit;
  /** Each is by default that of the present plan. */
  float?: Float;
  settings?: PlanSettings;
  from?: Plan;
}

/** What went wrong, or undefined if a later request has taken over. */
export type Outcome = Promise<Problem[] | undefined>;

/** A change may split a team into single people. Those of a team that floats float still. */
function floatIn(shop: Shop, float: Float, before: Plan | undefined): Float {
  if (typeof float === 'string') return float;
  const teams = new Set(shop.workerGroups.map(({ id }) => id));
  const known = new Set([...teams, ...workerNames(shop)]);
  const singled = before?.workers.filter(({ id, workerGroup }) => float.includes(workerGroup) && teams.has(id)) ?? [];
  const names = new Set([...float.filter((name) => known.has(name)), ...singled.map(({ id }) => id)]);
  return names.size > 0 ? [...names] : 'auto';
}

function isTimeOff(edit: Edit): boolean {
  return 'changes' in edit && edit.changes.length === 1 && ['leave', 'down'].includes(edit.changes[0].kind);
}

export class Planning {
  readonly #store: Store;
  readonly #threads = proxy(new Threads());

  constructor(store: Store) {
    this.#store = store;
  }

  first(scenario: Scenario, turn: Turn): Promise<Version> {
    return this.#plan(scenario, this.#chosen(scenario.shop), undefined, turn);
  }

  whatIf(base: Scenario, proposal: Proposal): Outcome {
    return this.#store.attempt('Planning…', (turn) => this.#change(base, proposal, turn));
  }

  /** For advice, which has no form beside which a problem could stand. */
  apply(base: Scenario, proposal: Proposal): void {
    this.#store.perform('Planning…', (turn) => this.#change(base, proposal, turn));
  }

  addOrder(order: Order, change: string): Outcome {
    return this.#store.attempt('Planning…', async (turn) => {
      const { versions } = this.#store.state;
      const base = versions[versions.length - 1];
      const { float, warnings, shop, data } = base;
      const options = this.#options(base, data.plan);
      const onProgress = this.#watch('Fitting the order in…', shop, turn);
      const placed = turn.take(await this.#store.engine.order(data, order, options, this.#threads, onProgress));
      const version = { ...placed, shop: placed.data.shop, float, warnings, change };
      this.#add({ ...version, control: placed.quote.isQuiet ? undefined : await this.#control(base, version, turn) });
    });
  }

  /** In place of the plan for the wanted date, takes the one in which the new order delays nobody. */
  promiseQuietDate(change: string): void {
    this.#store.perform('Planning…', async ({ take }) => {
      const { versions } = this.#store.state;
      const { quote, float, warnings } = versions[versions.length - 1];
      if (!quote?.later) return;
      const data = take(await this.#store.engine.report(quote.later.shop, quote.later.plan));
      const promised = { shop: data.shop, data, float, warnings, change, quote: { isQuiet: true } };
      this.#store.set({ versions: versions.with(-1, promised) });
    });
  }

  advise(base: Version): void {
    const text = 'Trying moves…';
    this.#store.perform(text, async (turn) => {
      const { timeLimit, iterations, seed } = this.#store.state.settings.search;
      const onSecond = proxy((seconds: number) => turn.show({ text, shop: base.shop, seconds }));
      const options = { timeLimit, iterations, seed };
      const advice = turn.take(await this.#store.engine.advise(base.data, options, this.#threads, onSecond));
      const versions = this.#store.state.versions.map((each) => (each.data === base.data ? { ...each, advice } : each));
      this.#store.set({ versions });
    });
  }

  undo(): void {
    this.#store.set({ versions: this.#store.state.versions.slice(0, -1), problems: [] });
  }

  async #change(
    base: Scenario,
    { change, edit, float = base.float, settings, from }: Proposal,
    turn: Turn,
  ): Promise<void> {
    const { state, engine } = this.#store;
    const last = state.versions.at(-1);
    const present = last?.data.plan;
    const { shop, warnings } = turn.take(await engine.edit(base.shop, edit));
    const scenario = { shop, float: floatIn(shop, float, present), warnings: [...base.warnings, ...warnings], change };
    // Time off that hurts nobody is no reason to reorder the jobs.
    if (present && isTimeOff(edit)) {
      const data = turn.take(await engine.keep(shop, present, this.#options(scenario, present), this.#threads));
      if (data) {
        this.#add({ ...scenario, change: `${change} It delays no job.`, data });
        return;
      }
    }
    const version = await this.#plan(scenario, settings ?? present ?? this.#chosen(shop), from ?? present, turn);
    const hasSameRules = float === base.float && version.data.plan.roster === present?.roster;
    const isSameShop = 'changes' in edit && edit.changes.length === 0 && hasSameRules;
    const control = last && !isSameShop ? await this.#control(last, version, turn) : undefined;
    const options = this.#options(scenario, version.data.plan);
    const data = control ? turn.take(await engine.offer(version.data, control, options, this.#threads)) : version.data;
    this.#add({ ...version, data, control });
  }

  /** A change is not lost if this fails. */
  async #control(before: Version, after: Version, { take, show }: Turn): Promise<Plan | undefined> {
    show({ text: 'Comparing…', shop: before.shop });
    const options = this.#options(before, before.data.plan);
    const made = await this.#store.engine.control(before.data, after.data.plan, options, this.#threads);
    return take('value' in made ? made : { value: undefined });
  }

  #add(version: Version): void {
    this.#store.set({ versions: [...this.#store.state.versions, version], unplanned: undefined });
  }

  async #plan(scenario: Scenario, settings: PlanSettings, from: Plan | undefined, turn: Turn): Promise<Version> {
    const { shop } = scenario;
    const options = this.#options(scenario, settings);
    const onProgress = this.#watch('Planning…', shop, turn);
    const data = turn.take(await this.#store.engine.plan(shop, from, options, this.#threads, onProgress));
    return { ...scenario, data };
  }

  #chosen(shop: Shop): PlanSettings {
    const { state } = this.#store;
    return { goal: goalOf(state), roster: rosterOf(state, shop) };
  }

  #options({ float, warnings }: Scenario, { goal, roster }: PlanSettings): PlanOptions {
    return { ...this.#store.state.settings.search, goal, roster, float, warnings };
  }

  #watch(text: string, shop: Shop, { show }: Turn): (progress: Progress) => void {
    show({ text, shop });
    return proxy((progress: Progress) => show({ text, shop, progress, seconds: progress.seconds }));
  }
}
