// Small helpers over lists of numbers. None spreads its argument, which would overflow the stack on a large shop.

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The sum of whole numbers, none negative. Past 2^53, where a running total would drift, it is rounded only once. */
export function exactSum(values: readonly number[]): number {
  const total = sum(values);
  return Number.isSafeInteger(total) ? total : Number(values.reduce((exact, value) => exact + BigInt(value), 0n));
}

/** -Infinity for an empty list. */
export function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** Infinity for an empty list. */
export function smallest(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

/** 0, 1, … length − 1. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** The first index in [from, to) of the ascending `values` that holds at least `value`, or `to`. */
export function firstAtLeast(values: ArrayLike<number>, value: number, from = 0, to = values.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Counting is quicker than comparing while the keys span at most this many values for each of them. */
const MOST_SPAN_TO_COUNT = 16;

function countedOrder(keys: ArrayLike<number>, least: number, span: number): Int32Array {
  const order = new Int32Array(keys.length);
  const next = new Int32Array(span + 1);
  for (let i = 0; i < keys.length; i++) next[((keys[i] - least) | 0) + 1]++;
  for (let key = 1; key < span; key++) next[key] += next[key - 1];
  for (let i = 0; i < keys.length; i++) order[next[(keys[i] - least) | 0]++] = i;
  return order;
}

/** The indices of the whole numbers `keys`, in ascending order of key, then of index. */
export function orderBy(keys: ArrayLike<number>): Int32Array {
  const length = keys.length;
  const least = smallest(keys);
  const span = largest(keys) - least + 1;
  if (span > 0 && span <= MOST_SPAN_TO_COUNT * length) return countedOrder(keys, least, Math.ceil(span));
  const order = new Int32Array(length);
  if (span * length > 2 ** 52) {
    return order.map((_, i) => i).sort((a, b) => keys[a] - keys[b] || a - b);
  }
  // Key and index packed in one number sort natively, several times faster than through a comparator.
  const packed = new Float64Array(length);
  for (let i = 0; i < length; i++) packed[i] = (keys[i] - least) * length + i;
  packed.sort();
  for (let i = 0; i < length; i++) order[i] = packed[i] - Math.floor(packed[i] / length) * length;
  return order;
}

/** Indices sorted into buckets: bucket b is `items[start[b]]` up to, but not including, `items[start[b + 1]]`. */
export interface Buckets {
  start: Int32Array;
  items: Int32Array;
}

/** Sorts the indices of `keys` into `count` buckets, keeping their `order`. An index with a negative key is left out. */
export function bucketBy(keys: Int32Array, count: number, order?: Int32Array): Buckets {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i] + 1]++;
  for (let bucket = 0; bucket < count; bucket++) start[bucket + 1] += start[bucket];
  const next = start.slice();
  const items = new Int32Array(start[count]);
  for (let i = 0; i < keys.length; i++) {
    const item = order ? order[i] : i;
    if (keys[item] >= 0) items[next[keys[item]]++] = item;
  }
  return { start, items };
}
