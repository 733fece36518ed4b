import type { Shop } from '@shopcrew/core-model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FormProps } from './change-form.tsx';
import { DownForm, LeaveForm } from './away-forms.tsx';
import { OvertimeForm, ShiftForm } from './hours-forms.tsx';
import { JobForm } from './job-form.tsx';
import { shiftsOf } from './names.ts';
import { OrderForm } from './order-form.tsx';
import { PeopleForm } from './people-form.tsx';

interface Kind {
  title: string;
  Form: (props: FormProps) => JSX.Element;
  suits?: (shop: Shop) => boolean;
}

const PEOPLE: Kind = { title: 'People and skills', Form: PeopleForm };
const KINDS: Kind[] = [
  { title: 'Leave', Form: LeaveForm },
  { title: 'Machine down', Form: DownForm },
  { title: 'Another shift', Form: ShiftForm, suits: (shop) => shiftsOf(shop).length > 0 },
  { title: 'Overtime', Form: OvertimeForm, suits: ({ calendar }) => calendar?.shifts !== undefined },
  { title: 'Due date or weight', Form: JobForm },
  { title: 'New order', Form: OrderForm },
  PEOPLE,
];

/** Changes a shop, to plan it again. One that has no plan can only be given the people whom it lacks. */
export function WhatIf(props: FormProps): JSX.Element {
  const { base } = props;
  const kinds = 'data' in base ? KINDS.filter(({ suits }) => suits?.(base.shop) ?? true) : [PEOPLE];
  const [chosen, setChosen] = useState<Kind>();
  const shown = kinds.find((kind) => kind === chosen) ?? kinds[0];
  return (
    <>
      <div class="toolbar kinds" role="group" aria-label="What to change">
        <h2>What if</h2>
        {kinds.map((kind) => (
          <button key={kind.title} class="quiet" aria-pressed={kind === shown} onClick={() => setChosen(kind)}>
            {kind.title}
          </button>
        ))}
      </div>
      {kinds.map((kind) => (
        <div key={kind.title} role="group" aria-label={kind.title} hidden={kind !== shown}>
          <kind.Form {...props} />
        </div>
      ))}
    </>
  );
}
