// A process of its own: plans a shop file, stops at the first plan, and prints the seconds since the process began.
import { plan, readShop } from '@shopcrew/node-api';

const now = (): number => performance.now() / 1000;
const [path, threads] = process.argv.slice(2);
const { shop } = await readShop(path);
const read = now();
const stop = new AbortController();
let first: number | undefined;
const { lmax, lowerBound } = await plan(shop, {
  threads: Number(threads),
  signal: stop.signal,
  onProgress: () => {
    first ??= now();
    stop.abort();
  },
});
console.log(JSON.stringify({ read, first: first ?? now(), checked: now(), lmax, lowerBound }));
