// A machine that is down for the whole plan is left out, as it is when the tables say so. Its steps go to the rest of its group.
import { type Job, type MachineGroup, misfitsIn, type Operation, type Shop, validateShop } from '@shopcrew/core-model';
import { inputError, listNames, type Problem, quote } from '@shopcrew/primitives';

/** By machine that is down: its group, with the machines that are left. */
type Down = Map<string | undefined, MachineGroup>;

function asWaiting(operation: Operation): Operation {
  const waiting = { ...operation };
  delete waiting.status;
  delete waiting.worker;
  if (operation.status) delete waiting.lock;
  return waiting;
}

function namedBy({ machine, options }: Operation): (string | undefined)[] {
  return options?.map((option) => option.machine) ?? [machine];
}

/** A step that names only machines that are down, on the others of a group. Undefined if there are none. */
function onOthers(operation: Operation, down: Down): Operation | undefined {
  const lost = namedBy(operation).find((machine) => down.get(machine)?.machines.length);
  const group = down.get(lost);
  if (!group) return undefined;
  const moved = asWaiting(operation);
  delete moved.machine;
  if (!operation.options) return { ...moved, group: group.id };
  const ways = operation.options.filter(({ machine }) => machine === lost);
  return { ...moved, options: group.machines.flatMap((machine) => ways.map((way) => ({ ...way, machine }))) };
}

function withoutOptions(operation: Operation, down: Down): Operation {
  const options = operation.options?.filter(({ machine }) => !down.has(machine));
  return options ? { ...operation, options } : operation;
}

function reroute(shop: Shop, down: Down, place: string): { jobs: Job[]; moved: Set<string> } {
  const emptied = new Set<string | undefined>(
    [...down.values()].filter(({ machines }) => machines.length === 0).map(({ id }) => id),
  );
  const moved = new Set<string>();
  const stuck = new Set<string>();
  const jobs = shop.jobs.map((job) => ({
    ...job,
    operations: job.operations.map((operation) => {
      const isLost = emptied.has(operation.group) || namedBy(operation).every((machine) => down.has(machine));
      if (!isLost) return withoutOptions(operation, down);
      const other = onOthers(operation, down);
      if (other) moved.add(job.id);
      else if (operation.duration > 0 || operation.options) stuck.add(job.id);
      return other ?? operation;
    }),
  }));
  if (stuck.size > 0) {
    throw inputError(
      place,
      `No machine is left for a step of ${listNames([...stuck].map(quote))}.`,
      `Say how long it is down, as in ${shop.calendar ? 'NAME=2027-03-04..2027-03-05' : 'NAME=0..480'}, or put the work on hold.`,
    );
  }
  return { jobs, moved };
}

/** Gives up the parts of locks that needed a machine that is down. `freed` has their jobs. */
function unlock(shop: Shop): { jobs: Job[]; freed: Set<string> } {
  const misfitOf = misfitsIn(shop);
  const freed = new Set<string>();
  const jobs = shop.jobs.map((job) => ({
    ...job,
    operations: job.operations.map((operation) => {
      if (!operation.lock || operation.status || !misfitOf(operation, operation.lock)) return operation;
      const lock = { ...operation.lock };
      if (misfitOf(operation, lock) === 'machine') delete lock.machine;
      if (misfitOf(operation, lock) === 'worker') delete lock.worker;
      freed.add(job.id);
      return { ...operation, lock };
    }),
  }));
  return { jobs, freed };
}

export function withoutMachines(
  shop: Shop,
  ids: ReadonlySet<string>,
  place: string,
): { shop: Shop; warnings: Problem[] } {
  const down: Down = new Map();
  const gone = new Set<string | undefined>();
  const machineGroups = shop.machineGroups.map((group) => {
    const lost = group.machines.filter((id) => ids.has(id));
    const rest = { ...group, machines: group.machines.filter((id) => !ids.has(id)) };
    for (const id of lost) down.set(id, rest);
    // A group cannot be empty, so its machines stay, and get no work.
    if (rest.machines.length === 0) return group;
    for (const id of lost) gone.add(id);
    return group.changeovers
      ? { ...rest, changeovers: group.changeovers.filter(({ machine }) => !gone.has(machine)) }
      : rest;
  });
  const { jobs, moved } = reroute(shop, down, place);
  const changed = {
    ...shop,
    machineGroups,
    ...(shop.machines && { machines: shop.machines.filter(({ id }) => !gone.has(id)) }),
    workerGroups: shop.workerGroups.map((team) =>
      team.except ? { ...team, except: team.except.filter((id) => !gone.has(id)) } : team,
    ),
    jobs,
  };
  const warning = {
    place,
    message: `A machine that is down is named by ${listNames([...moved].map(quote))}. Such steps may use any other machine of its group.`,
    suggestion: 'If they must wait for it, say how long it is down.',
  };
  const unlocked = unlock(changed);
  const lockWarning = {
    place,
    message: `A lock of ${listNames([...unlocked.freed].map(quote))} needs a machine that is down. That part of the lock is given up.`,
    suggestion: 'If the step must wait for the machine, say how long it is down.',
  };
  return {
    shop: validateShop({ ...changed, jobs: unlocked.jobs }, () => place),
    warnings: [...(moved.size > 0 ? [warning] : []), ...(unlocked.freed.size > 0 ? [lockWarning] : [])],
  };
}
