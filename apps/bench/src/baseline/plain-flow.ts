import { range } from '@shopcrew/primitives';

/** A textbook Dinic maximum flow, with every arc stored. Arc a's reverse is a ^ 1. */
export class PlainFlow {
  readonly #out: number[][];
  readonly #head: number[] = [];
  readonly #room: number[] = [];

  constructor(nodeCount: number) {
    this.#out = range(nodeCount).map(() => []);
  }

  addArc(tail: number, head: number, capacity: number): void {
    this.#out[tail].push(this.#head.length);
    this.#out[head].push(this.#head.length + 1);
    this.#head.push(head, tail);
    this.#room.push(capacity, 0);
  }

  maximise(source: number, sink: number): number {
    for (let total = 0; ;) {
      const level = this.#levels(source);
      if (level[sink] < 0) return total;
      const next = new Int32Array(level.length);
      const push = (node: number, most: number): number => {
        if (node === sink) return most;
        let pushed = 0;
        for (const arcs = this.#out[node]; next[node] < arcs.length; next[node]++) {
          const arc = arcs[next[node]];
          if (this.#room[arc] === 0 || level[this.#head[arc]] !== level[node] + 1) continue;
          const amount = push(this.#head[arc], Math.min(most - pushed, this.#room[arc]));
          this.#room[arc] -= amount;
          this.#room[arc ^ 1] += amount;
          pushed += amount;
          if (pushed === most) break;
        }
        return pushed;
      };
      total += push(source, Infinity);
    }
  }

  #levels(source: number): Int32Array {
    const level = new Int32Array(this.#out.length).fill(-1);
    level[source] = 0;
    const queue = [source];
    for (const node of queue) {
      for (const arc of this.#out[node]) {
        if (this.#room[arc] === 0 || level[this.#head[arc]] >= 0) continue;
        level[this.#head[arc]] = level[node] + 1;
        queue.push(this.#head[arc]);
      }
    }
    return level;
  }
}
