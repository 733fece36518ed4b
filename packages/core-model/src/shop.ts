/** A job shop and its people. Times are whole numbers in any one unit. */
export interface Shop {
  /** The file format. Default: 1. */
  version?: 1;
  /** Says that the unit is the minute, so that times can be shown in hours. A calendar says so too. */
  unit?: 'minute';
  /** Gives the plan dates. Times are then working minutes from its start. */
  calendar?: Calendar;
  machineGroups: MachineGroup[];
  workerGroups: WorkerGroup[];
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
}

export interface Shift {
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
}

export interface Job {
  id: string;
  /** The earliest start. Default: 0. */
  release?: number;
  /** Negative when the job is already overdue. */
  due: number;
  /** In route order. */
  operations: Operation[];
}

/** One step of a job. It names its `machine`, or a `group` of which any machine serves. */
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
}
