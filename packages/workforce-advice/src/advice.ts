import type { Headcount } from '@shopcrew/core-model';
import type { AvoidablePart } from '@shopcrew/engine-core';
import type { Absence } from './absences.ts';
import type { AdviceStep } from './curve.ts';
import type { ExtraMachine } from './extra-machine.ts';
import type { MoveAdvice } from './moves/move.ts';

/** All bounds are for plans that keep each person in one group. Where they would leave out a rule, only `moves` is filled in. */
export interface Advice {
  /** From today's workforce, if it can staff the shop. Each later step costs more and has a lower bound. */
  steps: AdviceStep[];
  /** A person for every machine. It is here only if its plan beats every plan of the last step, though its bound is the same. */
  fullCrew?: AdviceStep;
  /** For each worker group, worst first. This and what follows are empty if the shop cannot be staffed today. */
  absences: Absence[];
  /** People who can all be away at once, with no rise in the bound, and leave a person for each running step. */
  spare: Headcount[];
  extraMachine: ExtraMachine | null;
  /** Only if some job is late whatever one does: the advice on the lateness that planning can change. */
  avoidable?: AvoidablePart<Advice>;
  /** What was found by trying a manager's moves. It is not in `avoidable`. */
  moves?: MoveAdvice;
}
