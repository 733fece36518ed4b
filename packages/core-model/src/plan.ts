import type { Problem } from '@shopcrew/primitives';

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

/** Some people of one worker group who are trained for a machine group, but cannot work there in this plan. */
export interface Unavailable extends Headcount {
  /** The size of the whole worker group. */
  of: number;
  /** Null if they are absent. */
  pinnedTo: string | null;
}

/** The proof that a staffing cannot be filled: these machine groups need more people than can serve them. */
export interface Shortage {
  machineGroups: string[];
  needed: number;
  available: number;
  /** Everyone who can work in any of the machine groups. */
  workerGroups: Headcount[];
  /** The others who are trained for any of them. Left out if there are none. */
  unavailable?: Unavailable[];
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
  /** With floaters: several groups that count as one, since they share their people. `machineGroup` is the busiest. */
  machineGroups?: string[];
  workers: number;
  /**
   * Why more people do not lift this bound. `machines`: with a person at each machine the bound is the same. `workers`: there
   * is nobody to spare, as `shortage` shows where nobody floats. `staffing`: the caller fixed the staffing.
   */
  limit: 'machines' | 'workers' | 'staffing';
  from: number;
  to: number;
  work: number;
  capacity: number;
  jobs: JobOperations[];
  /** The people that a lower bound would need, against those who exist. */
  shortage?: Shortage;
  /** Where the bound knows shifts and speeds: the machines that are short, where they are not a whole group; and the shift with the least room. */
  machines?: string[];
  shift?: string;
}

/** Who works where. */
export interface Allocation {
  staffing: Staffing;
  assignments: Assignment[];
  /** People who fit nowhere. */
  unassigned: Headcount[];
  /** The least, over the allowed allocations, of the largest group bound. Null with floaters, or when it was not found in time. */
  preemptiveBound: number | null;
  /** Null when the shop has no work for anyone. */
  bottleneck: Bottleneck | null;
}

/** One person, under the name that the schedule uses. */
export interface PlannedWorker {
  id: string;
  workerGroup: string;
  /** Null for someone who is unassigned, or floats. */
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
  /** Empty for a step that is done outside. */
  machine: string;
  /** Of whoever begins the run. Null if it needs nobody. */
  workerGroup: string | null;
  /** Unique to one person. Null if it needs nobody. */
  worker: string | null;
  start: number;
  end: number;
  /** With a calendar. An operation pauses while the shop is closed. */
  startsAt?: string;
  endsAt?: string;
  /** With shifts, changeovers and the like, unless one person does it all from `start` to `end`. It may be empty. */
  work?: Piece[];
}

/** A stretch of one person's work on an operation. */
export interface Piece {
  kind: 'changeover' | 'run';
  worker: string;
  workerGroup: string;
  start: number;
  end: number;
}

/** One person's stay in one machine group, up to but not including `to`. */
export interface Station {
  worker: string;
  machineGroup: string;
  from: number;
  to: number;
  /** With a calendar, as `2027-03-01T08:00`. */
  fromAt?: string;
  toAt?: string;
}

/** A lock that the plan does not keep. */
export interface MissedLock {
  job: string;
  /** The position in the job's route, from 1. */
  operation: number;
  missed: ('start' | 'machine' | 'worker')[];
  /** Why, as a sentence. */
  cause: string;
}

export interface Floater {
  worker: string;
  /** Where the schedule has them work, in the shop's order. */
  machineGroups: string[];
  /** How often they change group, once any running step is done. */
  moves: number;
}

/** Who floats, and why. */
export interface Floating {
  /** `needed`: the shop cannot be staffed without floaters. `asked`: the caller chose them. */
  reason: 'needed' | 'asked';
  /** Where they are needed: the proof of that, and whether fewer are proved not to do. */
  shortage?: Shortage;
  fewest?: boolean;
  /** Where they were asked for: the `lmax` of the plan that the search began with, if there was one without them. */
  startedFrom?: number;
  workers: Floater[];
}

/**
 * What a plan is to make small, and what breaks ties. `latest`: `lmax`, then `weightedLateness`, then `weightedLateJobs`.
 * `total`: `weightedLateness`, then `lmax`. `count`: `weightedLateJobs`, then `weightedLateness`.
 */
export type Goal = 'latest' | 'total' | 'count';

/** A job that is set aside, since it is late even if it never waits for other work. */
export interface HopelessJob {
  job: string;
  /** It cannot be complete sooner, even if it never waits for other work. */
  completion: number;
  /** It is at least so late. Above 0. */
  lateness: number;
}

/** The lateness that planning can change: that of the shop in which each job that is set aside is due at its soonest completion. */
export interface Avoidable {
  /** The latest first. */
  setAside: HopelessJob[];
  /** As in the plan, but under those due dates. */
  lmax: number;
  lowerBound: number;
  bottleneck: Bottleneck | null;
}

/** Why the search for the goal's first figure ended. */
export type StopReason = 'optimal' | 'stalled' | 'time-limit' | 'iterations' | 'interrupted';

export interface Plan extends Allocation {
  version: 1;
  /** With a calendar: time 0, as `2027-03-01T08:00`. */
  start?: string;
  /** What was guessed or left out when the shop was read. The plan and its proof hold for the shop as it was read. */
  warnings?: Problem[];
  /** The lateness of the latest job. */
  lmax: number;
  /** No allowed plan has a smaller `lmax`. A plan is allowed if nobody changes group but the `floaters`. */
  lowerBound: number;
  /** True when the caller fixed the staffing. Only plans with that staffing are then allowed. */
  staffingFixed: boolean;
  /** True when `lmax` equals `lowerBound`. */
  optimal: boolean;
  /** True when no other allowed allocation could beat `lmax`, though a better schedule of this one might. */
  allocationOptimal: boolean;
  stopped: StopReason;
  lateJobs: number;
  /** The sum of the late jobs' lateness. */
  totalLateness: number;
  /** The sum of weight × lateness over the late jobs, and the sum of their weights. */
  weightedLateness?: number;
  weightedLateJobs?: number;
  /** A plan without one was made for `latest`. */
  goal?: Goal;
  /** No allowed plan has less of the goal's first figure. For `latest` it is `lowerBound`. */
  goalBound?: number;
  /** Only if some job is set aside. */
  avoidable?: Avoidable;
  /** The workers who may serve more than one machine group. */
  floaters: string[];
  /** Null when nobody floats. */
  floating: Floating | null;
  /** People may change group between shifts. `staffing`, `assignments` and `workers` then give the group in which each works most. */
  roster?: 'shift';
  /** With `roster`: who is where and when, in order of time for each person. */
  stations?: Station[];
  /** Left out if every lock is kept. */
  locksMissed?: MissedLock[];
  workers: PlannedWorker[];
  jobs: PlannedJob[];
  schedule: ScheduledOperation[];
}
