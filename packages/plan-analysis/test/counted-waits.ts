// Looks at the whole shop floor in each unit of time, and says what one job is doing. It shares no code with the report.
const piecesOf = (row) => row.work ?? (row.worker === null ? [] : [{ ...row, kind: 'run' }]);
const covers = (time) => (span) => span.start <= time && time < span.end;

function floorOf(shop, plan, clock) {
  const stepOf = (row) => shop.jobs.find(({ id }) => id === row.job).operations[row.operation - 1];
  const holds = (row, time) =>
    time < row.end && (stepOf(row).status === 'running' || [row, ...piecesOf(row)].some(({ start }) => start <= time));
  const machineOf = (id) => shop.machines?.find((machine) => machine.id === id) ?? {};
  const teamOf = ({ workerGroup }) => shop.workerGroups.find(({ id }) => id === workerGroup);
  const visits = (id, group) => plan.floating?.workers.some((w) => w.worker === id && w.machineGroups.includes(group));
  const isPosted = ({ id, machineGroup }, group, time) =>
    visits(id, group) ||
    (plan.stations?.some(
      (at) =>
        at.worker === id && at.machineGroup === group && (time === undefined || (at.from <= time && time < at.to)),
    ) ??
      machineGroup === group);
  const holdsTool = (row, tool, time) =>
    row.machine !== '' && row.start < row.end && stepOf(row).tools?.includes(tool) && holds(row, time);
  const pieces = plan.schedule.flatMap(piecesOf);

  /** Each machine of its group that the step may use, with each person who may run it there, or with null for nobody. */
  function pairsOf(row, group) {
    const step = stepOf(row);
    const options = step.options ?? (step.group ? group.machines : [step.machine]).map((machine) => ({ machine }));
    const crew = plan.workers.filter((person) => isPosted(person, group.id));
    const hasChangeover = piecesOf(row).some(({ kind }) => kind === 'changeover');
    return options.flatMap(({ machine, workerGroup, duration = step.duration, unattended = step.unattended }) => {
      if (!group.machines.includes(machine)) return [];
      if (!hasChangeover && duration === (unattended ?? 0)) return [{ machine, person: null }];
      return crew
        .filter((person) => person.workerGroup === (workerGroup ?? person.workerGroup))
        .filter((person) => !teamOf(person).except?.includes(machine))
        .map((person) => ({ machine, person }));
    });
  }

  return {
    holds,
    pairsOf,
    stepOf,
    isElsewhere: (person, group, time) => person !== null && !isPosted(person, group.id, time),
    isInUse: (tool, time) =>
      plan.schedule.filter((row) => holdsTool(row, tool, time)).length >=
      (shop.tools.find(({ id }) => id === tool).count ?? 1),
    mayUse: (row, group) => {
      const { options, machine } = stepOf(row);
      return group.machines.filter((id) => options?.some((each) => each.machine === id) ?? id === (machine ?? id));
    },
    isUp: (id, time) => clock.isThere(machineOf(id), time, false),
    isHeld: (id, time) => plan.schedule.some((row) => row.machine === id && holds(row, time)),
    isBusy: (person, time) => pieces.some((piece) => piece.worker === person?.id && covers(time)(piece)),
    isThere: ({ machine, person }, time) =>
      clock.isThere(machineOf(machine), time, false) && (!person || clock.isThere(teamOf(person), time, true)),
    isOnShift: ({ machine, person }, time) =>
      clock.isThere({ ...machineOf(machine), away: [] }, time, false) &&
      (!person || clock.isThere({ ...teamOf(person), away: [] }, time, true)),
  };
}

/** By step: when the job may go on after it. */
function onwardOf(shop, plan, job, clock) {
  const parts = shop.jobs.filter(({ id }) => job.after?.includes(id));
  const arrivals = parts.map((part) => onwardOf(shop, plan, part, clock).at(-1).moment);
  let moment = Math.max(clock.releasedAt(job.release ?? 0), ...arrivals);
  return job.operations.map(({ wait }, step) => {
    const { end } = plan.schedule.find((row) => row.job === job.id && row.operation === step + 1);
    const onward = clock.afterWait(end, wait, moment);
    moment = onward.moment;
    return onward;
  });
}

