import { type Job, LIMITS, type Shop } from '@shopcrew/core-model';
import { formatNumber, inputError } from '@shopcrew/primitives';
import { dueText, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome } from '../../session/planning.ts';
import { ChangeForm, type FormProps, planChange } from './change-form.tsx';
import type { Entries } from './entries.ts';
import { Field, JobField, WhenField } from './fields.tsx';

function describeJob(shop: Shop, { id, weight = 1 }: Job): string {
  if (weight === 0) return `${id} has no due date of its own.`;
  return `${id} is now due ${dueText({ id }, timeFormat(shop))}, with a weight of ${formatNumber(weight)}.`;
}

export function JobForm(props: FormProps): JSX.Element {
  const { shop } = props.base;
  const [id, setId] = useState('');
  const named = shop.jobs.find((job) => job.id === id);
  function plan(entries: Entries): Outcome {
    const { id: job, weight: before = 1 } = entries.job('Job');
    const due = entries.hasWhen('Due') ? entries.due('Due', -LIMITS.time) : undefined;
    // A weight of 0 would hide a due date, so a job that is given one counts.
    const usual = before === 0 && due !== undefined ? 1 : before;
    const weight = entries.has('Weight') ? entries.whole('Weight', 0, LIMITS.weight) : usual;
    if (due === undefined && weight === before) {
      throw inputError('Due', 'Nothing would change.', 'Give a due date, or another weight.');
    }
    if (due === undefined && before === 0) throw inputError('Due', 'The job has none yet.', 'Give it a due date too.');
    return planChange(props, { kind: 'job', job, due, weight: weight === before ? undefined : weight });
  }
  return (
    <ChangeForm {...props} note={`${named ? describeJob(shop, named) : ''} What is left empty stays.`} onPlan={plan}>
      <div class="row">
        <JobField shop={shop} label="Job" value={id} onInput={setId} />
        <WhenField shop={shop} label="Due" hint="a date alone is its end" />
        <Field label="Weight" hint="higher counts more" type="number" />
      </div>
    </ChangeForm>
  );
}
