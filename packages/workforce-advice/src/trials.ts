// The changed shops that are planned, since a bound is not a promise. Each writes its result into the advice.
import { longestRoute, type Shop } from '@shopcrew/core-model';
import { range, sum } from '@shopcrew/primitives';
import type { Advice } from './advice.ts';
import { applyStep } from './apply-step.ts';
import { type AdviceStep, isToday } from './curve.ts';
import { type ExtraMachine, withExtraMachine } from './extra-machine.ts';
import type { Trial } from './plan-in-turn.ts';
import { shownSteps } from './shown-steps.ts';
import { SIDELINE, WEIGHT } from './tuning.ts';

/** `fullCrew` gives the step to a person at every machine, if that is to be tried. The last step comes first. */
export function trialsOf(shop: Shop, advice: Advice, fullCrew?: () => AdviceStep): Trial[] {
  const { steps, extraMachine } = advice;
  const last = steps.length - 1;
  const route = longestRoute(shop).lateness;
  const mayBeat = (bound: number | null, lateness: number | null): boolean =>
    lateness !== null && Math.max(route, bound ?? route) < lateness;
  let provedOfLast: number | null = null;
  let crew: AdviceStep | undefined;

  const ofStep = (i: number, weight: number): Trial => ({
    weight,
    isToday: isToday(steps[i]),
    shop: () => applyStep(shop, steps[i]),
    take({ lmax, lowerBound }) {
      steps[i].lmax = lmax;
      if (i === last) provedOfLast = lowerBound;
    },
  });
  // More people can help where they do not lower the bound, since that lets a step be split. They are advised only if
  // their plan beats what was proved of the last step, so that the gain is never just a luckier search.
  const ofFullCrew: Trial = {
    weight: WEIGHT.shown,
    shop() {
      crew = mayBeat(steps[last].preemptiveBound, provedOfLast) ? fullCrew?.() : undefined;
      return crew && !isToday(crew) ? applyStep(shop, crew) : undefined;
    },
    take({ lmax }) {
      if (crew && lmax < (provedOfLast ?? lmax)) advice.fullCrew = { ...crew, lmax };
    },
  };
  const ofExtraMachine = (machine: ExtraMachine): Trial => ({
    weight: WEIGHT.shown,
    shop: () => (mayBeat(machine.preemptiveBound, steps[0].lmax) ? withExtraMachine(shop, machine) : undefined),
    take({ lmax }) {
      machine.lmax = lmax;
    },
  });

  const shown = [...new Set([last, ...shownSteps(steps.length)])];
  return [
    ...shown.map((i) => ofStep(i, WEIGHT.shown)),
    ofFullCrew,
    ...(extraMachine ? [ofExtraMachine(extraMachine)] : []),
    ...range(steps.length).flatMap((i) => (shown.includes(i) ? [] : [ofStep(i, WEIGHT.other)])),
  ];
}

/** The same trials, with little of the time beside the `main` ones. */
export function asSideline(trials: Trial[], main: Trial[]): Trial[] {
  const total = (list: Trial[]): number => sum(list.map(({ weight }) => weight));
  const scale = (SIDELINE * total(main)) / total(trials);
  return trials.map((trial) => ({ ...trial, weight: trial.weight * scale }));
}
