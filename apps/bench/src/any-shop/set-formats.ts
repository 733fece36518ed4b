// The forms of public set that the command does not read. Every job is due at 0, so that Lmax is the makespan.
import type { Changeover, Job, Operation, OperationOption, Shop, WorkerGroup } from '@shopcrew/core-model';
import { inFile, inputError, range } from '@shopcrew/primitives';
import { parseShop } from '@shopcrew/shop-io';
import { Numbers } from './numbers.ts';

const GROUP = 'Shop';

/** One group. Without `workerGroups` it has a person for each machine, which is no limit on labour. */
function shopOf(
  machines: string[],
  jobs: Job[],
  more: { changeovers?: Changeover[]; workerGroups?: WorkerGroup[] },
): Shop {
  const { changeovers, workerGroups = [{ id: 'Crew', size: machines.length, skills: [GROUP] }] } = more;
  return {
    version: 1,
    machineGroups: [{ id: GROUP, machines, ...(changeovers && { changeovers }) }],
    workerGroups,
    jobs,
  };
}

function names(prefix: string, count: number, first: number): string[] {
  return range(count).map((i) => `${prefix}${first + i}`);
}

function operationOf(options: OperationOption[]): Operation {
  return { duration: Math.min(...options.map(({ duration = 0 }) => duration)), options };
}

/** A job goes on only where an operation is the one successor of its one predecessor. Other arcs become `after`. */
function chains(operations: Operation[], before: number[][]): Job[] {
  const following = operations.map((): number[] => []);
  before.forEach((list, o) => list.forEach((earlier) => following[earlier].push(o)));
  const goesOn = (o: number): boolean => before[o].length === 1 && following[before[o][0]].length === 1;
  const routes = range(operations.length)
    .filter((o) => !goesOn(o))
    .map((first) => {
      const route = [first];
      for (let o = first; following[o].length === 1 && goesOn(following[o][0]); o = following[o][0]) {
        route.push(following[o][0]);
      }
      return route;
    });
  const jobOf = new Map(routes.flatMap((route, j) => route.map((o): [number, string] => [o, `J${j + 1}`])));
  if (jobOf.size < operations.length) throw inputError('arcs', 'They form a circle.', 'Copy the file again.');
  return routes.map((route, j) => {
    const after = before[route[0]].flatMap((o) => jobOf.get(o) ?? []);
    return { id: `J${j + 1}`, due: 0, ...(after.length > 0 && { after }), operations: route.map((o) => operations[o]) };
  });
}

/** `operations arcs machines`; `before after` for each arc; for each operation a count of `machine duration` pairs. */
export function readAssembly(text: string): Shop {
  const numbers = new Numbers(text);
  const size = numbers.count('operations');
  const arcs = numbers.count('arcs', 0);
  const machines = names('M', numbers.count('machines'), 0);
  const before = range(size).map((): number[] => []);
  for (let arc = 0; arc < arcs; arc++) {
    const earlier = numbers.next('step', 0, size - 1);
    before[numbers.next('step', 0, size - 1)].push(earlier);
  }
  const operations = range(size).map(() =>
    operationOf(
      range(numbers.count('machines')).map(() => ({
        machine: machines[numbers.next('machine', 0, machines.length - 1)],
        duration: numbers.next('duration'),
      })),
    ),
  );
  numbers.checkEnd();
  return shopOf(machines, chains(operations, before), {});
}

