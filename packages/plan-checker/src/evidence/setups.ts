// The changeovers that cannot be avoided. Before a step runs, its machine has been changed to its family at least once, unless it
// began so. Steps of one family that have no machine in common need one such changeover each.
import type { Operation, Shop } from '@shopcrew/core-model';
import { smallest, sum } from '@shopcrew/primitives';
import { Changeovers, type Family } from '../changeovers.ts';
import { once } from '../maps.ts';
import { heaviestPacking, type Range, type WeightedSet } from './packing.ts';
import type { Supplies } from './supplies.ts';

/** The sets of machines that the search may look at: for each family, and shared among them. */
const LOOKS = { least: 1000, shared: 4e6 };

/** Gives the least work of the first changeover of a machine to a family that one of its steps has. */
function firstChangeovers(shop: Shop, supplies: Supplies): (machine: string, family: string) => number {
  const first = new Map(shop.machines?.map(({ id, family }) => [id, family]));
  // By machine: what it may ever be set up for, and what it may be set up for without a changeover.
  const plant = new Map(
    shop.machineGroups.flatMap((group) => {
      const changeovers = new Changeovers(group);
      return group.machines.map((id) => {
        const own = [first.get(id)];
        return [
          id,
          { changeovers, ever: new Set<Family>(own), given: new Set<Family>(own), known: new Map<string, number>() },
        ];
      });
    }),
  );
  for (const { operations } of shop.jobs) {
    for (const operation of operations) {
      for (const machine of supplies.machinesFor(operation)) {
        plant.get(machine)?.ever.add(operation.family);
        if (operation.status === 'running') plant.get(machine)?.given.add(operation.family);
      }
    }
  }
  return (machine, family) => {
    const own = plant.get(machine);
    if (!own || own.given.has(family)) return 0;
    return once(own.known, family, () => own.changeovers.least(machine, own.ever, family));
  };
}

/** What the changeovers before these steps come to, or `enough` of that. `costOf` gives that of so much work on a machine. */
export function unavoidableChangeovers(
  shop: Shop,
  supplies: Supplies,
  steps: Operation[],
  enough: number,
  costOf: (machine: string, work: number) => number,
): Range {
  const workOf = firstChangeovers(shop, supplies);
  const byFamily = new Map<string, Map<string, WeightedSet>>();
  for (const step of steps) {
    const { family, duration, options = [{ duration }] } = step;
    if (family === undefined || options.some((option) => (option.duration ?? duration) === 0)) continue;
    const machines = supplies.machinesFor(step);
    const sets = once(byFamily, family, () => new Map<string, WeightedSet>());
    once(sets, JSON.stringify(step.group ?? machines.toSorted()), () => ({
      machines,
      weight: smallest(machines.map((machine) => costOf(machine, workOf(machine, family)))),
    }));
  }
  const families = [...byFamily.values()].map((sets) => [...sets.values()].filter(({ weight }) => weight > 0));
  function pack(mostLooks: number): Range {
    const packings = families.map((sets) => heaviestPacking(sets, mostLooks));
    return { least: sum(packings.map(({ least }) => least)), most: sum(packings.map(({ most }) => most)) };
  }
  const quick = pack(0);
  return quick.least >= enough || quick.most < enough ? quick : pack(LOOKS.least + LOOKS.shared / families.length);
}
