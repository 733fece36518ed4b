// A machine's efficiency changes the time of its steps: at 80%, work of 60 takes 75.
import { listNames } from '@shopcrew/primitives';
import { wholeMinutes } from '@shopcrew/spreadsheet';
import type { Findings } from '../table/findings.ts';
import { setWays, waysOf } from './options.ts';
import type { Plant } from './plant.ts';
import type { Routes } from './step.ts';

/** A step for a group whose machines differ gets an option for each. */
export function applyEfficiency(routes: Routes, plant: Plant, { notes }: Findings): void {
  const changed = [...plant.machines.values()].filter(({ efficiency = 100 }) => efficiency !== 100);
  if (changed.length === 0) return;
  const listed = listNames(changed.map(({ id, efficiency = 100 }) => `${id} ${efficiency}%`));
  notes.add(`Each step's time is divided by its machine's efficiency, so that above 100% is faster: ${listed}.`);
  const efficiencyOf = (machine: string): number => plant.machine(machine)?.efficiency ?? 100;
  for (const step of [...routes.values()].flat()) {
    const { operation, working, isLeft } = step;
    const ways = waysOf(operation, plant);
    if (isLeft === true || ways.every(({ machine }) => efficiencyOf(machine) === 100)) continue;
    const slowed = ways.map((way) => {
      const scale = (minutes: number): number => wholeMinutes((minutes * 100) / efficiencyOf(way.machine));
      return { ...way, duration: scale(way.duration), unattended: scale(way.unattended) };
    });
    setWays(operation, slowed, plant);
    step.working = () => `${working()}, at ${efficiencyOf(ways[0].machine)}% on ${ways[0].machine}`;
  }
}
