// The limits of the relaxation. Past each, it knows less. None can make a bound false.

export const PROBLEM = {
  /** Nobody is booked for work whose window holds more than so many stretches in which one person and the machine are there. */
  mostStretches: 60,
  /** On a machine that more operations than this may take, a changeover is only a gap, and needs no person. */
  mostNeighbours: 14,
};
