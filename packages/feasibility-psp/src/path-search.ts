// The Path Searching Procedure: Algorithm 2 of Han (2012).
// A request [source, objective] asks for one worker fewer in the source and one more in the objective. The search goes
// backward and depth first from the objective. A target is a machine group that can pass a worker on to the
// objective, and the search ends at the first target that the source can give to. Each target and each row of the
// matrix is read once, so a request costs O(skills). The path is kept in arrays, so a long chain needs no recursion.
import type { SkillCells } from '@shopcrew/core-model/indexed';

/** As a source: the workers who are in no machine group. */
export const IDLE = -1;

export class PathSearch {
  readonly #cells: SkillCells;
  /** By cell. */
  readonly #workers: Int32Array;
  /** By team. */
  readonly #idle: Int32Array;
  /** By machine group: 1 when no idle worker can reach it. That stays so until a worker leaves some group. */
  readonly blocked: Uint8Array;

  /** The number of the present request. The `…At` arrays hold the last request that touched each entry. */
  #request = 0;
  /** By machine group: the thesis's set G. */
  readonly #targetAt: Int32Array;
  /** By team: the next cell of its row to try, and its cell in the source. */
  readonly #rowAt: Int32Array;
  readonly #rowNext: Int32Array;
  readonly #sourceAt: Int32Array;
  readonly #sourceCell: Int32Array;
  /** By depth: the target, the position in its column, and the cell that gives it a worker. */
  readonly #target: Int32Array;
  readonly #column: Int32Array;
  readonly #giver: Int32Array;

  constructor(cells: SkillCells, workers: Int32Array, idle: Int32Array) {
    const groupCount = cells.columnStart.length - 1;
    this.#cells = cells;
    this.#workers = workers;
    this.#idle = idle;
    this.blocked = new Uint8Array(groupCount);
    this.#targetAt = new Int32Array(groupCount);
    this.#rowAt = new Int32Array(idle.length);
    this.#rowNext = new Int32Array(idle.length);
    this.#sourceAt = new Int32Array(idle.length);
    this.#sourceCell = new Int32Array(idle.length);
    this.#target = new Int32Array(groupCount);
    this.#column = new Int32Array(groupCount);
    this.#giver = new Int32Array(groupCount);
  }

  /** Moves up to `most` workers along one path, and returns how many moved: 0 when there is no path. */
  reassign(source: number, objective: number, most: number): number {
    if (source === IDLE && this.blocked[objective]) return 0;
    this.#request++;
    if (source !== IDLE) this.#markSource(source);

    const targets: number[] = [];
    for (let depth = 0, target = objective; ;) {
      targets.push(target);
      this.#targetAt[target] = this.#request;
      this.#target[depth] = target;
      if (this.#sourceGives(source, depth)) return this.#trace(source, depth, most);
      this.#column[depth] = this.#cells.columnStart[target];
      while (depth >= 0 && !this.#findGiver(source, depth)) depth--;
      if (depth < 0) break;
      target = this.#cells.group[this.#giver[depth++]];
    }
    if (source === IDLE) for (const target of targets) this.blocked[target] = 1;
    return 0;
  }

  #markSource(source: number): void {
    const { columnStart, columnCells, team } = this.#cells;
    for (let i = columnStart[source]; i < columnStart[source + 1]; i++) {
      const cell = columnCells[i];
      if (this.#workers[cell] === 0) continue;
      this.#sourceAt[team[cell]] = this.#request;
      this.#sourceCell[team[cell]] = cell;
    }
  }

  /** Step 2: has the source a worker who is trained for the target? */
  #sourceGives(source: number, depth: number): boolean {
    const { columnStart, columnCells, team } = this.#cells;
    const target = this.#target[depth];
    for (let i = columnStart[target]; i < columnStart[target + 1]; i++) {
      const t = team[columnCells[i]];
      if (source === IDLE ? this.#idle[t] === 0 : this.#sourceAt[t] !== this.#request) continue;
      this.#column[depth] = i;
      this.#giver[depth] = this.#sourceCell[t];
      return true;
    }
    return false;
  }

  /** Steps 3 and 4: the next machine group, not yet a target, that has a worker who is trained for the target. */
  #findGiver(source: number, depth: number): boolean {
    const { columnStart, columnCells, team, group, rowStart } = this.#cells;
    for (const end = columnStart[this.#target[depth] + 1]; this.#column[depth] < end; this.#column[depth]++) {
      const t = team[columnCells[this.#column[depth]]];
      if (this.#rowAt[t] !== this.#request) this.#rowNext[t] = rowStart[t];
      this.#rowAt[t] = this.#request;
      while (this.#rowNext[t] < rowStart[t + 1]) {
        const cell = this.#rowNext[t]++;
        if (this.#workers[cell] === 0 || this.#targetAt[group[cell]] === this.#request) continue;
        if (source === IDLE && this.blocked[group[cell]]) continue;
        this.#giver[depth] = cell;
        return true;
      }
    }
    return false;
  }

  /** Part 2: makes the moves. */
  #trace(source: number, last: number, most: number): number {
    const { columnCells, team } = this.#cells;
    const workers = this.#workers;
    const lastTeam = team[columnCells[this.#column[last]]];
    let moved = Math.min(most, source === IDLE ? this.#idle[lastTeam] : workers[this.#giver[last]]);
    for (let depth = 0; depth < last; depth++) moved = Math.min(moved, workers[this.#giver[depth]]);
    for (let depth = 0; depth <= last; depth++) {
      workers[columnCells[this.#column[depth]]] += moved;
      if (depth === last && source === IDLE) this.#idle[lastTeam] -= moved;
      else workers[this.#giver[depth]] -= moved;
    }
    if (source !== IDLE) this.blocked.fill(0);
    return moved;
  }
}
