import { type Plan, type Shop, workerNames } from '@shopcrew/core-model';
import { clockOf, formatMoment } from '@shopcrew/core-model/time';
import type { Solved } from '@shopcrew/engine-core';

/** The plan's fields for a roster by shift. */
export function nameStations(shop: Shop, stations: NonNullable<Solved['stations']>): Pick<Plan, 'roster' | 'stations'> {
  const names = workerNames(shop);
  const clock = clockOf(shop);
  return {
    roster: 'shift',
    stations: stations.map(({ person, group, from, to }) => ({
      worker: names[person],
      machineGroup: shop.machineGroups[group].id,
      from,
      to,
      ...(clock && { fromAt: formatMoment(clock.toWall(from, 'start')), toAt: formatMoment(clock.toWall(to, 'end')) }),
    })),
  };
}
