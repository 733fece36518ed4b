/** Hall's condition, over every set of machine groups. */
export function satisfiesHall({ groupCount, size, skills }, staffing) {
  for (let set = 1; set < 2 ** groupCount; set++) {
    const needed = staffing.reduce((total, workers, group) => total + ((set >> group) & 1) * workers, 0);
    const available = size.reduce(
      (total, workers, team) => total + (skills[team].some((g) => (set >> g) & 1) ? workers : 0),
      0,
    );
    if (needed > available) return false;
  }
  return true;
}

/** Every staffing with 1 to `most[group]` workers in each group, and none where that is 0. */
export function everyStaffing(most) {
  return most.reduce(
    (partial, limit) =>
      partial.flatMap((start) =>
        limit === 0 ? [[...start, 0]] : Array.from({ length: limit }, (_, w) => [...start, w + 1]),
      ),
    [[]],
  );
}

/** Every staffing that a shop file allows. */
export function feasibleStaffings(shop) {
  const ids = shop.machineGroups.map(({ id }) => id);
  const workforce = {
    groupCount: ids.length,
    size: shop.workerGroups.map(({ size }) => size),
    skills: shop.workerGroups.map(({ skills }) => skills.map((id) => ids.indexOf(id))),
  };
  const working = shop.jobs.flatMap((job) => job.operations).filter(({ duration }) => duration > 0);
  const most = shop.machineGroups.map(({ id, machines }) =>
    working.some(({ group, machine }) => group === id || machines.includes(machine)) ? machines.length : 0,
  );
  return everyStaffing(most).filter((staffing) => satisfiesHall(workforce, staffing));
}
