// The options as the command spells them.
import { flagName, InputError, optionsIn, printable, type Problem, reword, type Wording } from '@shopcrew/primitives';

/** Each of these flags gives one item of its option, and may be repeated. */
const ONE_ITEM = new Map([
  ['columns', 'column'],
  ['answers', 'answer'],
]);

/** In double quotes, unless a shell would change it there. */
function argument(text: string): string {
  return printable(/["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`);
}

export const asFlag: Wording = (name, value) => {
  const flag = flagName(ONE_ITEM.get(name) ?? name);
  if (value === undefined) return flag;
  const text = typeof value === 'string' ? value : Object.entries(value)[0].join('=');
  return `${flag} ${ONE_ITEM.has(name) ? argument(text) : text}`;
};

function keepPlaces(outcome: unknown): void {
  const { problems = [], warnings = [] } = outcome as Record<string, Problem[] | undefined>;
  for (const problem of [...problems, ...warnings].filter(({ place }) => optionsIn(place).length > 0)) {
    problem.place = reword(problem.place, asFlag);
  }
}

/** The library's sentences name options. But programs compare a problem's `place`, which was released as the flag. */
export function withFlagPlaces<A extends unknown[], T extends object>(work: (...values: A) => T): (...values: A) => T {
  const refuse = (error: unknown): never => {
    if (error instanceof InputError) keepPlaces(error);
    throw error;
  };
  return (...values) => {
    try {
      const result = work(...values);
      if (!(result instanceof Promise)) return result;
      return result.then((value: unknown) => {
        keepPlaces(value);
        return value;
      }, refuse) as T;
    } catch (error) {
      return refuse(error);
    }
  };
}
