// The idle stretches of some machines or people, as a treap in order of their beginnings. Each node knows the latest end, the
// greatest length and the most room below it, so the first gap that could hold a task is found in logarithmic time.

export interface Gap {
  readonly from: number;
  readonly to: number;
  /** What comes after it. No two gaps have the same. */
  readonly next: number;
  /** No more work than this fits. A search that learns better may lower it. */
  room: number;
}

/** A gap in which a task could begin from `ready` on, and before `before`. */
export interface Wanted {
  ready: number;
  before: number;
  length: number;
  work: number;
}

interface Node extends Gap {
  readonly priority: number;
  left: Node | undefined;
  right: Node | undefined;
  latest: number;
  longest: number;
  roomiest: number;
}

function priorityOf(next: number): number {
  const mixed = Math.imul(next ^ (next >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >> 2;
}

function takeIn(node: Node, child: Node | undefined): void {
  if (!child) return;
  if (child.latest > node.latest) node.latest = child.latest;
  if (child.longest > node.longest) node.longest = child.longest;
  if (child.roomiest > node.roomiest) node.roomiest = child.roomiest;
}

function refreshed(node: Node): Node {
  node.latest = node.to;
  node.longest = node.to - node.from;
  node.roomiest = node.room;
  takeIn(node, node.left);
  takeIn(node, node.right);
  return node;
}

function isBefore(from: number, next: number, node: Node): boolean {
  return from < node.from || (from === node.from && next < node.next);
}

function inserted(root: Node | undefined, node: Node): Node {
  if (!root) return refreshed(node);
  if (isBefore(node.from, node.next, root)) {
    const child = inserted(root.left, node);
    const rises = child.priority > root.priority;
    root.left = rises ? child.right : child;
    if (rises) child.right = refreshed(root);
    return refreshed(rises ? child : root);
  }
  const child = inserted(root.right, node);
  const rises = child.priority > root.priority;
  root.right = rises ? child.left : child;
  if (rises) child.left = refreshed(root);
  return refreshed(rises ? child : root);
}

function joined(left: Node | undefined, right: Node | undefined): Node | undefined {
  if (!left || !right) return left ?? right;
  if (left.priority > right.priority) {
    left.right = joined(left.right, right);
    return refreshed(left);
  }
  right.left = joined(left, right.left);
  return refreshed(right);
}

function without(root: Node | undefined, from: number, next: number): Node | undefined {
  if (!root) return undefined;
  if (root.next === next) return joined(root.left, root.right);
  if (isBefore(from, next, root)) root.left = without(root.left, from, next);
  else root.right = without(root.right, from, next);
  return refreshed(root);
}

/** Builds the whole tree at once, down its right edge. */
function built(nodes: Node[]): Node | undefined {
  const edge: Node[] = [];
  for (const node of nodes.sort((a, b) => (isBefore(a.from, a.next, b) ? -1 : 1))) {
    while (edge.length > 0 && edge[edge.length - 1].priority < node.priority) {
      node.left = refreshed(edge[edge.length - 1]);
      edge.pop();
    }
    if (edge.length > 0) edge[edge.length - 1].right = node;
    edge.push(node);
  }
  return edge.reverse().map(refreshed).at(-1);
}

function found(node: Node | undefined, wanted: Wanted, accepts: (gap: Gap) => boolean): Gap | undefined {
  const { ready, before, length, work } = wanted;
  if (!node || node.latest < ready + length || node.longest < length || node.roomiest < work) return undefined;
  let gap = found(node.left, wanted, accepts);
  if (!gap && node.from < before) {
    const fits = node.to - Math.max(node.from, ready) >= length && node.room >= work;
    gap = fits && accepts(node) ? node : found(node.right, wanted, accepts);
  }
  node.roomiest = Math.max(node.room, node.left?.roomiest ?? 0, node.right?.roomiest ?? 0);
  return gap;
}

export class Gaps {
  #root: Node | undefined;
  /** The first gaps wait here until the tree is needed. */
  #waiting: Node[] | undefined = [];
  readonly #pace: number;

  /** `pace` is the most work that is done in a unit of time. */
  constructor(pace = 1) {
    this.#pace = pace;
  }

  add(from: number, to: number, next: number): void {
    const room = (to - from) * this.#pace;
    const node: Node = {
      from,
      to,
      next,
      room,
      priority: priorityOf(next),
      left: undefined,
      right: undefined,
      latest: to,
      longest: to - from,
      roomiest: room,
    };
    if (this.#waiting) this.#waiting.push(node);
    else this.#root = inserted(this.#root, node);
  }

  remove(from: number, next: number): void {
    this.#root = without(this.#tree(), from, next);
  }

  /** The first such gap that is accepted. */
  find(wanted: Wanted, accepts: (gap: Gap) => boolean = () => true): Gap | undefined {
    return found(this.#tree(), wanted, accepts);
  }

  /** Gives every gap back the room that searches took from it. */
  forget(): void {
    const restore = (node: Node | undefined): void => {
      if (!node) return;
      restore(node.left);
      restore(node.right);
      node.room = (node.to - node.from) * this.#pace;
      refreshed(node);
    };
    restore(this.#root);
  }

  #tree(): Node | undefined {
    if (this.#waiting) this.#root = built(this.#waiting);
    this.#waiting = undefined;
    return this.#root;
  }
}
