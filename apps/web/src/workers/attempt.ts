import { UnstaffableError } from '@shopcrew/core-model';
import { InputError, type Problem } from '@shopcrew/primitives';

/** An error does not cross from a worker whole, so a failure is a value. */
export type Attempt<T> = { value: T } | { problems: Problem[] };

function problemsOf(error: unknown): Problem[] {
  if (error instanceof InputError) {
    return error.truncated
      ? [...error.problems, { place: 'And more', message: '', suggestion: 'Mend these, and try again.' }]
      : error.problems;
  }
  if (error instanceof UnstaffableError) {
    const suggestion = `${error.shortage.available > 0 ? 'Let people float, or train' : 'Train'} or add someone for that work.`;
    return [{ place: 'People', message: error.message, suggestion }];
  }
  return [{ place: 'Shopcrew has a fault', message: String(error), suggestion: 'Please report it, with the input.' }];
}

export function attempt<A extends unknown[], T>(
  work: (...values: A) => T | Promise<T>,
): (...values: A) => Promise<Attempt<T>> {
  return async (...values) => {
    try {
      return { value: await work(...values) };
    } catch (error) {
      return { problems: problemsOf(error) };
    }
  };
}
