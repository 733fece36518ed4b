/** A list of the idle machines of each group. Each change takes constant time. */
export class IdleMachines {
  readonly #firstMachine: Int32Array;
  /** The machines of each group, idle ones first. `#position` is the inverse. */
  readonly #machines: Int32Array;
  readonly #position: Int32Array;
  /** By group: the position after its last idle machine. */
  readonly #end: Int32Array;

  constructor(firstMachine: Int32Array) {
    this.#firstMachine = firstMachine;
    this.#machines = new Int32Array(firstMachine[firstMachine.length - 1]);
    this.#position = this.#machines.slice();
    this.#end = firstMachine.slice(1);
  }

  /** Puts the machines, which must all be idle, in their first order. So a run does not depend on the one before. */
  reset(): void {
    for (let machine = 0; machine < this.#machines.length; machine++) {
      this.#machines[machine] = machine;
      this.#position[machine] = machine;
    }
  }

  countIn(group: number): number {
    return this.#end[group] - this.#firstMachine[group];
  }

  at(group: number, index: number): number {
    return this.#machines[this.#firstMachine[group] + index];
  }

  add(group: number, machine: number): void {
    this.#place(machine, this.#end[group]++);
  }

  delete(group: number, machine: number): void {
    this.#place(machine, --this.#end[group]);
  }

  #place(machine: number, at: number): void {
    const other = this.#machines[at];
    const from = this.#position[machine];
    this.#machines[from] = other;
    this.#position[other] = from;
    this.#machines[at] = machine;
    this.#position[machine] = at;
  }
}
