// Dinic's maximum flow over a network whose forward arcs are ranges of nodes.
// Each phase gives the nodes their distance from the unplaced work, then pushes flow along arcs that go one level
// deeper until none is left. A union-find skips the finished nodes of a range, so a phase costs about
// O(nodes + arcs with flow), however wide the ranges. Any interval with room is a sink, at whatever level.
import { bucketBy, firstAtLeast } from '@shopcrew/primitives';
import type { Network } from './network.ts';

/** `members` marks the items on the source side of a minimum cut: their work exceeds their room. */
export type FlowResult = { outcome: 'fits' } | { outcome: 'overloaded'; members: Uint8Array } | { outcome: 'stopped' };

/** The first index from `at` on that has not been skipped. `skip[i] = i + 1` skips i. */
function nextLive(skip: Int32Array, at: number): number {
  while (skip[at] !== at) {
    skip[at] = skip[skip[at]];
    at = skip[at];
  }
  return at;
}

function skipNothing(skip: Int32Array): void {
  for (let i = 0; i < skip.length; i++) skip[i] = i;
}

/** Sets each node's level, -1 if out of reach. Returns the number of levels, or 0 if no room is within reach. */
function findLevels(network: Network, level: Int32Array, queue: Int32Array, skip: Int32Array): number {
  const { unplaced, from, to, capacity, spare, arcs } = network;
  const { flow, tail, firstInto, nextInto } = arcs;
  level.fill(-1);
  skipNothing(skip);
  let end = 0;
  const visit = (node: number, depth: number): void => {
    level[node] = depth;
    skip[node] = node + 1;
    queue[end++] = node;
  };
  for (let item = 0; item < unplaced.length; item++) if (unplaced[item] > 0) visit(item, 0);
  let room = false;
  for (let i = 0; i < end; i++) {
    const node = queue[i];
    room ||= spare[node] > 0;
    for (let next = nextLive(skip, from[node]); next < to[node]; next = nextLive(skip, next + 1)) {
      if (node < unplaced.length || flow[arcs.find(node, next)] < capacity[next]) visit(next, level[node] + 1);
    }
    for (let arc = firstInto[node]; arc > 0; arc = nextInto[arc]) {
      if (flow[arc] > 0 && level[tail[arc]] < 0) visit(tail[arc], level[node] + 1);
    }
  }
  return room ? level[queue[end - 1]] + 1 : 0;
}

/** Pushes all that the path allows. `back[i]` is the arc that step i undoes, or 0 for a forward step. */
function augment({ unplaced, capacity, spare, arcs }: Network, path: Int32Array, back: Int32Array, last: number): void {
  let amount = Math.min(unplaced[path[0]], spare[path[last]]);
  for (let i = 1; i <= last; i++) {
    const room = back[i] > 0 ? arcs.flow[back[i]] : capacity[path[i]] - arcs.flow[arcs.find(path[i - 1], path[i])];
    amount = Math.min(amount, room);
  }
  for (let i = 1; i <= last; i++) {
    if (back[i] > 0) arcs.flow[back[i]] -= amount;
    else arcs.add(path[i - 1], path[i], amount);
  }
  unplaced[path[0]] -= amount;
  spare[path[last]] -= amount;
}

function pushBlockingFlow(
  network: Network,
  level: Int32Array,
  levels: number,
  cursor: Int32Array,
  skip: Int32Array,
): void {
  const { unplaced, from, to, capacity, spare, arcs } = network;
  // Nodes in order of level, then number: the next level's part of a range is then one run of positions.
  const { start, items: sorted } = bucketBy(level, levels + 1);
  const backArc = arcs.firstInto.slice();
  const path = new Int32Array(levels + 1);
  const back = new Int32Array(levels + 1);
  skipNothing(skip);
  cursor.fill(-1);

  /** Extends the path from its node at `depth`, if an arc is left. */
  function advance(depth: number): boolean {
    const node = path[depth];
    const end = start[depth + 2];
    if (cursor[node] < 0) cursor[node] = firstAtLeast(sorted, from[node], start[depth + 1], end);
    for (let at = nextLive(skip, cursor[node]); at < end && sorted[at] < to[node]; at = nextLive(skip, at + 1)) {
      const next = sorted[at];
      if (level[next] < 0) skip[at] = at + 1;
      else if (node < unplaced.length || arcs.flow[arcs.find(node, next)] < capacity[next]) {
        cursor[node] = at;
        path[depth + 1] = next;
        back[depth + 1] = 0;
        return true;
      }
    }
    cursor[node] = end;
    for (; backArc[node] > 0; backArc[node] = arcs.nextInto[backArc[node]]) {
      const arc = backArc[node];
      if (arcs.flow[arc] === 0 || level[arcs.tail[arc]] !== depth + 1) continue;
      path[depth + 1] = arcs.tail[arc];
      back[depth + 1] = arc;
      return true;
    }
    return false;
  }

  for (let i = 0; i < start[1]; i++) {
    path[0] = sorted[i];
    for (let depth = 0; depth >= 0 && unplaced[path[0]] > 0;) {
      if (spare[path[depth]] > 0) {
        augment(network, path, back, depth);
        depth = 0;
      } else if (advance(depth)) depth++;
      else level[path[depth--]] = -1;
    }
  }
}

/** Places as much work as will fit. `shouldStop` is asked between phases. */
export function maximiseFlow(network: Network, shouldStop: () => boolean): FlowResult {
  const nodeCount = network.spare.length;
  const level = new Int32Array(nodeCount);
  const scratch = new Int32Array(nodeCount);
  const skip = new Int32Array(nodeCount + 1);
  while (network.unplaced.some((work) => work > 0)) {
    if (shouldStop()) return { outcome: 'stopped' };
    const levels = findLevels(network, level, scratch, skip);
    if (levels === 0) {
      return {
        outcome: 'overloaded',
        members: new Uint8Array(network.unplaced.length).map((_, item) => (level[item] >= 0 ? 1 : 0)),
      };
    }
    pushBlockingFlow(network, level, levels, scratch, skip);
  }
  return { outcome: 'fits' };
}
