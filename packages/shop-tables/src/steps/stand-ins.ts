// Drying is often given to a made-up person, such as "Nobody", at a made-up rack. As work it would stop when the shop closes.
import { quote } from '@shopcrew/primitives';
import { wordOf } from '@shopcrew/spreadsheet';
import { anyOf, words } from '../fields/headings.ts';
import type { Plant } from '../machines/plant.ts';
import type { Staff } from '../people/staff.ts';
import { readHeading } from '../table/heading.ts';
import type { Routes, Step } from './step.ts';

const NOBODY = words('nobody noone none dummy placeholder unattended unmanned nooperator niemand personne nadie');
const WAITING = anyOf('dry*, cure, curing, cool*, wait*, trockn*, sechage, secado');
const MEANINGS = {
  wait: 'its steps are waits, which run by the wall clock and hold no machine',
  unattended: 'its steps hold their machine, and need no person',
  person: 'it is a person like any other',
};

function makeWait(step: Step): void {
  const { operation, working } = step;
  const { duration, wait = 0, name, step: label, status } = operation;
  step.operation = {
    outside: true,
    duration: 0,
    ...(label !== undefined && { step: label }),
    name: name ?? operation.group ?? operation.machine,
    ...(status && { status }),
    wait: duration + wait,
  };
  step.working = () => `${working()} as a wait, and no shop time`;
}

/** It changes only the groups for which nobody else is trained. */
export function replaceStandIns(routes: Routes, plant: Plant, staff: Staff): void {
  for (const member of staff.members.filter(({ team }) => NOBODY.includes(wordOf(team.id)))) {
    const { team, source } = member;
    const others = staff.members.filter((other) => other !== member);
    if (!source || others.some((other) => other.team.skills.some((id) => team.skills.includes(id)))) continue;
    const groupOf = ({ operation }: Step): string =>
      operation.group ?? plant.machine(operation.machine ?? '')?.group.id ?? '';
    const steps = [...routes.values()].flat().filter((step) => team.skills.includes(groupOf(step)));
    const isWaiting = (step: Step): boolean =>
      WAITING.test(readHeading(`${groupOf(step)} ${step.operation.name ?? ''}`).phrase);
    const hasOptions = [...routes.values()]
      .flat()
      .some(({ operation }) =>
        operation.options?.some(({ machine }) => team.skills.includes(plant.machine(machine)?.group.id ?? '')),
      );
    if (steps.length === 0 || hasOptions || !steps.every(isWaiting)) continue;
    const meaning = source.table.rule('standIn', MEANINGS, 'wait', {
      place: source.table.place(source.row),
      message: `${quote(team.id)} seems to stand for work that needs no person.`,
      done: 'Its steps were read as waits, which run by the wall clock and hold no machine.',
    });
    if (meaning === 'person') continue;
    for (const step of steps) {
      delete step.operation.worker;
      if (meaning === 'wait') makeWait(step);
      else step.operation.unattended = step.operation.duration;
    }
    staff.members = others;
  }
}
