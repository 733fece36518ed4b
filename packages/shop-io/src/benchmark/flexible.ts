// `jobs machines x` or `jobs machines workers`, then a line for each job. Nothing in a file says which it is, so it is
// read both ways.
import { checkSize, type Operation } from '@shopcrew/core-model';
import { InputError, inputError, ProblemList, range } from '@shopcrew/primitives';
import { type Choice, countsFit, readChoices } from './choices.ts';
import { type Instance, machineName, numberedJob, oneGroup, workerName } from './instance.ts';
import { checkCount, type Line, numberAt, readHeader } from './lines.ts';

/** By job and operation. */
type Routes = Choice[][][];

const byNumber = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/** Undefined unless the sets of machines do not overlap, and each operation takes equally long on all of its own. */
function asPlainShop(routes: Routes, machineCount: number): Instance | undefined {
  const groupOf = new Map<string, string[]>();
  const jobs: Instance['jobs'] = [];
  for (const route of routes) {
    const operations: Operation[] = [];
    for (const choices of route) {
      const { duration } = choices[0];
      if (choices.some((choice) => choice.duration !== duration)) return undefined;
      const machines = [...new Set(choices.map(({ machine }) => machine))].sort(byNumber);
      if (machines.length === 1) {
        operations.push({ machine: machines[0], duration });
        continue;
      }
      const group = machines.map((machine) => groupOf.get(machine)).find(Boolean) ?? machines;
      if (group.join() !== machines.join()) return undefined;
      for (const machine of machines) groupOf.set(machine, group);
      operations.push({ group: group.join('+'), duration });
    }
    jobs.push(numberedJob(jobs.length, operations));
  }
  const groups = new Set(range(machineCount).map((i) => groupOf.get(machineName(i + 1)) ?? [machineName(i + 1)]));
  return { machineGroups: [...groups].map((machines) => ({ id: machines.join('+'), machines })), jobs };
}

function withOptions(routes: Routes, machines: number, workers: number | undefined): Instance {
  const toOperation = (options: Choice[]): Operation =>
    options.length === 1 && workers === undefined
      ? options[0]
      : { duration: options.reduce((least, { duration }) => Math.min(least, duration), Infinity), options };
  const group = oneGroup(range(machines).map((i) => machineName(i + 1)));
  return {
    machineGroups: [group],
    workerGroups:
      workers === undefined
        ? undefined
        : range(workers).map((i) => ({ id: workerName(i + 1), size: 1, skills: [group.id] })),
    jobs: routes.map((route, j) => numberedJob(j, route.map(toOperation))),
  };
}

function readAs([first, ...lines]: Line[], hasWorkers: boolean): Instance {
  const problems = new ProblemList();
  const { jobs, machines } = readHeader(first, 0, problems);
  checkCount(first.place, ['line of a job', 'lines of jobs'], lines.length, jobs);
  const workers = hasWorkers
    ? numberAt(first, 2, 'number of workers', [1, Number.MAX_SAFE_INTEGER], problems)
    : undefined;
  problems.throwIfAny();
  checkSize('workers', workers ?? 0, first.place);
  const routes = lines.map((line) => readChoices(line, { machines, workers }, problems));
  problems.throwIfAny();
  return (hasWorkers ? undefined : asPlainShop(routes, machines)) ?? withOptions(routes, machines, workers);
}

function tryAs(lines: Line[], hasWorkers: boolean): Instance | undefined {
  try {
    return readAs(lines, hasWorkers);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function readFlexible(lines: Line[], notes: string[]): Instance {
  const [first, ...body] = lines;
  if (first.words.length < 3) return readAs(lines, false);
  const [fitWithout, fitWith] = [false, true].map((form) => body.filter((line) => countsFit(line, form)).length);
  // The form that more lines fit gives the shop, or the most useful errors.
  if (Math.min(fitWithout, fitWith) < body.length) return readAs(lines, fitWith > fitWithout);
  const without = tryAs(lines, false);
  const withWorkers = tryAs(lines, true);
  if (!without || !withWorkers) return without ?? withWorkers ?? readAs(lines, false);

  const doubt = 'The numbers fit a flexible job shop both with workers and without.';
  const remedy =
    'If it has no workers, write 0 as the third number of the first line. If it has, write it as a shop file.';
  if (without.jobs.some(({ operations }) => operations.some(({ options }) => options))) {
    throw inputError(first.place, doubt, remedy);
  }
  // Stored files of identical machines must keep their meaning.
  notes.push(`${doubt} It was read as one without. ${remedy}`);
  return without;
}
