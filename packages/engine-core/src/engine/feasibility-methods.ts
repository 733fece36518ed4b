import type { FeasibilityMethod } from '@shopcrew/core-model/indexed';
import { outOfKilter } from '@shopcrew/feasibility-ook';
import { psp } from '@shopcrew/feasibility-psp';
import { transportation } from '@shopcrew/feasibility-transport';

export type FeasibilityName = 'psp' | 'ook' | 'transport';

export interface FeasibilityOptions {
  /** How to decide whether the workers can fill a staffing. Every method gives the same answer. */
  feasibility?: FeasibilityName;
}

export const FEASIBILITY_METHODS: Record<FeasibilityName, FeasibilityMethod> = {
  psp,
  ook: outOfKilter,
  transport: transportation,
};

/** The default is the fastest in the benchmark. */
export function feasibilityMethod(name: FeasibilityName = 'psp'): FeasibilityMethod {
  return FEASIBILITY_METHODS[name];
}
