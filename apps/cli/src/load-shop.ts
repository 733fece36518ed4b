// Reads the shop for a command: asks its questions if someone is there to answer, saves the mapping, and says what was read.
import type { Goal, Roster, Shop } from '@shopcrew/core-model';
import { asFlag, type Inputs, mappingBeside, openFiles, type ReadOptions } from '@shopcrew/node-api';
import { InputError, printable, type Problem, reword, rewordProblem } from '@shopcrew/primitives';
import { parseReview, parseShop, type ShopReading } from '@shopcrew/shop-io';
import { wrap } from './display/layout.ts';

export interface ShopFlags extends Omit<ReadOptions, 'columns' | 'answers'> {
  column?: ReadOptions['columns'];
  answer?: ReadOptions['answers'];
  saveMapping?: string;
  goal?: Goal;
  roster?: Roster;
  json?: boolean;
}

export interface Loaded {
  /** The arguments that read the shop again, with the answers. */
  input: Awaited<ReturnType<typeof openFiles>>;
  outcome: ShopReading | InputError;
  /** The reading of `performance.now()` from which a time limit counts. A person's time at a prompt is not ours. */
  startedAt: number;
}

/** All that `load` reads or saves, which no output may replace. */
export function inputsOf(paths: string[], { mapping, saveMapping }: ShopFlags): Inputs {
  return { paths, mappings: [mapping, saveMapping].filter((path) => typeof path === 'string') };
}

/** In a pipe, or for a program, nothing waits. */
function canAsk({ json }: ShopFlags): boolean {
  return !json && [process.stdin, process.stdout, process.stderr].every(({ isTTY }) => isTTY);
}

/** What reading says, with each option as its flag. */
export function withFlags<T extends Pick<ShopReading, 'notes' | 'warnings'> & { problems?: Problem[] }>(read: T): T {
  const worded = (problems: Problem[]): Problem[] => problems.map((problem) => rewordProblem(problem, asFlag));
  const notes = read.notes.map((note) => reword(note, asFlag));
  return { ...read, notes, warnings: worded(read.warnings), ...(read.problems && { problems: worded(read.problems) }) };
}

async function attempt(input: Loaded['input']): Promise<Loaded['outcome']> {
  try {
    return withFlags(await parseShop(...input));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** One question at a time, since an answer may settle the next or raise another. */
export async function load(paths: string[], flags: ShopFlags): Promise<Loaded> {
  const { workers, absent, down, start, unit, dateOrder, decimal, minLevel, encoding, mapping, strict } = flags;
  const given = { workers, absent, down, start, unit, dateOrder, decimal, minLevel, encoding, mapping, strict };
  const input = await openFiles(paths, { ...given, columns: flags.column, answers: flags.answer });
  let outcome = await attempt(input);
  let startedAt = 0;
  let savePath = flags.saveMapping;
  while (canAsk(flags) && outcome instanceof InputError && outcome.questions.length > 0) {
    const [question] = outcome.questions;
    const answer = await (await import('./prompts.ts')).ask(question);
    if (answer === undefined) break;
    startedAt = performance.now();
    input[1] = { ...input[1], answers: { ...input[1].answers, [question.id]: answer } };
    outcome = await attempt(input);
  }
  if (startedAt > 0 && savePath === undefined) {
    const path = typeof mapping === 'string' ? mapping : (await mappingBeside(paths)).path;
    if (await (await import('./prompts.ts')).agreesToSave(path)) savePath = path;
    startedAt = performance.now();
  }
  const isOpen = outcome instanceof InputError && outcome.questions.length > 0;
  if (savePath !== undefined && (!(outcome instanceof InputError) || isOpen || startedAt > 0)) {
    const read = outcome instanceof InputError ? await parseReview(...input) : outcome;
    await (await import('./save-mapping.ts')).saveMapping(read.mapping, savePath, paths, isOpen);
  }
  return { input, outcome, startedAt };
}

export function printWarnings(warnings: Problem[]): void {
  for (const { place, message, suggestion } of warnings) {
    // It is left to the terminal to wrap, so that a flag in it can be copied whole.
    process.stderr.write(`${printable(`Warning: ${place}: ${message} ${suggestion}`)}\n\n`);
  }
}

/** What was understood is part of the answer for a person. Beside JSON it goes to standard error. `--goal` and `--roster` override the tables' own. */
export async function loadReading(
  paths: string[],
  flags: ShopFlags,
  printsJson = flags.json,
): Promise<ShopReading & Pick<Loaded, 'startedAt'>> {
  const { outcome, startedAt } = await load(paths, flags);
  if (outcome instanceof InputError) throw outcome;
  printWarnings(outcome.warnings);
  const notes = outcome.notes.length > 0 ? wrap(printable(outcome.notes.join(' '))) : '';
  if (notes !== '') (printsJson ? process.stderr : process.stdout).write(`${notes}\n${printsJson ? '' : '\n'}`);
  return { ...outcome, goal: flags.goal ?? outcome.goal, roster: flags.roster ?? outcome.roster, startedAt };
}

export async function loadShop(paths: string[], flags: ShopFlags): Promise<Shop> {
  return (await loadReading(paths, flags)).shop;
}
