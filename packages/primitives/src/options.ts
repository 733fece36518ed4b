// Checks of a function's options. Callers need not be typed, so both names and values are checked.
import { inputError, ProblemList } from './input-error.ts';
import { optionName } from './option-names.ts';
import { formatNumber, quote, suggestName } from './text.ts';

/** Returns the remedy for a value that is not allowed. */
export type Rule = (value: unknown) => string | undefined;

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): Rule {
  const remedy = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${formatNumber(most)}`;
  return (value) =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most
      ? undefined
      : `Use a whole number ${remedy}.`;
}

export function oneOf(choices: string[]): Rule {
  return (value) => (choices.some((choice) => choice === value) ? undefined : suggestName(String(value), choices));
}

export function textList(value: unknown): string | undefined {
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? undefined : 'Give a list of names.';
}

/** As the command line has it, where the value for all the rest, `*`, stands bare: `2,Milling=3`. */
function shown(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return String(value);
  return Object.entries(value)
    .map(([key, each]) => (key === '*' ? String(each) : `${key}=${String(each)}`))
    .join();
}

/** An option that is undefined counts as not given. */
export function checkOptions(options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || options === null) {
    throw inputError('options', 'They are not an object.', 'Give an object, or nothing.');
  }
  const problems = new ProblemList();
  for (const [key, value] of Object.entries<unknown>(options as Record<string, unknown>)) {
    if (!Object.hasOwn(rules, key)) {
      problems.add('options', `Unknown option ${quote(key)}.`, suggestName(key, Object.keys(rules)));
      continue;
    }
    const remedy = value === undefined ? undefined : rules[key](value);
    if (remedy !== undefined) problems.add(optionName(key), `${quote(shown(value))} is not allowed.`, remedy);
  }
  problems.throwIfAny();
}
