// How slow this machine is just now. A time limit must leave room for work that cannot be cut short, such as writing the files.
// What that takes is known for one machine, and this scales it. The sample is like that work: it makes many small objects and
// texts. It runs in the engine's own code, so it needs no warming up.
import { range, sum } from '@shopcrew/primitives';

const SAMPLE = { rows: 1000, rounds: 7 };
/** What one round takes on the machine that the planner's and the command's figures are for. */
const USUAL_SECONDS = 1e-3;

/** 2 for a machine that takes twice as long as that one. The slowest round is left out, since it may have met a pause. */
export function measureSlowness(): number {
  const rows = range(SAMPLE.rows).map((i) => ({
    job: `J${i}`,
    operation: i % 8,
    machine: `M${i % 80}`,
    start: 37 * i,
  }));
  const times = range(SAMPLE.rounds).map(() => {
    const start = performance.now();
    JSON.parse(JSON.stringify(rows));
    return (performance.now() - start) / 1000;
  });
  return (sum(times) - Math.max(...times)) / (SAMPLE.rounds - 1) / USUAL_SECONDS;
}
