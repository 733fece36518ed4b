// Which parts of a benchmark to measure, and where their files are.
import { inputError, type Rule } from '@shopcrew/primitives';

export const seconds: Rule = (value) =>
  Number(value) > 0 && Number(value) < Infinity ? undefined : 'Give seconds above 0.';

export interface PartOptions {
  cases?: string;
  public?: string;
  parts?: string[];
}

/** The parts that were asked for, or else all that have their files. A part without a flag works in `scratch`. */
export function chooseParts(
  all: string[],
  flagOf: (part: string) => 'cases' | 'public' | undefined,
  options: PartOptions,
  scratch: string,
): { part: string; folder: string }[] {
  const folderOf = (part: string): string | undefined => {
    const flag = flagOf(part);
    return flag ? options[flag] : scratch;
  };
  return (options.parts ?? all.filter(folderOf)).map((part) => {
    const folder = folderOf(part);
    if (folder === undefined) throw inputError('--parts', `${part} needs its files.`, `Give --${flagOf(part) ?? ''}.`);
    return { part, folder };
  });
}
