import type { Goal } from '@shopcrew/core-model';
import type { Problem } from '@shopcrew/primitives';
import type { SearchOptions } from '@shopcrew/task-runner';
import type { WhoFloats } from './asked-floaters.ts';
import type { FeasibilityOptions } from './feasibility-methods.ts';
import type { StaffingInput } from './staffing.ts';

export interface Progress {
  lmax: number;
  lowerBound: number;
  seconds: number;
  /** What the search is improving just now, if that is not `lmax`, and the best plan's figures. */
  improving?: 'weightedLateness' | 'weightedLateJobs';
  lateJobs?: number;
  weightedLateness?: number;
  weightedLateJobs?: number;
}

export interface PlanOptions extends FeasibilityOptions, SearchOptions {
  /** What to make small. Default: `latest`. */
  goal?: Goal;
  /** Fixes how many people work in each machine group. */
  staffing?: StaffingInput;
  /**
   * Who may change group. `auto`: nobody or, if the shop cannot then be staffed, as few as make it workable. `all`:
   * everyone who has several skills and is not pinned. A list names people or whole worker groups. Default: `auto`.
   */
  float?: WhoFloats;
  /** `plan`: everyone who does not float keeps one machine group. `shift`: they have a station for each shift. Default: `plan`. */
  roster?: 'plan' | 'shift';
  /** `thesis` is LBSA followed by the plain Virtual Factory. Default: `best`. */
  method?: 'best' | 'thesis';
  /** From reading the shop. The plan carries them to whoever reads it. */
  warnings?: readonly Problem[];
  /** Called several times a second while the search runs. */
  onProgress?: (progress: Progress) => void;
}
