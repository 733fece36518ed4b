import fc from 'fast-check';
import { runCount } from './runs.ts';

/** Runs a property from a fixed seed, as often as `runCount` says. SEED=7 tries other cases. */
export function checkProperty(runs, ...arbitrariesThenCheck) {
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: runCount(runs) };
  const check = arbitrariesThenCheck.pop();
  return fc.assert(
    fc.asyncProperty(...arbitrariesThenCheck, async (...values) => void (await check(...values))),
    settings,
  );
}

const between = (min, max) => fc.integer({ min, max });
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
const upTo = (length) => Array.from({ length }, (_, i) => i);

/** Workforces in the indexed form, some with empty teams or groups that nobody can serve. */
export function randomWorkforces({ groups = 6, teams = 6, size = 4 } = {}) {
  return between(1, groups).chain((groupCount) =>
    list(fc.record({ size: between(0, size), skills: fc.subarray(upTo(groupCount)) }), 0, teams).map((rows) => ({
      groupCount,
      size: rows.map((row) => row.size),
      skills: rows.map((row) => row.skills),
    })),
  );
}

/**
 * Shops with releases, overdue jobs, repeat visits, durations of 0, and operations on a machine or a group.
 * With `staffable`, each group also has a person of its own, so a static allocation exists.
 */
export function randomShops({
  groups = 3,
  machines = 3,
  jobs = 6,
  steps = 4,
  duration = 9,
  teams = 2,
  staffable = true,
} = {}) {
  return list(between(1, machines), 1, groups).chain((sizes) => {
    const machineGroups = sizes.map((size, g) => ({ id: `G${g}`, machines: upTo(size).map((m) => `M${g}.${m}`) }));
    const ids = machineGroups.map(({ id }) => id);
    const place = fc.oneof(
      {
        weight: 3,
        arbitrary: fc.constantFrom(...machineGroups.flatMap((group) => group.machines.map((machine) => ({ machine })))),
      },
      { weight: 1, arbitrary: fc.constantFrom(...ids.map((group) => ({ group }))) },
    );
    const operation = fc
      .tuple(place, fc.noBias(between(0, duration)))
      .map(([where, time]) => ({ ...where, duration: time }));
    const job = fc.record({
      release: fc.oneof(fc.constant(0), between(0, 2 * duration)),
      due: between(-duration, 4 * duration),
      operations: list(operation, 1, steps),
    });
    const team = fc.record({ size: between(1, 2), skills: fc.subarray(ids, { minLength: 1 }) });
    const own = fc.tuple(
      ...(staffable ? ids : []).map((id) =>
        fc.subarray(ids).map((more) => ({ size: 1, skills: [...new Set([id, ...more])] })),
      ),
    );
    return fc
      .tuple(fc.noBias(list(job, 1, jobs)), own, list(team, staffable ? 0 : 1, teams))
      .map(([jobList, first, others]) => ({
        version: 1,
        machineGroups,
        workerGroups: [...first, ...others].map((row, t) => ({ id: `W${t}`, ...row })),
        jobs: jobList.map((row, j) => ({ id: `J${j}`, ...row })),
      }));
  });
}

/** Calendars with breaks, overlaps, night shifts, closed dates and dates with hours of their own. */
export function randomCalendars() {
  const clock = between(0, 47).map((half) => `${String(half >> 1).padStart(2, '0')}:${half % 2 ? '30' : '00'}`);
  const date = (first, last) => between(first, last).map((day) => `2027-03-${String(day).padStart(2, '0')}`);
  const shifts = (day, least) => list(fc.record({ day, from: clock, to: clock }), least, 5);
  const weekday = fc.constantFrom('Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun');
  return fc
    .tuple(date(1, 7), clock, shifts(weekday, 1), shifts(date(1, 14), 0), fc.uniqueArray(date(1, 14), { maxLength: 4 }))
    .map(([day, time, weekly, dated, closed]) => ({
      start: `${day}T${time}`,
      shifts: [...weekly, ...dated.filter((shift) => !closed.includes(shift.day))].map((shift) => ({ ...shift })),
      closed,
    }));
}

/** A staffable shop as it stands on a Monday morning: one team is partly away or pinned, and up to two steps are running. */
export function randomMondays(options) {
  return fc.tuple(randomShops(options), fc.boolean(), fc.boolean()).map(([drawn, named, pinned]) => {
    const shop = structuredClone(drawn);
    const ids = shop.machineGroups.map(({ id }) => id);
    shop.workerGroups.push({ id: 'Extra', size: 2, skills: ids, absent: 1, ...(pinned && { pinnedTo: ids[0] }) });
    const busy = new Set();
    for (const job of shop.jobs.slice(0, 2)) {
      const [first] = job.operations;
      const group = shop.machineGroups.findIndex(
        ({ id, machines }) => id === first.group || machines.includes(first.machine),
      );
      if (busy.has(group)) continue;
      busy.add(group);
      job.release = 0;
      Object.assign(first, { status: 'running' }, named && { worker: `W${group}` });
    }
    return shop;
  });
}
