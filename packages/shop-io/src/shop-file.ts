// The two kinds of file that hold a shop as it is, with every check.
import { type Shop, validateShop } from '@shopcrew/core-model';
import { inFile } from '@shopcrew/primitives';
import { staffInstance } from './benchmark/instance.ts';
import { readBenchmark } from './benchmark/read-benchmark.ts';

export function shopInJson(name: string, value: unknown): Shop {
  return inFile(name, () => validateShop(value));
}

export function shopInBenchmark(name: string, text: string, workers: number | undefined, notes: string[]): Shop {
  const instance = inFile(name, () => readBenchmark(text, notes));
  return shopInJson(name, staffInstance(instance, workers));
}
