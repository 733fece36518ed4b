import { type Shop, UnstaffableError } from '@shopcrew/core-model';
import { hasExactCurve } from '@shopcrew/workforce-advice';

/** Without its curve, `advise` is no remedy. Where nobody at all is available, the message has its own. */
export class UnstaffableWithoutAdvice extends UnstaffableError {}

/** Does the work, so that a failure to staff the shop gets a remedy that suits it. */
export async function forShop<T>(shop: Shop, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UnstaffableError) || hasExactCurve(shop)) throw error;
    throw Object.assign(new UnstaffableWithoutAdvice(error.shortage), { message: error.message });
  }
}
