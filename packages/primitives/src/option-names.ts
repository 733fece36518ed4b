// A message names an option as a caller of the library writes it: option `timeLimit`, or option `dateOrder: "dmy"`.
// An app that calls it something else, such as a flag or a setting, rewords the message before it shows it.
import type { Problem } from './input-error.ts';

/** A word, or choices by name. */
type Value = string | Record<string, string>;

/** What an app calls an option, with the value that the message suggests for it. */
export type Wording = (name: string, value?: Value) => string;

const TEXT = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\bfnrt]|\\u[\da-f]{4})*"`;
const NAMED = new RegExp(String.raw`option \x60(\w+)(?:: (${TEXT}|\{${TEXT}:${TEXT}\}))?\x60`, 'g');

/** For the place of a problem, or within any sentence. */
export function optionName(name: string, value?: Value): string {
  return `option \`${name}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``;
}

/** The names of the options that a text speaks of. */
export function optionsIn(text: string): string[] {
  return [...text.matchAll(NAMED)].map(([, name]) => name);
}

export function reword(text: string, wording: Wording): string {
  return text.replace(NAMED, (_, name: string, value: string | undefined) =>
    wording(name, value && (JSON.parse(value) as Value)),
  );
}

export function rewordProblem({ place, message, suggestion }: Problem, wording: Wording): Problem {
  return { place: reword(place, wording), message: reword(message, wording), suggestion: reword(suggestion, wording) };
}
