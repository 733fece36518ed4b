/** A job shop and its people. Times are whole numbers in any one unit. */
export interface Shop {
  /** The file format. Default: 1. */
  version?: 1;
  /** Says that the unit is the minute, so that times can be shown in hours. A calendar says so too. */
  unit?: 'minute';
  /** Gives the plan dates. Times are then working minutes from its start. */
  calendar?: Calendar;
  machineGroups: MachineGroup[];
  /** More about some of the machines that the groups list. */
  machines?: Machine[];
  workerGroups: WorkerGroup[];
  tools?: Tool[];
  jobs: Job[];
}

/** When the shop is open, by the clock on its wall. */
export interface Calendar {
  /** Time 0, as `2027-03-01T08:00`. */
  start: string;
  /** Default: always open. */
  shifts?: Shift[];
  /** Dates, as `2027-03-08`, on which no shift starts. */
  closed?: string[];
  /** Machines run on while nobody is there. All times are then minutes of the wall clock. */
  lightsOut?: boolean;
}

export interface Shift {
  /** Those who name this shift are there then. Without a name, everyone is. */
  name?: string;
  /** `Mon` to `Sun`, or a date, whose shifts then replace the usual ones. */
  day: string;
  /** As `08:00`. A shift whose `to` is not after its `from` runs over midnight. */
  from: string;
  to: string;
}

/** Machines that need the same skill. */
export interface MachineGroup {
  id: string;
  machines: string[];
  /** The first that matches gives the time. With none, or within one family, it is 0. */
  changeovers?: Changeover[];
}

/** The time to set a machine up for another family. What is left out matches anything. */
export interface Changeover {
  from?: string;
  to?: string;
  machine?: string;
  duration: number;
}

/** Leave or downtime, up to but not including `to`. With a calendar, each may be a moment such as `2027-03-04T12:00`. */
export interface Away {
  from: number | string;
  to: number | string;
}

/** Overtime, up to but not including `to`. Each end is a moment such as `2027-03-06T06:00`. */
export interface Extra {
  from: string;
  to: string;
}

export interface Machine {
  id: string;
  /** It is there only in that shift. Default: always. */
  shift?: string;
  away?: Away[];
  /** Hours beyond its shift. */
  extra?: Extra[];
  /** What it is set up for at the start. */
  family?: string;
}

/** People with the same skills. A named person is a worker group of size 1. */
export interface WorkerGroup {
  id: string;
  size: number;
  /** The machine groups that these people are trained for. */
  skills: string[];
  /** How many of them are away, or true for all. */
  absent?: number | boolean;
  /** They work in this machine group or not at all. */
  pinnedTo?: string;
  /** They are there only in that shift. Default: in all. */
  shift?: string;
  away?: Away[];
  /** Their own overtime. The shop's time runs in it, and nobody else is there for it. */
  extra?: Extra[];
  /** By machine group, a whole percentage. At 80, work of 60 takes 75. Default: 100. */
  speeds?: Record<string, number>;
  /** Machines of their groups that they may not run. */
  except?: string[];
  /** The machine group in which they work unless a job gains otherwise. One of their `skills`. */
  home?: string;
  /** By machine group, a whole number from 1. The better trained, with the higher level, take the work unless a job gains otherwise. */
  levels?: Record<string, number>;
}

/** Something that steps share, such as a fixture, a mould or a crane. */
export interface Tool {
  id: string;
  /** Default: 1. */
  count?: number;
}

export interface Job {
  id: string;
  /** The earliest start. Default: 0. */
  release?: number;
  /** Negative when the job is already overdue. */
  due: number;
  /**
   * The date or moment that was written: `2027-03-12` or `2027-03-12T16:00`. `due` is worked out from it again when the start
   * or the hours change. Where the two disagree, `due` wins.
   */
  dueAt?: string;
  /** Jobs that must be complete before its first step starts. */
  after?: string[];
  /** It counts in the weighted totals. With 0 the job has no due date of its own, and is never late. Default: 1. */
  weight?: number;
  /** In route order. */
  operations: Operation[];
}

/** One way to do a step. Its times default to the step's. */
export interface OperationOption {
  machine: string;
  duration?: number;
  unattended?: number;
  /** Only these people do it and its changeover, and their speeds do not apply. */
  workerGroup?: string;
}

/** What the planner has settled for a step. What cannot hold is given up, and listed in the plan's `locksMissed`. */
export interface Lock {
  /** The run begins then, and never sooner. With a calendar, it may be a moment such as `2027-03-04T12:00`. */
  start?: number | string;
  machine?: string;
  /** The worker group that begins the run. */
  worker?: string;
}

/** One step of a job. It names its `machine`, or a `group` of which any machine serves, or `options`, or is `outside`. */
export interface Operation {
  machine?: string;
  group?: string;
  /** An operation of duration 0 waits for no machine or worker. */
  duration: number;
  /** Labels for the dispatch lists: the step's own number, and what it is. */
  step?: string;
  name?: string;
  /** A step that is done is left out. One that is running goes on from time 0, and its `duration` is what remains. */
  status?: 'done' | 'running';
  /** The worker group that is on a running step. Default: anyone who is trained. */
  worker?: string;
  /** The last part of `duration`, which needs no person. */
  unattended?: number;
  /** One of them is taken. */
  options?: OperationOption[];
  /** It takes its duration, and no machine or person. */
  outside?: boolean;
  /** After it the job waits this long by the wall clock, holding nothing. */
  wait?: number;
  /** A changeover comes first, by the family of the operation before it on the machine. */
  family?: string;
  /** Ignored on a step that is running or done. */
  lock?: Lock;
  /** It holds one of each for as long as it holds its machine. */
  tools?: string[];
}
