import { LIMITS, type Operation, type Shop, type When } from '@shopcrew/core-model';
import { clockOf, parseDue } from '@shopcrew/core-model/time';
import { inputError, quote } from '@shopcrew/primitives';
import { describeShopChange, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome } from '../../session/planning.ts';
import type { Order } from '../../workers/place-order.ts';
import { ChangeForm, type FormProps } from './change-form.tsx';
import type { Entries } from './entries.ts';
import { Field, JobField, WhenField } from './fields.tsx';
import { describeRoute, routeLike, typedStep } from './route.ts';
import { TypedSteps } from './typed-steps.tsx';

const MOST_FACTOR = 1000;

/** Tables do not tell names apart by their case. */
function newId({ jobs }: Shop, entries: Entries): string {
  const id = entries.required('Order').trim();
  if (!jobs.some((job) => job.id.toLowerCase() === id.toLowerCase())) return id;
  throw inputError('Order', `The shop has a job ${quote(id)} already.`, 'Give the order another name.');
}

function copiedRoute(entries: Entries): Operation[] {
  const job = entries.job('Like job');
  const factor = Number(entries.required('Factor'));
  if (factor > 0 && factor <= MOST_FACTOR) return routeLike(job, factor);
  throw inputError('Factor', `It cannot be ${factor}.`, `Use a number above 0, up to ${MOST_FACTOR}.`);
}

function inShopTime(shop: Shop, when: When): number {
  return typeof when === 'number' ? when : (clockOf(shop)?.toWorking(parseDue(when) ?? 0) ?? 0);
}

function orderOf(shop: Shop, entries: Entries, route: () => Operation[]): Order {
  const id = newId(shop, entries);
  const due = entries.due('Wanted by');
  if (inShopTime(shop, due) < 0) throw inputError('Wanted by', 'It is before the plan starts.', 'Choose a later date.');
  const release = entries.hasWhen('Can start') ? inShopTime(shop, entries.when('Can start', 'start')) : 0;
  const weight = entries.whole('Weight', 1, LIMITS.weight);
  return { id, due, ...(release > 0 && { release }), ...(weight > 1 && { weight }), operations: route() };
}

export function OrderForm(props: FormProps): JSX.Element {
  const { base, planning } = props;
  const { shop } = base;
  const [isTyped, setTyped] = useState(false);
  const [like, setLike] = useState('');
  const [rows, setRows] = useState([0]);
  const model = shop.jobs.find(({ id }) => id === like);
  function plan(entries: Entries): Outcome {
    const route = (): Operation[] => (isTyped ? rows.map((_, i) => typedStep(shop, entries, i)) : copiedRoute(entries));
    const job = orderOf(shop, entries, route);
    return planning.addOrder(job, `${describeShopChange({ kind: 'order', job }, timeFormat(shop))}.`);
  }
  return (
    <ChangeForm {...props} action="Find its date" note="And whom it would delay." onPlan={plan}>
      <div class="row">
        <Field label="Order" hint="its name" />
        <WhenField shop={shop} label="Wanted by" hint="a date alone is its end" />
        <WhenField shop={shop} label="Can start" hint="empty for now" />
        <Field label="Weight" type="number" initial="1" />
      </div>
      <div class="toolbar">
        <div class="switch" role="group" aria-label="Its route">
          {[false, true].map((each) => (
            <button key={each} type="button" aria-pressed={each === isTyped} onClick={() => setTyped(each)}>
              {each ? 'Typed steps' : 'Like a job'}
            </button>
          ))}
        </div>
      </div>
      <div hidden={isTyped}>
        <div class="row">
          <JobField shop={shop} label="Like job" value={like} onInput={setLike} />
          <Field label="Factor" hint="on machine times" type="number" initial="1" />
        </div>
        {model && <p class="note route-note">{describeRoute(model, timeFormat(shop))}</p>}
      </div>
      <div class="typed-route" hidden={!isTyped}>
        <TypedSteps shop={shop} rows={rows} onChange={setRows} />
      </div>
    </ChangeForm>
  );
}
