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

/** Those whom the plan has in the groups of the overload. */
export function crewOf(facts) {
  const groups = evidenceGroups(facts);
  const worksThere = ({ id, machineGroup }) =>
    facts.plan.floaters.includes(id)
      ? visitsOf(facts, id).some((group) => groups.includes(group))
      : groups.includes(machineGroup);
  return facts.plan.workers.filter(worksThere);
}

export const FLOATER_CHECKS = {
  nobodyMoves: (facts, names) => isList(names, facts.plan.floaters) && movesOf(facts) === 0,
  oneFloats: (facts, name, groups, moves) =>
    isList([name], facts.plan.floaters) &&
    isList(groups, [...new Set(visitsOf(facts, name))]) &&
    moves === movesOf(facts),
  manyFloat: (facts, names, moves) => isList(names, facts.plan.floaters) && moves === movesOf(facts) && moves > 0,
};
