/**
 * How many cases to try. `{ quick: 50, slow: 400 }` is 50 under `npm test` and 400 under `npm run test:slow`, and a plain
 * number is the same under both. RUNS=20 tries twenty times as many.
 */
export function runCount(runs) {
  const { quick, slow } = typeof runs === 'number' ? { quick: runs, slow: runs } : runs;
  const count = (process.env.SLOW ? slow : quick) * Number(process.env.RUNS ?? 1);
  if (!(count >= 1)) throw new Error(`A test must try at least one case, but its runs are ${JSON.stringify(runs)}.`);
  return count;
}
