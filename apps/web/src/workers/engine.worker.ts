// Everything that could keep the page waiting: reading, planning and making files. It only calls the packages.
import type { Plan, Shop } from '@shopcrew/core-model';
import type { PlanOptions, Progress } from '@shopcrew/engine-core';
import { checkPlanOptions, planShop } from '@shopcrew/planner';
import type { InputFile } from '@shopcrew/primitives';
import { insightsOf, PLAN_FILES, type ReportData, reportFile } from '@shopcrew/report';
import reportPage from '@shopcrew/report-views/report.html?raw';
import {
  formatJson,
  formatMapping,
  loadWriters,
  MAPPING_NAME,
  type ParseOptions,
  parseReview,
} from '@shopcrew/shop-io';
import type { Mapping } from '@shopcrew/shop-tables';
import { findMoves, type FoundMoves } from '@shopcrew/workforce-advice';
import { expose, type Remote } from 'comlink';
import { attempt } from './attempt.ts';
import { controlPlan, offerControl } from './control.ts';
import { editShop } from './edit-shop.ts';
import { hostWith } from './host.ts';
import { keepPlan } from './keep-plan.ts';
import { type Order, placeOrder, type Quote } from './place-order.ts';
import type { Threads } from './threads.ts';

/** In milliseconds, for the report's bounds and advice: after a whole search, and after one that was stopped. */
const INSIGHTS_TAKE = { atMost: 4000, ifStopped: 1000 };

let running = new AbortController();

/** Stops the search before it. */
function newSearch(): AbortSignal {
  running.abort();
  running = new AbortController();
  return running.signal;
}

function report(shop: Shop, made: Plan): ReportData {
  const deadline =
    performance.now() + (made.stopped === 'interrupted' ? INSIGHTS_TAKE.ifStopped : INSIGHTS_TAKE.atMost);
  return { shop, plan: made, insights: insightsOf(shop, made, () => performance.now() > deadline) };
}

async function plan(
  shop: Shop,
  from: Plan | undefined,
  options: PlanOptions,
  threads: unknown,
  onProgress: (progress: Progress) => void,
): Promise<ReportData> {
  const host = hostWith(threads as Remote<Threads>);
  return report(shop, await planShop(shop, { ...options, signal: newSearch(), onProgress }, host, 'whole', from));
}

async function keep(shop: Shop, from: Plan, options: PlanOptions, threads: unknown): Promise<ReportData | undefined> {
  const kept = await keepPlan(shop, from, { ...options, signal: newSearch() }, hostWith(threads as Remote<Threads>));
  return kept && report(shop, kept.plan);
}

/** It is part of the search before it, and is cut short if that was. */
function control(present: ReportData, after: Plan, options: PlanOptions, threads: unknown): Promise<Plan | undefined> {
  return controlPlan(present, after, { ...options, signal: running.signal }, hostWith(threads as Remote<Threads>));
}

async function offer(after: ReportData, from: Plan, options: PlanOptions, threads: unknown): Promise<ReportData> {
  const better = await offerControl(after, from, options, hostWith(threads as Remote<Threads>));
  return better ? report(after.shop, better) : after;
}

async function order(
  present: ReportData,
  job: Order,
  options: PlanOptions,
  threads: unknown,
  onProgress: (progress: Progress) => void,
): Promise<{ data: ReportData; quote: Quote }> {
  const watched = { ...options, signal: newSearch(), onProgress };
  const { wanted, quote } = await placeOrder(present, job, watched, () => hostWith(threads as Remote<Threads>));
  return { data: report(wanted.shop, wanted.plan), quote };
}

async function advise(
  present: ReportData,
  options: Pick<PlanOptions, 'timeLimit' | 'iterations' | 'seed'>,
  threads: unknown,
  onSecond: (seconds: number) => void,
): Promise<FoundMoves & { wasStopped: boolean }> {
  checkPlanOptions(options);
  const signal = newSearch();
  const host = hostWith(threads as Remote<Threads>);
  const ticker = setInterval(() => onSecond(host.elapsed()), 1000);
  onSecond(0);
  try {
    const found = await findMoves(present.shop, present.plan, { ...options, signal }, host);
    return { ...found, wasStopped: signal.aborted };
  } finally {
    clearInterval(ticker);
  }
}

const FILES = {
  'plan.xlsx': (data: ReportData) => PLAN_FILES['plan.xlsx'](data.shop, data.plan),
  'plan.json': (data: ReportData) => PLAN_FILES['plan.json'](data.shop, data.plan),
  'report.html': (data: ReportData) => reportFile(reportPage, data),
  'shop.xlsx': async ({ shop, plan: { goal, roster } }: ReportData) =>
    (await loadWriters()).shopWorkbook(shop, {
      goal: goal === 'latest' ? undefined : goal,
      // Without the setting, the page would plan a shop with shifts by shift.
      roster: roster ?? (shop.calendar?.shifts && 'plan'),
    }),
  'shop.json': ({ shop }: ReportData) => formatJson(shop),
};
export type FileName = keyof typeof FILES;

const engine = {
  review: attempt((files: InputFile[], options: ParseOptions) => parseReview(files, options)),
  edit: attempt(editShop),
  plan: attempt(plan),
  keep: attempt(keep),
  control: attempt(control),
  offer: attempt(offer),
  order: attempt(order),
  advise: attempt(advise),
  report: attempt(report),
  stop: (): void => running.abort(),
  file: attempt(async (name: FileName, data: ReportData): Promise<string | Uint8Array> => FILES[name](data)),
  mappingFile: (mapping: Mapping): [name: string, text: string] => [MAPPING_NAME, formatMapping(mapping)],
  template: attempt(async () => (await loadWriters()).templateWorkbook()),
};

export type Engine = typeof engine;
expose(engine);
