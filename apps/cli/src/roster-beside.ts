import type { Roster } from '@shopcrew/core-model';
import { wrap } from './display/layout.ts';

/** A `rival` is a flag that needs each person in one group. The tables' roster gives way to it, and `--roster` does not. */
export function rosterBeside(
  rival: string | undefined,
  read: Roster | undefined,
  flags: { roster?: Roster },
): Roster | undefined {
  if (rival === undefined || read !== 'shift' || flags.roster !== undefined) return read;
  const note = `With ${rival}, each person keeps one group for the whole plan. The tables' roster by shift is not used.`;
  process.stderr.write(`${wrap(note)}\n\n`);
  return 'plan';
}