/** By "kind place": the length, and for leave and downtime the names after it. */
export function counted(shop, plan, job, clock) {
  const floor = floorOf(shop, plan, clock);
  const doneAt = (id) => plan.jobs.find((each) => each.id === id).completion;
  const rows = plan.schedule.filter((row) => row.job === job.id);
  const onward = onwardOf(shop, plan, job, clock);

  function doing(time) {
    if (time < (job.release ?? 0)) return { kind: 'release' };
    const parts = job.after?.filter((id) => doneAt(id) > time) ?? [];
    if (parts.length > 0) return { kind: 'part', place: parts.sort((a, b) => doneAt(b) - doneAt(a))[0] };
    const row = rows.find(({ operation }) => time < onward[operation - 1].ready);
    if (time >= row.end) return { kind: row.machine === '' && row.start === row.end ? 'outside' : 'drying' };
    if (time < clock.lockedAt(floor.stepOf(row))) return { kind: 'lock' };
    if (row.machine === '') return { kind: 'outside' };
    const group = shop.machineGroups.find(({ machines }) => machines.includes(row.machine));
    const isQueued = !floor.holds(row, time);
    const is = (kind, who) => ({ kind, place: kind === 'machine' ? row.machine : group.id, who, row, isQueued });
    const piece = piecesOf(row).find(covers(time));
    if (piece) return piece.kind === 'run' ? { kind: 'route' } : is('changeover');

    const isAlone = !isQueued && !piecesOf(row).some(({ start }) => start > time);
    const pairs = isAlone ? [{ machine: row.machine, person: null }] : floor.pairsOf(row, group);
    const own = pairs.filter(({ machine }) => machine === row.machine);
    if (!own.some((pair) => floor.isThere(pair, time))) {
      const expected = own.filter((pair) => floor.isOnShift(pair, time));
      if (expected.length === 0) return is('hours');
      if (!floor.isUp(row.machine, time)) return is('down', [row.machine]);
      return is(
        'leave',
        expected.map(({ person }) => person.id),
      );
    }
    if (isAlone) return time < row.start ? is('turn') : { kind: 'route' };
    if (!isQueued) return is('people');
    const tool = floor.stepOf(row).tools?.find((id) => floor.isInUse(id, time));
    const hasMachine = floor.mayUse(row, group).some((id) => floor.isUp(id, time) && !floor.isHeld(id, time));
    if (tool && hasMachine) return { ...is('tool'), place: tool };
    const isTaken = ({ person }) => floor.isBusy(person, time) || floor.isElsewhere(person, group, time);
    const free = pairs.filter((pair) => floor.isThere(pair, time) && !floor.isHeld(pair.machine, time));
    if (free.length > 0 && free.every(isTaken)) return is('people');
    if (!floor.isHeld(row.machine, time)) return is('turn');
    return is(floor.mayUse(row, group).length === 1 && group.machines.length > 1 ? 'machine' : 'machines');
  }

  const units = Array.from({ length: doneAt(job.id) }, (_, time) => doing(time));
  const isOff = (time, row) => units[time]?.kind === 'hours' && units[time].row === row;
  const isInQueue = (time, row) =>
    units[time]?.row === row && units[time].isQueued && /^(people|machine|turn|tool)/.test(units[time].kind);

  function causeOf(time) {
    const { kind, row } = units[time];
    if (kind !== 'hours') return units[time];
    let [before, after] = [time, time];
    while (isOff(before, row)) before--;
    while (isOff(after, row)) after++;
    // Without the leave or the downtime just before, the step would not have met these hours.
    if (units[before]?.who && units[before].row === row) return units[before];
    // A night between two moments in the queue for one step is laid to the second of them.
    const isNight = !clock.isThere({}, time, true);
    return isNight && isInQueue(before, row) && isInQueue(after, row) ? units[after] : units[time];
  }

  const totals = job.due < 0 ? { overdue: -job.due } : {};
  for (const { kind, place = '', who } of [...units.keys()].map(causeOf)) {
    const name = `${kind} ${place}`.trim();
    const [length, ...names] = [totals[name] ?? 0].flat();
    totals[name] = who ? [length + 1, ...[...new Set([...names, ...who])].sort()] : length + 1;
  }
  return totals;
}
