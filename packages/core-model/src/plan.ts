/** The number of workers in each machine group, by id. */
export type Staffing = Record<string, number>;

/** One cell of the allocation matrix. */
export interface Assignment {
  workerGroup: string;
  machineGroup: string;
  workers: number;
}

/** Some people of one worker group. */
export interface Headcount {
  workerGroup: string;
  workers: number;
}

/** The proof that a staffing cannot be filled: these machine groups need more people than can serve them. */
export interface Shortage {
  machineGroups: string[];
  needed: number;
  available: number;
  /** Everyone who is trained for any of the machine groups. */
  workerGroups: Headcount[];
}

/** Some operations of one job, counted from 1. */
export interface JobOperations {
  job: string;
  operations: number[];
}

/**
 * The evidence for a bound. For every job to be less than `bound` late, `workers` people in `machineGroup` would have
 * to do `work` between `from` and `to`, where they have room for only `capacity`.
 */
export interface Bottleneck {
  bound: number;
  machineGroup: string;
  workers: number;
  /**
   * Why more people are no way out. `machines`: with a person at each machine the bound is the same. `workers`: there
   * is nobody to spare, as `shortage` shows. `staffing`: the caller fixed the staffing.
   */
  limit: 'machines' | 'workers' | 'staffing';
  from: number;
  to: number;
  work: number;
  capacity: number;
  jobs: JobOperations[];
  /** The people that a lower bound would need, against those who exist. */
  shortage?: Shortage;
}

/** Who works where. */
export interface Allocation {
  staffing: Staffing;
  assignments: Assignment[];
  /** People who fit nowhere. */
  unassigned: Headcount[];
  /** The least, over the allowed allocations, of the largest group bound. Null when it was not found in time. */
  preemptiveBound: number | null;
  /** Null when the shop has no work for anyone. */
  bottleneck: Bottleneck | null;
}

/** One person, under the name that the schedule uses. */
export interface PlannedWorker {
  id: string;
  workerGroup: string;
  /** Null for someone who is unassigned. */
  machineGroup: string | null;
}

export interface PlannedJob {
  id: string;
  completion: number;
  /** Negative when the job is early. */
  lateness: number;
  /** With a calendar, as `2027-03-01T08:00`. */
  completesAt?: string;
}

export interface ScheduledOperation {
  job: string;
  /** The position in the job's route, from 1. */
  operation: number;
  machine: string;
  /** Null for an operation of duration 0. */
  workerGroup: string | null;
  /** Unique to one person. Null for an operation of duration 0. */
  worker: string | null;
  start: number;
  end: number;
  /** With a calendar. An operation pauses while the shop is closed. */
  startsAt?: string;
  endsAt?: string;
}

/** Why the search ended. */
export type StopReason = 'optimal' | 'stalled' | 'time-limit' | 'iterations' | 'interrupted';

export interface Plan extends Allocation {
  version: 1;
  /** With a calendar: time 0, as `2027-03-01T08:00`. */
  start?: string;
  /** The lateness of the latest job. */
  lmax: number;
  /** No allowed plan has a smaller `lmax`. */
  lowerBound: number;
  /** True when `lmax` equals `lowerBound`. */
  optimal: boolean;
  /** True when no other allowed allocation could beat `lmax`, though a better schedule of this one might. */
  allocationOptimal: boolean;
  stopped: StopReason;
  lateJobs: number;
  /** The sum of the late jobs' lateness. */
  totalLateness: number;
  /** The workers who may serve more than one machine group. */
  floaters: string[];
  workers: PlannedWorker[];
  jobs: PlannedJob[];
  schedule: ScheduledOperation[];
}
