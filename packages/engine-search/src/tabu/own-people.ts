// People need no place in the graph where each machine can have one of its fastest people to itself. That is a matching,
// found by augmenting paths. A machine that shares a person with one that has nobody to itself loses its own too.
import { NOBODY, type Operator } from '@shopcrew/engine-core';

/**
 * By machine: the person who does all its work, or `NOBODY`. `eligible` are by machine, the fastest first, and empty where
 * nobody is needed. `shared` are machines that cannot have one. `wishes` gives some machines the person to try first.
 */
export function ownPeople(eligible: Operator[][], shared: Set<number>, wishes = new Map<number, number>()): Int32Array {
  const own = new Int32Array(eligible.length).fill(NOBODY);
  const machineOf = new Map<number, number>();
  const fastest = (machine: number): number[] =>
    eligible[machine].filter(({ speed }) => speed === eligible[machine][0].speed).map(({ person }) => person);
  const give = (machine: number, person: number): void => {
    own[machine] = person;
    machineOf.set(person, machine);
  };
  const match = (machine: number, asked: Set<number>): boolean => {
    const people = fastest(machine);
    const canMove = (person: number): boolean =>
      !asked.has(person) && match(machineOf.get(person) ?? machine, asked.add(person));
    const found = people.find((person) => !machineOf.has(person)) ?? people.find(canMove);
    if (found !== undefined) give(machine, found);
    return found !== undefined;
  };
  for (const [machine, person] of wishes) {
    if (!machineOf.has(person) && fastest(machine).includes(person)) give(machine, person);
  }
  const lacking = new Set(shared);
  eligible.forEach((operators, machine) => {
    if (operators.length > 0 && own[machine] === NOBODY && !match(machine, new Set())) lacking.add(machine);
  });
  for (const machine of lacking) {
    own[machine] = NOBODY;
    for (const { person } of eligible[machine]) lacking.add(machineOf.get(person) ?? machine);
  }
  return own;
}
