// The critical path of one job, mostly a late one: the places where a change could make it sooner.
import type { Random } from '@shopcrew/primitives';
import type { Line } from './line.ts';
import { CHANGES } from './tuning.ts';

/** The node whose end set the start of a step. */
export function blockerOf(line: Line, step: number): number {
  const { layout, end, duration, changeover, machinePrevious, people } = line;
  const start = end[step] - duration[step];
  if (end[layout.jobPrevious[step]] === start) return layout.jobPrevious[step];
  if (!people || end[machinePrevious[step]] + changeover[step] === start) return machinePrevious[step];
  return people.keptPrevious[step];
}

/** Whether the blocker is an operation that held the step's machine or person. */
export function isHeldBy({ layout, posting }: Line, step: number, blocker: number): boolean {
  return blocker < posting.length && blocker !== layout.jobPrevious[step];
}

/** Whether it is an operation with postings that differ in more than their person. */
export function hasChoice({ layout, posting, people }: Line, step: number): boolean {
  if (step >= posting.length) return false;
  const first = layout.firstPosting[step];
  const next = layout.firstPosting[step + 1];
  return next - first > 1 && (!people || people.alike.to[first] < next);
}

export class Waits {
  readonly #line: Line;
  readonly #random: Random;
  /** By job: the weight of the late jobs up to it. */
  readonly #lateWeight: Float64Array;
  /** The operations on the path that were held up or have a choice, the last first. */
  readonly #operations: Int32Array;
  #count = 0;
  #drawsLeft = 0;

  constructor(line: Line, random: Random) {
    this.#line = line;
    this.#random = random;
    this.#lateWeight = new Float64Array(line.layout.problem.jobCount);
    this.#operations = new Int32Array(line.layout.steps);
  }

  /** One of the operations, or -1 if there is none. A path serves for several draws, so it may be a little out of date. */
  draw(): number {
    const random = this.#random;
    if (this.#drawsLeft-- <= 0) this.#trace(this.#drawJob());
    if (this.#count === 0) return -1;
    const reach = random.fraction() < CHANGES.nearEnd ? random.fraction() : 1;
    return this.#operations[random.below(reach * this.#count)];
  }

  /** Mostly a late one, in proportion to its weight. */
  #drawJob(): number {
    const line = this.#line;
    const { problem, steps, jobPrevious } = line.layout;
    const upTo = this.#lateWeight;
    let total = 0;
    for (let job = 0; job < problem.jobCount; job++) {
      if (line.end[jobPrevious[steps + job]] > problem.due[job]) total += problem.weight[job];
      upTo[job] = total;
    }
    line.work += problem.jobCount;
    if (total === 0 || this.#random.fraction() < CHANGES.anyJob) return this.#random.below(problem.jobCount);
    const drawn = this.#random.below(total);
    let job = 0;
    while (upTo[job] <= drawn) job++;
    return job;
  }

  #trace(job: number): void {
    const line = this.#line;
    const { steps, jobPrevious } = line.layout;
    this.#count = 0;
    for (let step = jobPrevious[steps + job]; step < steps; line.work++) {
      const blocker = blockerOf(line, step);
      if (isHeldBy(line, step, blocker) || hasChoice(line, step)) this.#operations[this.#count++] = step;
      step = blocker;
    }
    this.#drawsLeft = Math.floor(CHANGES.drawsPerWait * this.#count);
  }
}
