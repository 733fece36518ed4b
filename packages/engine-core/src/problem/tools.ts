import type { Operation, Shop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import type { CompiledProblem } from './problem.ts';

/** Each tool is a pool of units, and an operation holds one unit of each of its tools. */
export function toolsOf({ tools = [] }: Shop, operations: Operation[]): Pick<CompiledProblem, 'held' | 'unitCount'> {
  const pools = new Map<string, number[]>();
  let unitCount = 0;
  for (const { id, count = 1 } of tools) {
    pools.set(
      id,
      range(count).map((unit) => unitCount + unit),
    );
    unitCount += count;
  }
  return { held: operations.map((operation) => operation.tools?.map((id) => pools.get(id) ?? [])), unitCount };
}
