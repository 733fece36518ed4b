import { inputError } from '@shopcrew/primitives';
import { countsFit } from './choices.ts';
import { readClassic } from './classic.ts';
import { isSectionTitle, readDueDates } from './due-dates.ts';
import { readFlexible } from './flexible.ts';
import type { Instance } from './instance.ts';
import { type Line, splitLines } from './lines.ts';

function isClassicLine({ words }: Line, machines: number): boolean {
  return words.length % 2 === 0 && words.every((word, i) => i % 2 === 1 || Number(word) < machines);
}

export function readBenchmark(text: string, notes: string[]): Instance {
  const lines = splitLines(text);
  const [header, ...body] = lines;
  if (body.length === 0) {
    throw inputError(header.place, 'No jobs follow this line.', 'The file may be cut short: copy it again.');
  }
  if (isSectionTitle(body[0])) return readDueDates(lines);
  // Some flexible files leave out the header's third number.
  const flexible =
    header.words.length === 3 ||
    (body.every((line) => countsFit(line, false)) &&
      !body.every((line) => isClassicLine(line, Number(header.words[1]))));
  return flexible ? readFlexible(lines, notes) : readClassic(lines, /[\r\n][ \t]*$/.test(text.slice(-100)));
}
