const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const FAMILIES = ['x', 'y', 'z'];

/** Two shifts of a few minutes. With the lights out, everyone is back soon after them, so that plans stay short. */
function calendarOf(lightsOut) {
  const rows = [
    { name: 'Early', from: '06:00', to: '06:05' },
    { name: 'Late', from: lightsOut ? '06:07' : '06:04', to: '06:10' },
    ...(lightsOut ? [{ from: '06:14', to: '22:00' }] : []),
  ];
  const shifts = DAYS.flatMap((day) => rows.map((row) => ({ ...row, day })));
  return { start: '2027-03-01T06:00', shifts, ...(lightsOut && { lightsOut }) };
}

/**
 * A valid shop in which every key comes up. `random` is a `Random`. Every group has someone trained for it, but the
 * shop may still need floaters, or have work that nobody can do. The numbers are the most of each thing. Locks and tools come up only if
 * they are asked for.
 */
export function randomRealShop(
  random,
  { groups = 2, teams = 3, jobs = 3, steps = 2, duration = 4, locks = false, tools = false } = {},
) {
  const oneIn = (n) => random.below(n) === 0;
  const pick = (list) => list[random.below(list.length)];
  const some = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const calendar = oneIn(2) ? calendarOf(oneIn(3)) : undefined;
  const hours = (shiftOneIn) => {
    const from = random.below(2 * duration);
    return {
      ...(calendar && oneIn(shiftOneIn) && { shift: pick(['Early', 'Late']) }),
      ...(oneIn(4) && { away: [{ from, to: from + random.between(1, duration + 1) }] }),
    };
  };

  const machineGroups = some(random.between(1, groups), (g) => {
    const id = String.fromCharCode(65 + g);
    const machines = some(random.between(1, 2), (m) => `${id}${m + 1}`);
    const row = () => ({
      ...(oneIn(3) && { from: pick(FAMILIES) }),
      ...(oneIn(3) && { to: pick(FAMILIES) }),
      ...(oneIn(5) && { machine: pick(machines) }),
      duration: random.below(4),
    });
    return { id, machines, ...(oneIn(2) && { changeovers: some(random.between(1, 3), row) }) };
  });
  const ids = machineGroups.map(({ id }) => id);
  const all = machineGroups.flatMap(({ machines }) => machines);
  const groupOf = (machine) => machine[0];
  const machines = all.map((id) => ({ id, ...hours(8), ...(oneIn(4) && { family: pick(FAMILIES) }) }));
  const workerGroups = some(random.between(ids.length, Math.max(ids.length, teams)), (t) => {
    const skills = ids.filter((_, g) => g === t % ids.length || oneIn(2));
    return {
      id: `P${t + 1}`,
      size: oneIn(8) ? 2 : 1,
      skills,
      ...hours(2),
      ...(oneIn(2) && { speeds: Object.fromEntries(skills.map((id) => [id, pick([50, 75, 100, 130, 200])])) }),
      ...(oneIn(8) && { except: [pick(all)] }),
      ...(oneIn(12) && { pinnedTo: skills[0] }),
    };
  });
  const ableAt = (machine) =>
    workerGroups.filter(
      ({ skills, except, pinnedTo }) =>
        (pinnedTo ? [pinnedTo] : skills).includes(groupOf(machine)) && !except?.includes(machine),
    );

  const times = () => {
    const length = random.between(1, duration);
    return { duration: length, unattended: oneIn(3) ? random.between(1, length) : 0 };
  };
  const optionsOn = (machine) =>
    oneIn(3) && ableAt(machine).length > 0
      ? ableAt(machine)
          .slice(-2)
          .map(({ id }) => ({ machine, ...times(), workerGroup: id }))
      : [{ machine, ...(oneIn(2) && times()) }];
  const operation = () => {
    const waits = calendar && !calendar.lightsOut ? [1, 3, 1440] : [1, 3];
    const wait = oneIn(6) && { wait: pick(waits) };
    if (oneIn(12)) return { outside: true, duration: random.between(1, duration), ...wait };
    const family = oneIn(3) ? {} : { family: pick(FAMILIES) };
    if (oneIn(20)) return { machine: pick(all), duration: 0, ...family, ...wait };
    const where = oneIn(4)
      ? { options: [...new Set([pick(all), pick(all)])].flatMap(optionsOn) }
      : pick([{ machine: pick(all) }, { group: pick(ids) }]);
    return { ...where, ...times(), ...family, ...wait };
  };
  const list = some(random.between(2, jobs), (j) => ({
    id: `J${j + 1}`,
    due: random.between(-2, 3 * duration),
    ...(j > 0 && oneIn(4) && { release: random.below(2 * duration) }),
    ...(j > 0 && oneIn(5) && { after: [`J${random.between(1, j)}`] }),
    ...(j !== 1 && oneIn(3) && { weight: random.below(4) }),
    operations: some(random.between(1, steps), operation),
  }));

  const [first] = list[0].operations;
  if (oneIn(2) && first.machine && first.duration > 0 && ableAt(first.machine).length > 0) {
    const isNamed = oneIn(2) && first.unattended < first.duration;
    Object.assign(first, { status: 'running' }, isNamed && { worker: pick(ableAt(first.machine)).id });
  }
  const lockOn = (step) => {
    const own = all.filter((id) => id === step.machine || groupOf(id) === step.group);
    const option = pick(step.options ?? own.map((machine) => ({ machine })));
    const mode = { unattended: 0, ...step, ...option };
    const able = option && mode.duration > mode.unattended ? ableAt(mode.machine) : [];
    const time = random.between(-1, 3 * duration);
    const moment = `2027-03-0${random.between(1, 2)}T06:${String(random.below(13)).padStart(2, '0')}`;
    return {
      ...(!oneIn(4) && { start: calendar && !calendar.lightsOut && oneIn(3) ? moment : time }),
      ...(option && oneIn(3) && { machine: mode.machine }),
      ...(able.length > 0 && oneIn(3) && { worker: mode.workerGroup ?? pick(able).id }),
    };
  };
  const operations = list.flatMap((job) => job.operations);
  for (const step of operations) if (locks && oneIn(3)) step.lock = lockOn(step);
  const stock = tools && some(random.between(1, 2), (t) => ({ id: `T${t + 1}`, ...(oneIn(4) && { count: 2 }) }));
  for (const step of stock ? operations : []) step.tools = stock.filter(() => !oneIn(3)).map(({ id }) => id);
  return {
    ...(calendar && { calendar }),
    machineGroups,
    machines,
    workerGroups,
    ...(stock && { tools: stock }),
    jobs: list,
  };
}

/** For a compiled problem: some float, or the staffing is fixed, or both. */
export function randomRules(problem, random) {
  const isFloating = random.below(3) === 0;
  const floats = Uint8Array.from(problem.people, () => Number(isFloating && random.below(2) === 0));
  const groups = problem.people.map(({ skills }, p) =>
    floats[p] ? undefined : skills[random.below(skills.length + 1)],
  );
  const staffing = Array.from(
    { length: problem.groupCount },
    (_, group) => groups.filter((each) => each === group).length,
  );
  return random.below(4) === 0 ? { floats, staffing } : { floats };
}
