import { validateShop } from '@shopcrew/core-model';
import { compileProblem } from '@shopcrew/engine-core';

export const RUNS = Number(process.env.RUNS ?? 1);
export const problemOf = (shop) => compileProblem(validateShop(shop));
export const nobodyFloats = (problem) => ({ floats: new Uint8Array(problem.people.length) });
