/** A job shop and its people. Times are whole numbers in any one unit. */
export interface Shop {
  /** The file format. Default: 1. */
  version?: 1;
  machineGroups: MachineGroup[];
  workerGroups: WorkerGroup[];
  jobs: Job[];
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
}
