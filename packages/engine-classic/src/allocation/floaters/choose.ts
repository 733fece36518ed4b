// Settles who floats.
import { UnstaffableError } from '@shopcrew/core-model';
import { coverage, nameShortage, teamOfWorkers } from '@shopcrew/core-model/indexed';
import { askedFloaters, type FloaterChoice, type FloatOptions } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import { allocationOf } from '../allocation-of.ts';
import { leastStaffing, type PreparedShop } from '../prepared-shop.ts';
import { FLOATER_CHOICE } from '../tuning.ts';
import { fewestFloaters } from './fewest.ts';
import { allocateOthers, withFloaters } from './staff.ts';

function canStayPut(prepared: PreparedShop): boolean {
  return prepared.method(prepared.workforce).fill(leastStaffing(prepared)).feasible;
}

/** As few floaters as make the shop workable, or undefined if it needs none. Throws if no number would do. */
export function neededFloaters(prepared: PreparedShop): FloaterChoice | undefined {
  const { shop, indexed, workforce, method } = prepared;
  const needs = leastStaffing(prepared);
  const filled = method(workforce).fill(needs);
  if (filled.feasible) return undefined;
  const trained = coverage(workforce);
  const deserted = range(needs.length).filter((group) => needs[group] > trained[group]);
  if (deserted.length > 0) throw new UnstaffableError(nameShortage(shop, workforce, needs, deserted));

  const { choices, proved } = fewestFloaters(workforce, needs, method);
  const teamOf = teamOfWorkers(workforce.size);
  const tried = choices.slice(0, Math.ceil(FLOATER_CHOICE.operationsCompared / indexed.operationCount)).map((teams) => {
    const floats = Array.from(teamOf, (team, worker) => teams.includes(team) && teamOf[worker + 1] !== team);
    const floating = withFloaters(prepared, floats);
    return {
      floats,
      lmax: new VirtualFactory(indexed, allocationOf(floating, allocateOthers(floating))).best.lmax,
    };
  });
  const { floats } = tried.reduce((best, next) => (next.lmax < best.lmax ? next : best));
  return { reason: 'needed', shortage: nameShortage(shop, workforce, needs, filled.short), fewest: proved, floats };
}

/** Undefined if nobody floats. */
export function chooseFloaters(prepared: PreparedShop, options: FloatOptions): FloaterChoice | undefined {
  const { float = 'auto', staffing } = options;
  const mayAddFloaters = !staffing && (float === 'auto' || float === 'all');
  return askedFloaters(prepared.shop, options) ?? (mayAddFloaters ? neededFloaters(prepared) : undefined);
}

/** Whether the floaters that were asked for leave a plan without them to go on from. */
export function hasPlanWithout(
  prepared: PreparedShop,
  choice: FloaterChoice,
  { float, staffing }: FloatOptions,
): boolean {
  return choice.reason === 'asked' && !staffing && (float === 'all' || canStayPut(prepared));
}
