// What tunes the rough ceilings and the mending. Each value trades only time: none can change a bound.

export const ROUGH = {
  /** More batches end nearer their due dates, but share their work less evenly among the lanes. */
  batches: 16,
  /** The schedule costs items × lanes, so it is made only for this many lanes. */
  mostLanes: 32,
  /** How far down a lane a worker looks for an item that need not wait. */
  mostOutOfTurn: 32,
  /** How far around the late period each attempt to mend it reaches, in longest durations. */
  margins: [2, 8, 32],
  /** A period with more of the items than this is left to the flow of the whole. */
  mostShareToMend: 1 / 2,
  mostItemsToMend: 5000,
};
