// Tabu search along the critical path. It sees one resource an operation, which is exact wherever each machine has a
// worker, a group has one worker, or any machine may take the work. Elsewhere it searches as if workers were plenty, and
// its result is then staffed and justified.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, type Random } from '@shopcrew/primitives';
import { Justifier } from '../justify/justifier.ts';
import { leftShift, scheduleOf, sequenceOf } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { TABU } from '../tuning.ts';
import { Graph } from './graph.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { TabuList } from './tabu-list.ts';

/** Whether the tabu search sees every constraint of the shop. */
export function tabuIsExact({ resources }: StaffedShop): boolean {
  return resources.workerPools.every(
    (pools, group) => pools.length === 0 || !resources.workersBind[group] || !resources.machinesBind[group],
  );
}

function forbidUndoing(graph: Graph, tabu: TabuList, op: number, after: number, steps: number): void {
  const isOperation = after < graph.unit.length;
  if ((isOperation ? graph.unit[after] : after) !== graph.unit[op]) {
    tabu.add(op, op, steps);
  } else if (isOperation && graph.end[after] > graph.end[op]) {
    for (let other = after; other !== op; other = graph.previous[other]) tabu.add(op, other, steps);
  } else {
    for (let other = graph.next[after]; other !== op; other = graph.next[other]) tabu.add(other, op, steps);
  }
}

export function tabuSearch(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const graph = new Graph(staffed, leftShift(staffed, from));
  const tabu = new TabuList();
  const neighbourhood = new Neighbourhood(staffed, graph, tabu, random);
  const best = sequenceOf(staffed, from);
  const start = from.start.slice();
  const tenure = random.between(TABU.tenure.least, TABU.tenure.most);
  let bestLmax = Infinity;
  budget.spent += 3 * start.length;
  for (; ; tabu.now++) {
    if (graph.lmax < bestLmax) {
      bestLmax = graph.lmax;
      graph.save(start, best);
    }
    neighbourhood.choose(bestLmax);
    const { op, after } = neighbourhood;
    if (op < 0 || !budget.allows(bestLmax)) break;
    forbidUndoing(graph, tabu, op, after, random.between(tenure, 2 * tenure));
    budget.spent += 2 + graph.move(op, after) / 30 + neighbourhood.work / 12;
  }
  const justifier = new Justifier(staffed, scheduleOf(staffed, { ...best, order: orderBy(start) }), budget);
  // The first pass goes by the search's own starts: staffing them in strict order would leave needless gaps.
  start.forEach((time, op) => {
    justifier.reach[op] = -time;
  });
  justifier.pass('forward');
  justifier.justify();
  return justifier.schedule();
}
