// What is true of a plan. `facts` has the `shop`, the `plan` and an `oracle` for its kind of shop, which gives the `least` of a
// figure over all plans, and the lateness that is `certain` for a job. With a calendar it has a `clock`, and each job its dates.

export const datedJobs = ({ plan }) => plan.jobs.filter(({ weight }) => weight !== 0);
export const hasNoDates = ({ shop }) => shop.jobs.every(({ due, dueAt }) => due === 0 && dueAt === undefined);
export const lateJobs = ({ plan }) => plan.jobs.filter(({ lateness }) => lateness > 0);
export const jobOf = ({ plan }, id) => plan.jobs.find((job) => job.id === id);
export const worst = (facts) => Math.max(...datedJobs(facts).map(({ lateness }) => lateness));
export const evidenceGroups = ({ plan: { bottleneck } }) => bottleneck.machineGroups ?? [bottleneck.machineGroup];
export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The jobs that are done after their date, though they are not late in shop time. */
export const missedWhileClosed = (facts) =>
  datedJobs(facts).filter(({ lateness, done, due }) => lateness <= 0 && done > due);

export const figuresOf = (facts) => ({
  lmax: worst(facts),
  totalLateness: total(lateJobs(facts).map(({ lateness }) => lateness)),
  weightedLateness: total(lateJobs(facts).map(({ lateness, weight = 1 }) => weight * lateness)),
  weightedLateJobs: total(lateJobs(facts).map(({ weight = 1 }) => weight)),
});

/** A roster by shift is said to be bounded by any way of moving people. */
export const rulesOf = ({ plan }) => ({
  floats: plan.workers.map(({ id }) => plan.roster === 'shift' || plan.floaters.includes(id)),
  staffing: plan.staffingFixed ? plan.staffing : undefined,
});

export const least = (facts, figure) =>
  facts.oracle.least(facts.shop, figure, figuresOf(facts)[figure], rulesOf(facts));

export function best(facts) {
  facts.best ??= least(facts, 'lmax');
  return facts.best;
}

/** Whether the names are those of `all`, though a long list may end in "2 more". */
export const isList = (said, all) =>
  said.every((name) => all.includes(name) || /more$/.test(name)) &&
  (said.length === all.length || /more$/.test(said.at(-1)));

/** The same facts, with each job that cannot be on time due at its soonest finish. */
export function afterSettingAside(given) {
  const { shop, plan, oracle, clock, plain } = given;
  const certain = (id) => oracle.certain(given, id);
  const jobs = plan.jobs.map((job) => ({ ...job, lateness: job.lateness - certain(job.id) }));
  return {
    shop: { ...shop, jobs: shop.jobs.map((job) => ({ ...job, due: job.due + certain(job.id) })) },
    plan: { ...plan, ...plan.avoidable, jobs },
    oracle,
    clock,
    plain,
    given,
  };
}
