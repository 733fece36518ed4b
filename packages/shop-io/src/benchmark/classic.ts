// `jobs machines`, then a line of `machine duration` pairs for each job. Machines count from 0. Lines may differ in
// length, and may end with `-1 -1`.
import { checkSize, type Job } from '@shopcrew/core-model';
import { count, inputError, ProblemList, range, sum } from '@shopcrew/primitives';
import { type Instance, machineName, numberedJob, singleMachines } from './instance.ts';
import { checkCount, durationAt, type Header, type Line, numberAt, readHeader } from './lines.ts';

/** Where every job visits every machine, the line breaks may fall anywhere. */
function jobLines(lines: Line[], { jobs, machines }: Header): Line[] {
  const total = sum(lines.map(({ words }) => words.length));
  checkSize('operations', Math.floor(total / 2) - lines.filter(hasEndMark).length, 'line 1');
  if (lines.length === jobs || total !== 2 * jobs * machines) return lines;
  const words = lines.flatMap((line) => line.words);
  return range(jobs).map((j) => ({
    place: `job ${j + 1}`,
    words: words.slice(2 * machines * j, 2 * machines * (j + 1)),
  }));
}

function hasEndMark({ words }: Line): boolean {
  return words.at(-1) === '-1' && words.at(-2) === '-1';
}

/** The format has no count of operations, so a cut shows only as a last line that breaks the others' pattern. */
function looksCut(lines: Line[], machines: number, endsInLineBreak: boolean): boolean {
  const others = lines.slice(0, -1);
  const last = lines[lines.length - 1];
  if (others.length === 0) return false;
  if (others.every(hasEndMark)) return !hasEndMark(last);
  return (
    !endsInLineBreak &&
    last.words.length < 2 * machines &&
    others.length > 1 &&
    others.every(({ words }) => words.length === 2 * machines)
  );
}

export function readClassic([first, ...rest]: Line[], endsInLineBreak: boolean): Instance {
  const problems = new ProblemList();
  const header = readHeader(first, 0, problems);
  const lines = jobLines(rest, header);
  checkCount(first.place, ['line of a job', 'lines of jobs'], lines.length, header.jobs);
  if (looksCut(lines, header.machines, endsInLineBreak)) {
    throw inputError(
      lines[lines.length - 1].place,
      'The last job ends early.',
      'The file may be cut short: copy it again. If it is whole, end the line as the others end.',
    );
  }
  const jobs = lines.map((line, j): Job => {
    const length = line.words.length - (hasEndMark(line) ? 2 : 0);
    if (length % 2 === 1 || length === 0) {
      problems.add(
        line.place,
        `The job has ${count(length, 'number')}.`,
        'Write a machine and a duration for each operation.',
      );
    }
    const operations = range(Math.floor(length / 2)).map((i) => ({
      machine: machineName(numberAt(line, 2 * i, 'machine of this file', [0, header.machines - 1], problems)),
      duration: durationAt(line, 2 * i + 1, problems),
    }));
    return numberedJob(j, operations);
  });
  problems.throwIfAny();
  return { machineGroups: singleMachines(header.machines, 0), jobs };
}
