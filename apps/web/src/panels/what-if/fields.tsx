// The forms' controls. Each is named by its label, by which `Entries` reads it.
import type { Shop } from '@shopcrew/core-model';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { timeLabel } from './entries.ts';
import { peopleOf } from './names.ts';

const MOST_SUGGESTED = 200;
const INPUTS = {
  text: { type: 'text' },
  number: { type: 'number', step: 'any' },
  date: { type: 'date' },
  time: { type: 'time' },
} as const;

interface Labelled {
  label: string;
  /** Goes in brackets after the label. */
  hint?: string;
}

function Caption({ id, label, hint }: Labelled & { id: string }): JSX.Element {
  return (
    <span>
      <label for={id}>{label}</label> {hint && `(${hint})`}
    </span>
  );
}

export function Field({
  label,
  hint,
  type = 'text',
  initial,
}: Labelled & { type?: keyof typeof INPUTS; initial?: string }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <Caption id={id} label={label} hint={hint} />
      <input id={id} name={label} defaultValue={initial} {...INPUTS[type]} />
    </div>
  );
}

export function ListField({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <Caption id={id} label={label} />
      <select id={id} name={label}>
        {children}
      </select>
    </div>
  );
}

export function PersonField({ shop }: { shop: Shop }): JSX.Element {
  return (
    <ListField label="Who">
      {peopleOf(shop).map(({ name, label }) => (
        <option key={name} value={name}>
          {label}
        </option>
      ))}
    </ListField>
  );
}

/** A date with a time that may be left out or, without a calendar, a number. */
export function WhenField({ shop, label, hint }: Labelled & { shop: Shop }): JSX.Element {
  const id = useId();
  if (!shop.calendar) {
    return <Field label={label} hint={shop.unit ? 'minutes from the start' : 'time from the start'} type="number" />;
  }
  return (
    <div class="field when">
      <Caption id={id} label={label} hint={hint} />
      <input id={id} name={label} type="date" />
      <input name={timeLabel(label)} aria-label={timeLabel(label)} type="time" />
    </div>
  );
}

/** It suggests the jobs whose names hold what is typed. */
export function JobField({
  shop,
  label,
  value,
  onInput,
}: {
  shop: Shop;
  label: string;
  value: string;
  onInput: (id: string) => void;
}): JSX.Element {
  const id = useId();
  const typed = value.trim().toLowerCase();
  const matches = shop.jobs.filter((job) => job.id.toLowerCase().includes(typed)).slice(0, MOST_SUGGESTED);
  return (
    <div class="field">
      <Caption id={id} label={label} />
      <input
        id={id}
        name={label}
        list={`${id}-jobs`}
        autocomplete="off"
        value={value}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      <datalist id={`${id}-jobs`}>
        {matches.map((job) => (
          <option key={job.id} value={job.id} />
        ))}
      </datalist>
    </div>
  );
}
