import type { FeasibilityMethod } from '@shopcrew/core-model';
import { psp } from '@shopcrew/feasibility-psp';

export type FeasibilityName = 'psp';

export const FEASIBILITY_METHODS: Record<FeasibilityName, FeasibilityMethod> = { psp };

export function feasibilityMethod(name: FeasibilityName = 'psp'): FeasibilityMethod {
  return FEASIBILITY_METHODS[name];
}
