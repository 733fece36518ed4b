// How the exhaustive searches compare plans: by a list of figures, the first that differs deciding. No figure falls when a job
// ends later, so the figures of the soonest possible ends rule out a whole branch.

/** By goal: the figures of a plan, in order. */
export const FIGURES = {
  latest: ['lmax', 'weightedLateness', 'weightedLateJobs'],
  total: ['weightedLateness', 'lmax'],
  count: ['weightedLateJobs', 'weightedLateness'],
};

/** Returns the named figures of the jobs' completions. */
export const rankBy = (jobs, names) => (ends) => {
  const figures = { lmax: -Infinity, weightedLateness: 0, weightedLateJobs: 0 };
  jobs.forEach(({ due, weight = 1 }, job) => {
    if (weight === 0) return;
    figures.lmax = Math.max(figures.lmax, ends[job] - due);
    figures.weightedLateness += weight * Math.max(0, ends[job] - due);
    figures.weightedLateJobs += ends[job] > due ? weight : 0;
  });
  return names.map((name) => figures[name]);
};

/** Only as many figures count as `best` has. */
export function isBetter(figures, best) {
  const at = best.findIndex((figure, i) => figure !== figures[i]);
  return at >= 0 && figures[at] < best[at];
}
