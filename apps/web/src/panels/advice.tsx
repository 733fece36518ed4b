import { goalValue, type Plan, type ShopChange } from '@shopcrew/core-model';
import { formatNumber, listNames } from '@shopcrew/primitives';
import { describeMove, describeMoves, describeShopChange, goalWords, timeFormat } from '@shopcrew/report';
import type { Move } from '@shopcrew/workforce-advice';
import type { JSX } from 'preact';
import type { Planning } from '../session/planning.ts';
import type { Version } from '../session/state.ts';

interface Props {
  base: Version;
  busy: boolean;
  planning: Planning;
}

function Moves({ base, advice, busy, planning }: Props & { advice: NonNullable<Version['advice']> }): JSX.Element {
  const { moves, plans, todayPlan, wasStopped } = advice;
  const time = timeFormat(base.shop);
  const [figure, write] = goalWords(base.shop, moves.goal, time);
  const freeGain = goalValue(moves.goal, base.data.plan) - goalValue(moves.goal, todayPlan);
  function goOn(from: Plan, changes: ShopChange[], change: string, isFloat = false): void {
    const isAsked = isFloat || (base.float !== 'auto' && from.floaters.length > 0);
    planning.apply(base, { change, edit: { changes }, from, float: isAsked ? from.floaters : base.float });
  }
  function apply({ changes, float }: Move, plan: Plan): void {
    const sentences = changes.map((change) => `${describeShopChange(change, time)}.`);
    if (float) sentences.push(`${listNames(float)} may float.`);
    goOn(plan, changes, sentences.join(' '), float !== undefined);
  }
  return (
    <>
      <p>
        {describeMoves(moves, time)} {wasStopped && 'The search was stopped early.'}
      </p>
      <ul class="moves">
        {freeGain > 0 && (
          <li>
            <span class="cost">Free</span>
            <span id="move-none">
              Further search alone lowers {figure} by {write(freeGain)}. The moves are compared with that plan.
            </span>
            <button
              class="quiet"
              aria-describedby="move-none"
              disabled={busy}
              onClick={() => goOn(todayPlan, [], 'The same shop, searched further.')}
            >
              Use that plan
            </button>
          </li>
        )}
        {moves.found.map((move, i) => (
          <li key={i}>
            <span class="cost">Cost {formatNumber(move.cost)}</span>
            <span id={`move-${i}`}>{describeMove(move, moves, time)}</span>
            <button class="quiet" aria-describedby={`move-${i}`} disabled={busy} onClick={() => apply(move, plans[i])}>
              Apply
            </button>
          </li>
        ))}
      </ul>
      {moves.found.length > 0 && <p class="note">Costs are relative: training one person for one group costs 1.</p>}
    </>
  );
}

/** A manager's moves, tried from the plan on screen. */
export function Advice({ base, busy, planning }: Props): JSX.Element {
  const { advice } = base;
  return (
    <>
      <div class="toolbar">
        <h2>What would help</h2>
        <button class={advice && 'quiet'} disabled={busy} onClick={() => planning.advise(base)}>
          {advice ? 'Try again' : 'Find moves'}
        </button>
      </div>
      {advice ? (
        <Moves base={base} advice={advice} busy={busy} planning={planning} />
      ) : (
        <p>
          From the plan below, Shopcrew tries training, hiring and floating, and where there are shifts, another shift
          and overtime. It ranks them by what they gain for their cost.
        </p>
      )}
    </>
  );
}
