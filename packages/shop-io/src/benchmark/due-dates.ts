// `machines jobs`, then three titled sections with a row for each job: `Processing times:` indexed by machine,
// `Routes of jobs:` with machines counted from 1, and `Due dates:`.
import { checkSize, LIMITS } from '@shopcrew/core-model';
import { inputError, ProblemList } from '@shopcrew/primitives';
import { type Instance, machineName, numberedJob, singleMachines } from './instance.ts';
import { checkCount, durationAt, type Line, numberAt, readHeader } from './lines.ts';

const TITLES = ['Processing times', 'Routes of jobs', 'Due dates'];

export function isSectionTitle({ words }: Line, section = 0): boolean {
  return words.slice(0, 3).join(' ').toLowerCase().startsWith(TITLES[section].toLowerCase());
}

export function readDueDates(lines: Line[]): Instance {
  const problems = new ProblemList();
  const { jobs, machines } = readHeader(lines[0], 1, problems);
  checkSize('operations', jobs * machines, lines[0].place);
  const titles = TITLES.map((title, section) => {
    const at = lines.findIndex((line) => isSectionTitle(line, section));
    if (at < 0) {
      throw inputError(
        lines[lines.length - 1].place,
        `The section "${title}:" is missing.`,
        'The file may be cut short: copy it again.',
      );
    }
    return at;
  });
  const [times, routes, dueLines] = titles.map((at, section) => lines.slice(at + 1, titles.at(section + 1)));
  const dues = dueLines.flatMap((line) =>
    line.words.map((_, i) => numberAt(line, i, 'due date', [-LIMITS.time, LIMITS.time], problems)),
  );
  [times, routes, dues].forEach((rows, section) =>
    checkCount(lines[titles[section]].place, ['job'], rows.length, jobs),
  );
  for (const { place, words } of [...times, ...routes]) checkCount(place, ['number'], words.length, machines);

  const instance = {
    machineGroups: singleMachines(machines, 1),
    jobs: routes.map((route, j) => {
      const operations = route.words.map((_, i) => {
        const machine = numberAt(route, i, 'machine of this file', [1, machines], problems);
        return { machine: machineName(machine), duration: durationAt(times[j], machine - 1, problems) };
      });
      return numberedJob(j, operations, dues[j]);
    }),
  };
  problems.throwIfAny();
  return instance;
}
