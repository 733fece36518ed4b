import { presentIn, type WorkerGroup } from '@shopcrew/core-model';
import { listNames } from '@shopcrew/primitives';
import type { Float, Scenario } from '../../session/state.ts';

export const FLOATING = { auto: 'Only as few as the shop needs', none: 'Nobody', all: 'Everyone who can' };

function editsOf(before: WorkerGroup | undefined, team: WorkerGroup): string[] {
  const when = team.shift === undefined ? '' : ` the shift ${team.shift}`;
  if (!before) {
    return [`${team.id} joins${when}${team.skills.length > 0 ? `, trained on ${listNames(team.skills)}` : ''}.`];
  }
  const learnt = team.skills.filter((id) => !before.skills.includes(id));
  const lost = before.skills.filter((id) => !team.skills.includes(id));
  const back = presentIn(team) - presentIn(before);
  const who = team.size === 1 ? `${team.id} is` : `${Math.abs(back)} of ${team.id}:`;
  return [
    back !== 0 && `${who} ${back > 0 ? 'back' : 'absent'}.`,
    learnt.length > 0 && `${team.id} learns ${listNames(learnt)}.`,
    lost.length > 0 && `${team.id} is off ${listNames(lost)}.`,
  ].filter((edit) => edit !== false);
}

/** Empty if nothing differs. */
export function describeEdits(base: Scenario, teams: WorkerGroup[], float: Float): string {
  const who = typeof float === 'string' ? FLOATING[float].toLowerCase() : listNames(float);
  const floats = String(float) === String(base.float) ? [] : [`Who may float: ${who}.`];
  return [...teams.flatMap((team, t) => editsOf(base.shop.workerGroups.at(t), team)), ...floats].join(' ');
}
