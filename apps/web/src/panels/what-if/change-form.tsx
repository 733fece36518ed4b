// What the forms share: a button that plans, and the problems of what was typed, which all stays as it is.
import type { ShopChange } from '@shopcrew/core-model';
import { InputError, type Problem } from '@shopcrew/primitives';
import { describeShopChange, timeFormat } from '@shopcrew/report';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Outcome, Planning } from '../../session/planning.ts';
import type { Scenario, Version } from '../../session/state.ts';
import { inPageWords } from '../status.tsx';
import { Entries } from './entries.ts';

export interface FormProps {
  base: Scenario | Version;
  busy: boolean;
  planning: Planning;
}

interface Props extends FormProps {
  action?: string;
  note?: string;
  /** Throws an `InputError` for what is wrong in the form. */
  onPlan: (entries: Entries) => Outcome;
  children?: ComponentChildren;
}

export function planChange({ base, planning }: FormProps, change: ShopChange): Outcome {
  const words = `${describeShopChange(change, timeFormat(base.shop))}.`;
  return planning.whatIf(base, { change: words, edit: { changes: [change] } });
}

/** Marks the controls that have a problem, and goes to the first. */
function pointAt(form: HTMLFormElement, problems: Problem[], message: string): void {
  const controls = [...form.querySelectorAll<HTMLInputElement>('[name]')];
  const wrong = controls.filter(({ name }) => problems.some(({ place }) => place === name));
  for (const control of controls) {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-describedby');
  }
  for (const control of wrong) {
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', message);
  }
  wrong.at(0)?.focus();
}

export function ChangeForm({ base, busy, action = 'Plan again', note, onPlan, children }: Props): JSX.Element {
  const [problems, setProblems] = useState<Problem[]>([]);
  const id = useId();
  const element = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (element.current) pointAt(element.current, problems, id);
  }, [problems]);
  // They were problems with the shop as it was.
  useLayoutEffect(() => setProblems([]), [base.shop]);
  async function submit(form: HTMLFormElement): Promise<void> {
    setProblems([]);
    try {
      setProblems((await onPlan(new Entries(form, base.shop))) ?? []);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblems(error.problems);
    }
  }
  return (
    <form
      ref={element}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      {children}
      {problems.length > 0 && (
        <div id={id} role="alert" class="refusal">
          {problems.map(({ place, message, suggestion }, i) => (
            <p key={i}>
              <strong>{inPageWords(place)}:</strong> {message} {inPageWords(suggestion)}
            </p>
          ))}
        </div>
      )}
      <div class="toolbar">
        <button disabled={busy}>{action}</button>
        <span class="note">{note}</span>
      </div>
    </form>
  );
}
