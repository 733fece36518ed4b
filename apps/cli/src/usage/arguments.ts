// Turns the text of flags into values. Whether a value is allowed is for the packages to say.
import { FEASIBILITY_METHODS, type PlanOptions, type StaffingInput } from '@shopcrew/engine-core';
import { letterLevel } from '@shopcrew/shop-tables/levels';
import { type Command, InvalidArgumentError, Option } from 'commander';

export function parseNumber(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError('Give a number, such as 5.');
  }
  return Number(text);
}

/** `Turning=2,Milling=1`. A name may itself hold commas or equals signs. */
function parseByGroup(text: string, usage: InvalidArgumentError): Record<string, number> {
  const pairs = [...text.matchAll(/(.+?)=\s*(-?[\d.]+)\s*(?:,|$)/gy)];
  if (pairs.map(([whole]) => whole).join('') !== text) throw usage;
  const numbers = new Map(pairs.map(([, name, value]) => [name.trim(), parseNumber(value)]));
  if (numbers.size < pairs.length) throw new InvalidArgumentError('Name each machine group once.');
  return Object.fromEntries(numbers);
}

/** `3,6,7` or `Turning=2,Milling=1`. */
function parseStaffing(text: string): StaffingInput {
  const usage = new InvalidArgumentError('Write it as 3,6,7 or as Turning=2,Milling=1.');
  if (text.includes('=')) return parseByGroup(text, usage);
  if (!/^[-\d.,\s]+$/.test(text)) throw usage;
  return text.split(',').map(parseNumber);
}

/** `2`, `Milling=3` or `2,Milling=3`, added to what the flag gave before. */
export function collectCost(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const usage = new InvalidArgumentError('Write it as 2, as Milling=3,Welding=5, or as 2,Milling=3.');
  return { ...earlier, ...parseByGroup(text.replace(/^(?=\s*-?[\d.]+\s*(,|$))/, '*=') || '?', usage) };
}

export function parseFloaters(text: string, earlier: PlanOptions['float']): PlanOptions['float'] {
  const word = (['auto', 'none', 'all'] as const).find((each) => each === text);
  return word ?? collectNames(text, typeof earlier === 'object' ? [...earlier] : []);
}

/** The flags of a search that every command which plans has. */
export function withSearchOptions(command: Command): Command {
  return command
    .option('--time-limit <seconds>', 'the longest to take, reading included (default: 10)', parseNumber)
    .option('--iterations <n>', 'a budget in place of the clock: the same result on any machine', parseNumber)
    .option('--seed <n>', 'for the random choices (default: 1)', parseNumber)
    .option('--threads <n>', 'how many cores to use (default: all)', parseNumber);
}

export function staffingOption(purpose: string): Option {
  return new Option('--staffing <counts>', `${purpose}: 3,6,7 in the shop's order, or Turning=2,Milling=1`).argParser(
    parseStaffing,
  );
}

export function feasibilityOption(): Option {
  return new Option(
    '--feasibility <method>',
    'how to check that the people can fill a staffing (default: psp)',
  ).choices(Object.keys(FEASIBILITY_METHODS));
}

export function collectNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',')];
}

/** `Auftrag=job`, or several with commas between. */
export function collectColumn(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const parts = text.split(',');
  const pairs = (parts.every((part) => part.includes('=')) ? parts : [text]).map((pair) => /^(.+)=([^=]+)$/.exec(pair));
  if (!pairs.every((pair) => pair !== null)) {
    throw new InvalidArgumentError('Write it as "Heading=field", such as "Auftrag=job".');
  }
  return { ...earlier, ...Object.fromEntries(pairs.map(([, heading, field]) => [heading, field])) };
}

/** `export/Status/Void=cancelled`. The question's name may itself hold an equals sign. */
export function collectAnswer(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pair = /^(.+)=([^=]+)$/s.exec(text);
  if (!pair) {
    throw new InvalidArgumentError('Write it as the question shows it, such as "export/Status/Void=cancelled".');
  }
  return { ...earlier, [pair[1]]: pair[2] };
}

export function parseUnit(text: string): string {
  const word = text
    .toLowerCase()
    .replace(/^hrs?$/, 'h')
    .replace(/(?<=min|sec)s$/, '');
  const unit = ['seconds', 'minutes', 'hours', 'days'].find((name) => word !== '' && name.startsWith(word));
  if (unit === undefined) throw new InvalidArgumentError('Use s, min, h or d.');
  return unit;
}

/** A number, or a letter of the ILUO scale. */
export function parseLevel(text: string): number {
  return letterLevel(text) ?? parseNumber(text);
}
