import type { Machine, MachineGroup } from '@shopcrew/core-model';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Table } from '../table/table.ts';

export interface PlantMachine {
  id: string;
  group: MachineGroup;
  /** What the shop file says of it, beyond its name and its group. */
  details: Machine;
  /** In percent. */
  efficiency?: number | undefined;
  /** Where it is listed, unless it was assumed. */
  source?: { table: Table<'machines'>; row: number };
}

/** The machines and groups, found by any of their names, whatever its case or spacing. */
export class Plant {
  readonly groups = new Map<string, MachineGroup>();
  readonly machines = new Map<string, PlantMachine>();
  /** The machines that are down, by key, each with the name of its group. */
  readonly down = new Map<string, string>();
  /** The key that each other name stands for. */
  readonly #aliases = new Map<string, string>();

  get groupIds(): string[] {
    return [...this.groups.values()].map(({ id }) => id);
  }

  get machineIds(): string[] {
    return [...this.machines.values()].map(({ id }) => id);
  }

  /** Every name that it knows, as keys. */
  get keys(): Set<string> {
    const down = [...this.down].flatMap(([machine, group]) => [machine, keyOf(group)]);
    return new Set([...this.groups.keys(), ...this.machines.keys(), ...this.#aliases.keys(), ...down]);
  }

  add(id: string, groupName: string): PlantMachine {
    const group = this.groups.get(keyOf(groupName)) ?? { id: groupName, machines: [] };
    this.groups.set(keyOf(groupName), group);
    const machine = { id, group, details: { id } };
    this.machines.set(keyOf(id), machine);
    group.machines.push(id);
    return machine;
  }

  addAlias(alias: string, name: string): void {
    if (alias !== '') this.#aliases.set(keyOf(alias), keyOf(name));
  }

  group(name: string): MachineGroup | undefined {
    return this.groups.get(this.#keyOf(name));
  }

  machine(name: string): PlantMachine | undefined {
    return this.machines.get(this.#keyOf(name));
  }

  /** The group of that name, or that of the machine of that name. */
  ownerOf(name: string): MachineGroup | undefined {
    return this.group(name) ?? this.machine(name)?.group;
  }

  /** The name of the group of a machine that is down, or of a group that has no other. */
  downIn(name: string): string | undefined {
    const key = this.#keyOf(name);
    return this.down.get(key) ?? [...this.down.values()].find((group) => keyOf(group) === key);
  }

  #keyOf(name: string): string {
    const key = keyOf(name);
    return this.groups.has(key) || this.machines.has(key) ? key : (this.#aliases.get(key) ?? key);
  }
}
