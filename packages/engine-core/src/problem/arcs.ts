import { bucketBy, type Buckets } from '@shopcrew/primitives';
import type { CompiledProblem } from './problem.ts';

/** Routes and assemblies as arcs between operations. `after` is by job. */
export function arcsOf(firstOperation: Int32Array, after: number[][]): Pick<CompiledProblem, 'arcsIn' | 'arcsOut'> {
  const tails: number[] = [];
  const heads: number[] = [];
  function join(tail: number, head: number): void {
    tails.push(tail);
    heads.push(head);
  }
  after.forEach((parts, job) => {
    for (const part of parts) join(firstOperation[part + 1] - 1, firstOperation[job]);
    for (let op = firstOperation[job] + 1; op < firstOperation[job + 1]; op++) join(op - 1, op);
  });
  function listed(ends: number[], by: number[]): Buckets {
    const { start, items } = bucketBy(Int32Array.from(by), firstOperation[after.length]);
    return { start, items: items.map((arc) => ends[arc]) };
  }
  return { arcsIn: listed(tails, heads), arcsOut: listed(heads, tails) };
}
