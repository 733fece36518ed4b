// Another shift for someone, or overtime.
import { inputError } from '@shopcrew/primitives';
import { useShowMore } from '@shopcrew/report-views';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome } from '../../session/planning.ts';
import { toggled } from '../people.tsx';
import { ChangeForm, type FormProps, planChange } from './change-form.tsx';
import type { Entries } from './entries.ts';
import { Field, ListField, PersonField } from './fields.tsx';
import { peopleOf, shiftsOf } from './names.ts';

export function ShiftForm(props: FormProps): JSX.Element {
  const { shop } = props.base;
  function plan(entries: Entries): Outcome {
    const who = entries.required('Who');
    const shift = entries.required('Shift');
    if (peopleOf(shop).find(({ name }) => name === who)?.shift === shift) {
      throw inputError('Shift', `${who} works that shift already.`, 'Choose another.');
    }
    return planChange(props, { kind: 'shift', workers: [who], shift });
  }
  return (
    <ChangeForm {...props} note="For the whole plan." onPlan={plan}>
      <div class="row">
        <PersonField shop={shop} />
        <ListField label="Shift">
          {shiftsOf(shop).map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </ListField>
      </div>
    </ChangeForm>
  );
}

export function OvertimeForm(props: FormProps): JSX.Element {
  const people = peopleOf(props.base.shop);
  const [shown, more] = useShowMore(people, 40, 'people');
  const [ticked, setTicked] = useState<string[]>([]);
  function plan(entries: Entries): Outcome {
    const workers = people.map(({ name }) => name).filter((name) => ticked.includes(name));
    if (workers.length === 0) throw inputError('Who', 'Nobody is ticked.', 'Tick those who work it.');
    const date = entries.date('Date');
    const from = entries.required('From');
    const to = entries.required('To');
    if (from === to) throw inputError('To', 'It is the same as From.', 'Choose a later time.');
    return planChange(props, { kind: 'overtime', workers, date, from, to });
  }
  return (
    <ChangeForm {...props} note="An end before the start is on the next day." onPlan={plan}>
      <fieldset class="ticks">
        <legend>Who</legend>
        {shown.map(({ name, label }) => (
          <label key={name}>
            <input type="checkbox" checked={ticked.includes(name)} onChange={() => setTicked(toggled(ticked, name))} />
            {label}
          </label>
        ))}
        {more}
      </fieldset>
      <div class="row">
        <Field label="Date" type="date" />
        <Field label="From" type="time" initial="06:00" />
        <Field label="To" type="time" initial="12:00" />
      </div>
    </ChangeForm>
  );
}
