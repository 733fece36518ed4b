// `jobs machines x`, then for each job its number of operations, and for each operation its number of machines and that
// many `machine duration` pairs. Machines count from 1. Our model has groups of identical machines, so an operation
// must name one machine or a whole group, and take equally long on each.
import type { Operation } from '@shopcrew/core-model';
import { listNames, ProblemList, range } from '@shopcrew/primitives';
import { type Instance, machineName, numberedJob } from './instance.ts';
import { checkCount, durationAt, type Line, numberAt, readHeader } from './lines.ts';

interface Choice {
  place: string;
  machines: string[];
  duration: number;
}

const CANNOT_EXPRESS = 'Shopcrew plans groups of identical machines, and cannot express this flexible job shop.';

/** Whether the counts in the line add up to its length. */
export function isFlexibleLine({ words }: Line): boolean {
  let at = 1;
  let left = Number(words[0]);
  for (; left > 0 && at < words.length && Number(words[at]) >= 1; left--) at += 1 + 2 * Number(words[at]);
  return left === 0 && at === words.length && at > 1;
}

function readChoices(line: Line, machineCount: number, problems: ProblemList): Choice[] {
  if (!isFlexibleLine(line)) {
    problems.add(
      line.place,
      'The counts of operations and machines do not match the numbers on the line.',
      'Correct them, or copy the file again if it is cut short.',
    );
    return [];
  }
  const choices: Choice[] = [];
  for (let at = 1; at < line.words.length; at += 1 + 2 * Number(line.words[at])) {
    const place = `${line.place}, operation ${choices.length + 1}`;
    const pairs = range(Number(line.words[at])).map((i) => at + 1 + 2 * i);
    const numbers = pairs.map((i) => numberAt(line, i, 'machine of this file', [1, machineCount], problems));
    const durations = [...new Set(pairs.map((i) => durationAt(line, i + 1, problems)))];
    if (durations.length > 1) {
      problems.add(place, `Its duration depends on the machine (${listNames(durations.map(String))}).`, CANNOT_EXPRESS);
    }
    choices.push({
      place,
      machines: [...new Set(numbers)].sort((a, b) => a - b).map(machineName),
      duration: durations[0],
    });
  }
  return choices;
}

export function readFlexible([first, ...lines]: Line[]): Instance {
  const problems = new ProblemList();
  const header = readHeader(first, 0, problems);
  checkCount(first.place, 'lines of jobs', lines.length, header.jobs);
  const routes = lines.map((line) => readChoices(line, header.machines, problems));

  const groupOf = new Map<string, string[]>();
  const toOperation = ({ place, machines, duration }: Choice): Operation => {
    if (machines.length === 1) return { machine: machines[0], duration };
    const group = machines.map((machine) => groupOf.get(machine)).find(Boolean) ?? machines;
    if (group.join() === machines.join()) for (const machine of machines) groupOf.set(machine, group);
    else {
      problems.add(
        place,
        `Its machines, ${listNames(machines)}, overlap another operation's, ${listNames(group)}.`,
        CANNOT_EXPRESS,
      );
    }
    return { group: group.join('+'), duration };
  };
  const jobs = routes.map((route, j) => numberedJob(j, route.map(toOperation)));
  problems.throwIfAny();
  const groups = new Set(range(header.machines).map((i) => groupOf.get(machineName(i + 1)) ?? [machineName(i + 1)]));
  return { machineGroups: [...groups].map((machines) => ({ id: machines.join('+'), machines })), jobs };
}
