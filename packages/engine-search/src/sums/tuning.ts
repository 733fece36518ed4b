// The values that tune the annealing of sums. Effort is in the units of a `Budget`.

export const WALK = {
  /** The line is sorted by time after one kept change for so many steps: without people in it, and with them. */
  stepsPerSort: { alone: 5, withPeople: 100 },
  /** Of starting and ending a run, by operation; of a change; and of timing one step, without people and with them. */
  effort: { run: 10, change: 3.5, alone: 1 / 35, withPeople: 1 / 11 },
  /** The changes between two lowerings of the temperature. */
  coolEvery: 64,
};

export const CHANGES = {
  /** The share of paths that start from any job, late or not. */
  anyJob: 0.1,
  /** A path serves for this many draws for each wait on it, and this share of them favour its end. */
  drawsPerWait: 0.5,
  nearEnd: 0.5,
  /** The chance that an operation with a choice takes another posting. */
  posting: 0.25,
  /** The chance that the rest of a job follows, and then that both jobs' do. */
  wholeJob: 0.4,
  bothJobs: 0.3,
  /** How widely it varies which operations a following job passes. */
  bias: 0.7,
  /** The chance that an operation that moves alone passes one more. */
  further: 0.3,
};

/** Where late jobs are counted, in mean durations. */
export const COUNT = {
  /** The cost of being late at all, and the most that is added for being far from on time. */
  late: 0.5,
  far: 2,
  /** The lateness at which half of that is added. */
  halfway: 3,
  /** What a unit of lateness costs besides. */
  lateShare: 0.01,
};
