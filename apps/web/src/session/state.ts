// What the page holds.
import type { Plan, Shop } from '@shopcrew/core-model';
import type { PlanOptions, Progress } from '@shopcrew/engine-core';
import type { InputFile, Problem } from '@shopcrew/primitives';
import type { ReportData } from '@shopcrew/report';
import type { ParseOptions } from '@shopcrew/shop-io';
import type { Mapping } from '@shopcrew/shop-tables';
import type { FullReview } from '@shopcrew/table-mapping';
import type { FoundMoves } from '@shopcrew/workforce-advice';
import type { TypedTables } from '../typed-tables.ts';
import type { Quote } from '../workers/place-order.ts';

export type Float = NonNullable<PlanOptions['float']>;

export interface Settings {
  read: ParseOptions;
  search: Pick<PlanOptions, 'goal' | 'roster' | 'timeLimit' | 'iterations' | 'seed'>;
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
  /** A better plan of the shop before the change, if the search found one. */
  control?: Plan;
  /** If the change is a new order. */
  quote?: Quote;
  /** Once it has been asked for. */
  advice?: FoundMoves & { wasStopped: boolean };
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
  /** While work is under way. With `shop` it is a search, which can be stopped. */
  activity?: { text: string; shop?: Shop; progress?: Progress; seconds?: number };
}
