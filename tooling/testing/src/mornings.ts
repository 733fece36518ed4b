import fc from 'fast-check';
import { randomShops } from './arbitraries.ts';
import { groupOfStep, presentPeople } from './every-allocation.ts';

const chances = (oneIn) => fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: oneIn - 1 })));

/**
 * Valid shops in which any team may be away or pinned, and any job may be running, with or without a named person.
 * Unlike `randomMondays`, some cannot be staffed.
 */
export function randomMornings(options) {
  return fc.tuple(fc.noBias(randomShops(options)), chances(60)).map(([drawn, stream]) => {
    const shop = structuredClone(drawn);
    const below = (limit) => stream.next().value % limit;
    for (const team of shop.workerGroups) {
      if (below(6) === 0) team.absent = 1;
      if (below(6) === 0) team.pinnedTo = team.skills[below(team.skills.length)];
    }
    const free = presentPeople(shop);
    const busyMachines = [];
    for (const job of shop.jobs) {
      const [first] = job.operations;
      const group = groupOfStep(shop, first);
      const machine = first.machine ?? group.machines.find((each) => !busyMachines.includes(each));
      const able = free.filter(({ groups }) => groups.includes(group.id));
      if (below(2) === 0 || able.length === 0 || !machine || busyMachines.includes(machine)) continue;
      const [person] = free.splice(free.indexOf(able[below(able.length)]), 1);
      busyMachines.push(machine);
      job.release = 0;
      Object.assign(first, { status: 'running' }, below(2) === 0 && { worker: person.team });
    }
    return shop;
  });
}
