// Many sets of ranks in one buffer. Each is a tree of 32-bit words, with a bit for each child that is not empty. So to add a rank,
// delete one or find the least takes one step for a set of 32, two for 1,024 and three for 32,768, with no branch to mispredict.
// The root is node 0, the children of node i are 32i + 1 to 32i + 32, and the ranks are the nodes below the last level of words.

export class RankSets {
  /** By set: the node of rank 0. */
  readonly #firstLeaf: Int32Array;
  /** By set: where its root lies in `#words`. */
  readonly #root: Int32Array;
  readonly #words: Int32Array;

  constructor(capacities: Int32Array) {
    this.#firstLeaf = new Int32Array(capacities.length);
    this.#root = new Int32Array(capacities.length);
    let words = 0;
    capacities.forEach((capacity, set) => {
      let firstLeaf = 1;
      for (let room = 32; room < capacity; room *= 32) firstLeaf = 32 * firstLeaf + 1;
      this.#firstLeaf[set] = firstLeaf;
      this.#root[set] = words;
      words += ((firstLeaf + capacity) >> 5) + 1;
    });
    this.#words = new Int32Array(words);
  }

  isEmpty(set: number): boolean {
    return this.#words[this.#root[set]] === 0;
  }

  /** The set must not be empty. */
  least(set: number): number {
    const words = this.#words;
    const root = this.#root[set];
    const firstLeaf = this.#firstLeaf[set];
    let node = 0;
    while (node < firstLeaf) node = ((node << 5) + 1 + Math.clz32(words[(root + node) | 0])) | 0;
    return (node - firstLeaf) | 0;
  }

  add(set: number, rank: number): void {
    const words = this.#words;
    const root = this.#root[set];
    for (let node = (this.#firstLeaf[set] + rank) | 0; node > 0;) {
      const bit = 1 << (32 - node);
      node = (node - 1) >> 5;
      words[(root + node) | 0] |= bit;
    }
  }

  delete(set: number, rank: number): void {
    const words = this.#words;
    const root = this.#root[set];
    for (let node = (this.#firstLeaf[set] + rank) | 0, isGone = 1; node > 0;) {
      const bit = isGone << (32 - node);
      node = (node - 1) >> 5;
      const word = words[(root + node) | 0] & ~bit;
      words[(root + node) | 0] = word;
      isGone = Math.clz32(word) >> 5;
    }
  }
}
