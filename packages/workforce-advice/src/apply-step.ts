import {
  applyChanges,
  idMaker,
  presentIn,
  type Shop,
  type ShopChange,
  validateShop,
  type WorkerGroup,
} from '@shopcrew/core-model';
import { inputError, quote } from '@shopcrew/primitives';
import type { AdviceStep } from './curve.ts';
import { hasExactCurve } from './has-exact-curve.ts';

function checkLessons({ workerGroups }: Shop, train: AdviceStep['train']): void {
  const left = new Map(workerGroups.map((team) => [team.id, presentIn(team)]));
  for (const { workerGroup, workers } of train) {
    left.set(workerGroup, (left.get(workerGroup) ?? 0) - workers);
    if ((left.get(workerGroup) ?? 0) < 0) {
      throw inputError(
        'train',
        `The shop has too few people of ${quote(workerGroup)}.`,
        'Use a step of the advice for this shop.',
      );
    }
  }
}

/** Where only part of a team is trained, that part becomes a team of its own. */
function withStep(shop: Shop, { train, hire }: Pick<AdviceStep, 'train' | 'hire'>): Shop {
  if (!hasExactCurve(shop)) {
    throw inputError(
      'advise',
      'The advice for a shop with shifts, leave, changeovers or the like has no steps.',
      'Use one of the `moves` of the advice for this shop.',
    );
  }
  checkLessons(shop, train);
  const newId = idMaker(shop);
  /** By former team: the teams that its present people are now in, person by person. */
  const successors = new Map<string | undefined, string[]>();
  const workerGroups = shop.workerGroups.flatMap((team): WorkerGroup[] => {
    const lessons = train.filter(({ workerGroup }) => workerGroup === team.id);
    if (lessons.length === 0) return [team];
    const rest = lessons.reduce((left, { workers }) => left - workers, team.size);
    const parts = lessons.map(({ machineGroup, workers }, i) => ({
      id: rest === 0 && i === 0 ? team.id : newId(`${team.id} + ${machineGroup}`),
      size: workers,
      skills: [...team.skills, machineGroup],
    }));
    const teams = rest > 0 ? [{ ...team, size: rest }, ...parts] : parts;
    successors.set(
      team.id,
      teams.flatMap((each) => new Array<string>(presentIn(each)).fill(each.id)),
    );
    return teams;
  });
  for (const { machineGroup, workers } of hire) {
    workerGroups.push({ id: newId(`New for ${machineGroup}`), size: workers, skills: [machineGroup] });
  }
  const jobs = shop.jobs.map((job) => {
    const worker = successors.get(job.operations[0].worker)?.shift();
    return worker === undefined
      ? job
      : { ...job, operations: job.operations.with(0, { ...job.operations[0], worker }) };
  });
  return validateShop({ ...shop, workerGroups, jobs });
}

/** The shop with a step's training and hiring, or with a move's changes. */
export function applyStep(shop: Shop, step: Pick<AdviceStep, 'train' | 'hire'> | { changes: ShopChange[] }): Shop {
  return 'changes' in step ? applyChanges(shop, step.changes) : withStep(shop, step);
}