/** Sections under headings. Those by operation have a line for each, which may be empty. */
export function readScarceWorkers(text: string): Shop {
  const lines = text.split(/\r\n?|\n/);
  const section = (heading: string): Numbers[] => {
    const from = lines.findIndex((line) => line.startsWith(heading)) + 1;
    if (from === 0) throw inputError(`line ${lines.length}`, `"${heading}" is missing.`, 'The file may be cut short.');
    const to = lines.findIndex((line, i) => i >= from && line.includes(':'));
    return lines.slice(from, to < 0 ? undefined : to).map((line, i) => new Numbers(line, from + i + 1));
  };
  const all = (line: Numbers, what: string, most?: number): number[] => {
    const values = [];
    while (!line.isAtEnd) values.push(line.next(what, 0, most));
    return values;
  };
  const [machines, workers] = ['Machine', 'Worker'].map((what) =>
    names(what[0], section(`${what}s:`).flatMap((line) => all(line, what.toLowerCase())).length, 0),
  );
  const before = section('Predecessors per operation').map((line, _, { length }) => all(line, 'step', length - 1));
  const eligible = section('Machines per operation').map((line) => all(line, 'machine', machines.length - 1));
  const options = before.map((): OperationOption[] => []);
  for (const line of section('Processing times').filter(({ isAtEnd }) => !isAtEnd)) {
    const o = line.next('step', 0, Math.min(options.length, eligible.length) - 1);
    const machine = line.next('machine', 0, machines.length - 1);
    const workerGroup = workers[line.next('worker', 0, workers.length - 1)];
    const duration = line.next('duration');
    line.checkEnd();
    if (eligible[o].includes(machine)) options[o].push({ machine: machines[machine], workerGroup, duration });
  }
  const workerGroups = workers.map((id) => ({ id, size: 1, skills: [GROUP] }));
  return shopOf(machines, chains(options.map(operationOf), before), { workerGroups });
}

/**
 * A flexible job shop, then for each machine a matrix over all operations, each of which is thus a family. A machine
 * starts without a family, which no row matches, so there is no first setup.
 */
export async function readFlexibleSetups(text: string, name: string): Promise<Shop> {
  const lines = text.split(/\r\n?|\n/);
  const end = inFile(name, () => new Numbers(text).count('jobs')) + 1;
  const { shop } = await parseShop([{ name, bytes: Buffer.from(lines.slice(0, end).join('\n')) }], { workers: 1 });
  let size = 0;
  const jobs = shop.jobs.map((job) => ({
    ...job,
    operations: job.operations.map((operation) => ({ ...operation, family: `O${++size}` })),
  }));
  const operations = jobs.flatMap((job) => job.operations);
  const machines = names('M', shop.machineGroups[0].machines.length, 1);
  const numbers = new Numbers(lines.slice(end).join('\n'), end + 1);
  const changeovers = machines.flatMap((machine) => {
    const matrix = inFile(name, () => numbers.matrix(size, size));
    const own = range(size).filter((o) =>
      (operations[o].options ?? [operations[o]]).some((way) => way.machine === machine),
    );
    return own.flatMap((from) =>
      own
        .filter((to) => to !== from)
        .map((to) => ({
          machine,
          from: operations[from].family,
          to: operations[to].family,
          duration: matrix[from][to],
        })),
    );
  });
  inFile(name, () => numbers.checkEnd());
  return shopOf(machines, jobs, { changeovers });
}

/** `machines jobs families`; each job's count of `duration machine family` triples; the first setups; the matrix. */
export function readFamilySetups(text: string): Shop {
  const numbers = new Numbers(text);
  const machines = names('M', numbers.count('machines'), 1);
  const jobCount = numbers.count('jobs');
  const families = names('F', numbers.count('families'), 1);
  const jobs = names('J', jobCount, 1).map((id) => ({
    id,
    due: 0,
    operations: range(numbers.count('operations')).map(() => ({
      duration: numbers.next('duration'),
      machine: machines[numbers.next('machine', 1, machines.length) - 1],
      family: families[numbers.next('family', 1, families.length) - 1],
    })),
  }));
  const [first, ...matrix] = numbers.matrix(families.length + 1, families.length);
  if (matrix.some((row, f) => row[f] > 0)) {
    throw inputError('matrix', 'It has a setup within one family.', 'A shop cannot express that: leave the file out.');
  }
  // The rows without `from` come last, so that only a machine without a family gets as far as them.
  const changeovers = [
    ...families.flatMap((from, f) => families.map((to, t) => ({ from, to, duration: matrix[f][t] }))),
    ...families.map((to, t) => ({ to, duration: first[t] })),
  ];
  return shopOf(machines, jobs, { changeovers });
}
