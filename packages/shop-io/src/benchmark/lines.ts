import { checkSize, LIMITS } from '@shopcrew/core-model';
import { count, formatNumber, inputError, type ProblemList, quote } from '@shopcrew/primitives';

export interface Line {
  place: string;
  words: string[];
}

/** A flexible file of the largest shop, with a few machines an operation, stays below this. */
const MOST_WORDS = 16 * LIMITS.operations;

/** The lines that hold something other than a `#` comment. */
export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  let number = 1;
  let total = 0;
  for (const [token] of text.matchAll(/[\r\n]+|#[^\r\n]*|[^\s#]+/g)) {
    if (++total > MOST_WORDS || lines.length > 3 * LIMITS.operations) {
      throw inputError(
        `line ${number}`,
        'The file is larger than the largest shop.',
        `The limit is ${formatNumber(LIMITS.operations)} operations.`,
      );
    }
    if (token.startsWith('\r') || token.startsWith('\n')) {
      for (let i = 0; i < token.length; i++) if (token[i] === '\n' || token[i + 1] !== '\n') number++;
      line = undefined;
    } else if (!token.startsWith('#')) {
      if (!line) {
        line = { place: `line ${number}`, words: [] };
        lines.push(line);
      }
      line.words.push(token);
    }
  }
  return lines;
}

/** Word `i` of the line as a whole number in a range. If it is not one, adds a problem and returns `least`. */
export function numberAt(
  line: Line,
  i: number,
  what: string,
  [least, most]: readonly [number, number],
  problems: ProblemList,
): number {
  const word = line.words[i];
  const value = /^[+-]?\d+(\.0*)?$/.test(word) ? Number(word) : NaN;
  if (value >= least && value <= most) return value + 0;
  problems.add(
    `${line.place}, number ${i + 1}`,
    `${quote(word)} is no ${what}.`,
    `Write a whole number from ${formatNumber(least)} to ${formatNumber(most)}.`,
  );
  return least;
}

export function durationAt(line: Line, i: number, problems: ProblemList): number {
  return numberAt(line, i, 'duration', [0, LIMITS.time], problems);
}

export interface Header {
  jobs: number;
  machines: number;
}

export function readHeader(line: Line, jobsAt: 0 | 1, problems: ProblemList): Header {
  const jobs = numberAt(line, jobsAt, 'number of jobs', [1, LIMITS.operations], problems);
  const machines = numberAt(line, 1 - jobsAt, 'number of machines', [1, Number.MAX_SAFE_INTEGER], problems);
  problems.throwIfAny();
  checkSize('machines', machines, line.place);
  return { jobs, machines };
}

export function checkCount(place: string, what: [one: string, many?: string], found: number, promised: number): void {
  if (found === promised) return;
  const remedy =
    found < promised
      ? 'The file may be cut short: copy it again, or correct its first line.'
      : 'Correct the first line, or remove the extra ones.';
  throw inputError(place, `Expected ${count(promised, ...what)}, but found ${formatNumber(found)}.`, remedy);
}
