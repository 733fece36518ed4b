// People who are absent for the whole plan. Their running steps go to anyone trained, and wait if nobody is free at the start.
import { type Job, presentIn, type Shop, withAbsences } from '@shopcrew/core-model';
import { InputError, listNames, type Problem, quote } from '@shopcrew/primitives';

/** The running steps of these jobs wait. Each machine stays set up for its step. */
function withStopped(shop: Shop, stopped: Job[]): Shop {
  const machines = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  const jobs = shop.jobs.map((job) => {
    if (!stopped.includes(job)) return job;
    const step = { ...job.operations[0] };
    delete step.status;
    delete step.worker;
    const { machine: id, family } = step;
    if (id !== undefined && family !== undefined) machines.set(id, { ...machines.get(id), id, family });
    return { ...job, operations: job.operations.with(0, step) };
  });
  return { ...shop, jobs, ...(machines.size > 0 && { machines: [...machines.values()] }) };
}

/** The jobs whose running step may lose its person. Those of a team that keeps some of its people come first. */
function jobsOfLeavers({ workerGroups, jobs }: Shop, leaving: readonly number[]): Job[] {
  return workerGroups
    .flatMap((team, t) => (leaving[t] > 0 ? { id: team.id, left: presentIn(team) - leaving[t] } : []))
    .sort((a, b) => b.left - a.left)
    .flatMap(({ id }) => jobs.filter(({ operations }) => operations[0].worker === id));
}

/** `leaving` is by team. `how` ends the advice to give the dates of the absence. */
export function withoutPeople(
  shop: Shop,
  leaving: readonly number[],
  place: string,
  how = `as ${place} NAME=FROM..TO`,
): { shop: Shop; warnings: Problem[] } {
  function attempt(stopped: Job[]): Shop | InputError {
    try {
      return withAbsences(withStopped(shop, stopped), leaving);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
  const unstopped = attempt([]);
  if (!(unstopped instanceof InputError)) return { shop: unstopped, warnings: [] };

  let stopped = jobsOfLeavers(shop, leaving);
  for (const job of stopped.slice()) {
    const fewer = stopped.filter((other) => other !== job);
    if (!(attempt(fewer) instanceof InputError)) stopped = fewer;
  }
  const rest = attempt(stopped);
  const giveDates = `Give the dates of the absence, ${how}`;
  if (rest instanceof InputError) {
    const suggestion = `${giveDates}, or mark the step as waiting.`;
    throw new InputError(rest.problems.map(({ message }) => ({ place, message, suggestion })));
  }
  const names = listNames(stopped.map(({ id }) => quote(id)));
  const message = `Nobody is free to take over the running step of ${names}. Such a step waits its turn, and other work may use its machine first.`;
  return {
    shop: rest,
    warnings: [{ place, message, suggestion: `${giveDates}, to keep the step on its machine.` }],
  };
}
