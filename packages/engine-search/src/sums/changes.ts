// Draws a change to a line: an operation of a critical path passes what it waited for, alone or with the rest of its job, or it
// takes another posting.
import type { Random } from '@shopcrew/primitives';
import { pullRest, pushRest } from './follow.ts';
import type { Line } from './line.ts';
import { CHANGES } from './tuning.ts';
import { blockerOf, hasChoice, isHeldBy, Waits } from './waits.ts';

export class Changes {
  readonly #line: Line;
  readonly #random: Random;
  readonly #waits: Waits;

  constructor(line: Line, random: Random) {
    this.#line = line;
    this.#random = random;
    this.#waits = new Waits(line, random);
  }

  /** Whether it made one that can be timed. If not, the line is to be taken back. */
  make(): boolean {
    const line = this.#line;
    const op = this.#waits.draw();
    if (op < 0) return false;
    const blocker = blockerOf(line, op);
    const isHeld = isHeldBy(line, op, blocker);
    if (hasChoice(line, op) && (!isHeld || this.#happens(CHANGES.posting))) return this.#changePosting(op);
    if (!isHeld) return false;
    if (hasChoice(line, blocker) && this.#happens(CHANGES.posting)) return this.#changePosting(blocker);
    const rival = blocker === line.machinePrevious[op] || this.#happens(0.5) ? blocker : this.#rivalOf(op);
    if (rival < 0) return false;
    if (this.#happens(CHANGES.wholeJob)) return this.#passWithJobs(op, rival);
    return this.#pass(op, rival, this.#happens(0.5), CHANGES.further);
  }

  #happens(chance: number): boolean {
    return this.#random.fraction() < chance;
  }

  /** Either `op` goes ahead or its rival falls behind. On a machine, each further operation is passed with that chance. */
  #pass(op: number, rival: number, goesAhead: boolean, further: number): boolean {
    const line = this.#line;
    const { machinePrevious, machineNext, posting } = line;
    if (rival !== machinePrevious[op]) return goesAhead ? line.bringAhead(op, rival) : line.sendBehind(rival, op);
    const nextReady = goesAhead ? machinePrevious : machineNext;
    let passed = goesAhead ? rival : op;
    while (nextReady[passed] < posting.length && this.#happens(further)) passed = nextReady[passed];
    return goesAhead ? line.putAhead(op, posting[op], passed) : line.putBehind(rival, passed);
  }

  /** The rest of one of the two jobs follows, or of both. */
  #passWithJobs(op: number, rival: number): boolean {
    const line = this.#line;
    const { layout, end, duration, machinePrevious } = line;
    const free = rival === machinePrevious[op] ? end[machinePrevious[rival]] : end[rival] - duration[rival];
    const ends = Math.max(free, end[layout.jobPrevious[op]]) + duration[op];
    const goesAhead = this.#happens(0.5);
    const isBoth = this.#happens(CHANGES.bothJobs);
    if (!this.#pass(op, rival, goesAhead, 0)) return false;
    if ((goesAhead || isBoth) && !pullRest(line, op, ends, this.#random)) return false;
    return (goesAhead && !isBoth) || pushRest(line, rival, ends + duration[rival], this.#random);
  }

  /** The last operation before `op` of any one of the people that it could take, or -1. */
  #rivalOf(op: number): number {
    const { layout, order, position, posting, people } = this.#line;
    if (!people) return -1;
    const who = layout.person[this.#random.between(people.alike.from[posting[op]], people.alike.to[posting[op]] - 1)];
    for (let at = position[op] - 1; at >= 0; at--) {
      if (people.personOf(order[at]) === who) return order[at];
    }
    return -1;
  }

  /** It keeps its place in the line, or passes one operation of its new machine. */
  #changePosting(op: number): boolean {
    const line = this.#line;
    const { layout, position, machinePrevious } = line;
    const posting = this.#random.between(layout.firstPosting[op], layout.firstPosting[op + 1] - 1);
    if (posting === line.posting[op]) return false;
    const machine = layout.machine[posting];
    let after = machinePrevious[machine];
    while (position[after] >= position[op]) after = machinePrevious[after];
    if (after !== machine && this.#happens(0.5)) return line.putAhead(op, posting, after);
    line.relink(op, posting, after);
    return true;
  }
}
