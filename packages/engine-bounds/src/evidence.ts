// Puts names and figures to an overloaded pool.
import type { Bottleneck, JobOperations } from '@shopcrew/core-model';
import { type CompiledProblem, NO_MACHINE } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { mostIn, operatorsOf } from './allowed.ts';
import type { Overload } from './overload.ts';
import type { Pool } from './pools.ts';
import type { Proof, Relaxation } from './relaxation.ts';
import type { Member } from './supplies.ts';

function jobsOf(problem: CompiledProblem, ops: number[]): JobOperations[] {
  const jobs = new Map<number, number[]>();
  for (const op of [...new Set(ops)].sort((a, b) => a - b)) {
    const job = problem.job[op];
    const operations = jobs.get(job) ?? [];
    operations.push(op - problem.firstOperation[job] + 1);
    jobs.set(job, operations);
  }
  return [...jobs].map(([job, operations]) => ({ job: problem.shop.jobs[job].id, operations }));
}

/** Of the shifts that are at work in the window, the one whose people can do least for its length, if there is one such. */
function weakestShift(
  { setting }: Relaxation,
  pool: Pool,
  operators: Member[],
  { from, to }: Overload,
): string | undefined {
  const { shop, time, people } = setting.problem;
  const shiftOf = ({ person }: Member): string | undefined => shop.workerGroups[people[person].team].shift;
  const names = new Set(shop.workerGroups.flatMap(({ shift }) => shift ?? []));
  const rooms = [...names]
    .flatMap((name) => {
      const length = time.timeThere(time.of({ shift: name }, true), from, to);
      const own = operators.filter((member) => (shiftOf(member) ?? name) === name);
      const work = own.map(({ person, speed }) => {
        const { away } = people[person].availability.hours;
        return speed * time.timeThere({ ...time.of({ shift: name }, true), away }, from, to);
      });
      return length > 0 ? { name, room: Math.min(100 * pool.machines.length, sum(work) / length) } : [];
    })
    .sort((a, b) => a.room - b.room);
  return rooms.length > 1 && rooms[0].room < rooms[1].room ? rooms[0].name : undefined;
}

function describe(relaxation: Relaxation, pool: Pool, bound: number, overload: Overload): Bottleneck {
  const { setting, places } = relaxation;
  const { problem, allowed } = setting;
  const { from, to } = overload;
  const load = relaxation.loadOf(pool);
  const ops = [...load.ops].filter(
    (_, task) => load.opens[task] >= from && load.closes[task] <= to && load.work[task] > 0,
  );
  const steps = new Float64Array(problem.groupCount);
  for (const op of ops) {
    const { machine } = problem.modes[op][0];
    if (machine !== NO_MACHINE) steps[problem.machines[machine].group] += relaxation.windows.held[op];
  }
  const idOf = (group: number): string => problem.shop.machineGroups[group].id;
  const operators = operatorsOf(setting, places, pool.machines);
  const floaters = operators.filter(({ floats }) => floats).length;
  const isWhole =
    pool.machines.length === sum(pool.groups.map((group) => problem.shop.machineGroups[group].machines.length));
  const ofPeople = allowed.staffing ? 'staffing' : 'workers';
  const shift = pool.of === 'people' ? weakestShift(relaxation, pool, operators, overload) : undefined;
  return {
    bound,
    machineGroup: idOf(pool.groups.reduce((a, b) => (steps[b] > steps[a] ? b : a))),
    ...(pool.groups.length > 1 && { machineGroups: pool.groups.map(idOf) }),
    workers:
      pool.of === 'people'
        ? floaters + Math.min(operators.length - floaters, mostIn(allowed, pool.groups))
        : pool.machines.length,
    limit: pool.of === 'people' ? ofPeople : 'machines',
    from,
    to,
    work: overload.work / 100,
    capacity: Math.floor(overload.capacity / 100),
    jobs: jobsOf(problem, ops),
    ...(!isWhole && { machines: pool.machines.map((machine) => problem.machines[machine].id) }),
    ...(shift !== undefined && { shift }),
  };
}

/** Machines are named before people, since more people would not help them; and a small pool before a large one. */
export function evidenceOf(relaxation: Relaxation, { bound, overloaded }: Proof): Bottleneck | null {
  const rankOf = ({ of }: Pool): number => Number(of === 'people');
  const pool = overloaded.toSorted((a, b) => rankOf(a) - rankOf(b) || a.groups.length - b.groups.length).at(0);
  const overload = pool && bound < Infinity ? relaxation.overloadOf(pool, bound - 1) : undefined;
  return pool && overload && overload.to < Infinity ? describe(relaxation, pool, bound, overload) : null;
}
