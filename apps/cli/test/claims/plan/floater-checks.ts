// Whether the sentences about who floats agree with the schedule.
import { evidenceGroups, isList } from './facts.ts';

/** The groups that a person works in, in order of time, once any running step is done. */
function visitsOf({ shop, plan }, worker) {
  const stepOf = ({ job, operation }) => shop.jobs.find(({ id }) => id === job).operations[operation - 1];
  return plan.schedule
    .filter((row) => !stepOf(row).status)
    .flatMap((row) => (row.work ?? [row]).map((piece) => ({ ...piece, machine: row.machine })))
    .filter((piece) => piece.worker === worker)
    .sort((a, b) => a.start - b.start)
    .map(({ machine }) => shop.machineGroups.find(({ machines }) => machines.includes(machine)).id)
    .filter((id, i, all) => id !== all[i - 1]);
}
const movesOf = (facts) =>
  facts.plan.floaters.reduce((total, name) => total + Math.max(0, visitsOf(facts, name).length - 1), 0);

/** Whether the plan has someone in a group of the overload in that unit of time. Their last station lasts. */
export function isInCrew(facts, { id, machineGroup }, time) {
  const groups = evidenceGroups(facts);
  if (facts.plan.floaters.includes(id)) return visitsOf(facts, id).some((group) => groups.includes(group));
  const station = facts.plan.stations?.findLast(({ worker, from }) => worker === id && from <= time);
  return groups.includes(station?.machineGroup ?? machineGroup);
}

/** Those whom the plan has in the groups of the overload, at the start or before `by`. */
export function crewOf(facts, by = 0) {
  const times = [...Array(Math.max(1, by)).keys()];
  return facts.plan.workers.filter((worker) => times.some((time) => isInCrew(facts, worker, time)));
}

export const FLOATER_CHECKS = {
  nobodyMoves: (facts, names) => isList(names, facts.plan.floaters) && movesOf(facts) === 0,
  oneFloats: (facts, name, groups, moves) =>
    isList([name], facts.plan.floaters) &&
    isList(groups, [...new Set(visitsOf(facts, name))]) &&
    moves === movesOf(facts),
  manyFloat: (facts, names, moves) => isList(names, facts.plan.floaters) && moves === movesOf(facts) && moves > 0,
};
