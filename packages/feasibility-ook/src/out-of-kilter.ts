// The out-of-kilter algorithm (Fulkerson, 1961; Minty, 1960), as §3.2 of the thesis uses it.
// A circulation always balances at every node, and an arc is in kilter when its flow lies within its bounds. To bring
// one into kilter, paint the arcs by the ways in which their flow may change without going further out, and label nodes
// from one of its ends. By Minty's theorem that finds either a cycle through the arc, round which flow is pushed, or a
// cut, which proves that no circulation exists. All costs are 0, so the node numbers never change (equation 3.3).
// A labelling costs O(arcs), and never takes an arc out of kilter.
import { bucketBy, type Buckets } from '@shopcrew/primitives';

// Minty's colours, as two bits. An arc with neither is red, and one with both is green.
const YELLOW_FORWARD = 1;
const YELLOW_BACKWARD = 2;

export class Circulation {
  /** By arc. The bounds may be changed between repairs; the flow stays, which is the warm start. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly flow: Float64Array;
  labellings = 0;

  /** By step. Step 2a runs along arc a, and step 2a + 1 against it. */
  readonly #origin: Int32Array;
  /** The steps that end at each node. */
  readonly #into: Buckets;
  /** By node: the labelling that last reached it, and its step toward that labelling's start. */
  readonly #labelledAt: Int32Array;
  readonly #label: Int32Array;
  readonly #queue: Int32Array;

  /** `ends` holds the tail and the head of each arc in turn. Every bound and flow starts at 0. */
  constructor(nodeCount: number, ends: Int32Array) {
    this.lower = new Float64Array(ends.length / 2);
    this.upper = new Float64Array(ends.length / 2);
    this.flow = new Float64Array(ends.length / 2);
    this.#origin = ends;
    this.#into = bucketBy(
      ends.map((_, step) => ends[step ^ 1]),
      nodeCount,
    );
    this.#labelledAt = new Int32Array(nodeCount);
    this.#label = new Int32Array(nodeCount);
    this.#queue = new Int32Array(nodeCount);
  }

  /** Brings the arc into kilter. If it cannot be, returns the labelled side of the cut, valid until the next repair. */
  repair(arc: number): Int32Array | undefined {
    while (this.flow[arc] < this.lower[arc] || this.flow[arc] > this.upper[arc]) {
      const step = this.flow[arc] < this.lower[arc] ? 2 * arc : 2 * arc + 1;
      const cut = this.#labelFrom(step);
      if (cut) return cut;
      this.#pushRound(step);
    }
    return undefined;
  }

  #paint(arc: number): number {
    return (
      (this.flow[arc] < this.upper[arc] ? YELLOW_FORWARD : 0) | (this.flow[arc] > this.lower[arc] ? YELLOW_BACKWARD : 0)
    );
  }

  #extendsLabels(step: number): boolean {
    const colour = step & 1 ? YELLOW_BACKWARD : YELLOW_FORWARD;
    return this.#labelledAt[this.#origin[step]] !== this.labellings && (this.#paint(step >> 1) & colour) !== 0;
  }

  /** Labels backward from where the step begins, until it reaches where the step ends. */
  #labelFrom(outOfKilter: number): Int32Array | undefined {
    const { start, items } = this.#into;
    const queue = this.#queue;
    const stamp = ++this.labellings;
    queue[0] = this.#origin[outOfKilter];
    this.#labelledAt[queue[0]] = stamp;
    let end = 1;
    for (let i = 0; i < end; i++) {
      for (let at = start[queue[i]]; at < start[queue[i] + 1]; at++) {
        // Each new label is followed at once along its node's first arc, so a caller can list the way out first.
        for (let step = items[at]; this.#extendsLabels(step); step = items[start[this.#origin[step]]]) {
          const node = this.#origin[step];
          this.#labelledAt[node] = stamp;
          this.#label[node] = step;
          if (node === this.#origin[outOfKilter ^ 1]) return undefined;
          queue[end++] = node;
        }
      }
    }
    return queue.subarray(0, end);
  }

  /** Equation 3.5: the change is the least room of any step of the cycle. */
  #pushRound(outOfKilter: number): void {
    const cycle = [outOfKilter];
    for (
      let node = this.#origin[outOfKilter ^ 1];
      node !== this.#origin[outOfKilter];
      node = this.#origin[this.#label[node] ^ 1]
    ) {
      cycle.push(this.#label[node]);
    }
    let change = Infinity;
    for (const step of cycle) {
      const arc = step >> 1;
      change = Math.min(change, step & 1 ? this.flow[arc] - this.lower[arc] : this.upper[arc] - this.flow[arc]);
    }
    for (const step of cycle) this.flow[step >> 1] += step & 1 ? -change : change;
  }
}
