// Someone on leave, or a machine that is down.
import type { Shop } from '@shopcrew/core-model';
import type { JSX } from 'preact';
import { ChangeForm, type FormProps, planChange } from './change-form.tsx';
import { ListField, PersonField, WhenField } from './fields.tsx';

function noteFor({ calendar }: Shop): string | undefined {
  return calendar && 'A date without a time is the whole day.';
}

function Period({ shop }: { shop: Shop }): JSX.Element {
  return (
    <>
      <WhenField shop={shop} label="From" />
      <WhenField shop={shop} label="To" hint="empty for the same day" />
    </>
  );
}

export function LeaveForm(props: FormProps): JSX.Element {
  const { shop } = props.base;
  return (
    <ChangeForm
      {...props}
      note={noteFor(shop)}
      onPlan={(entries) =>
        planChange(props, { kind: 'leave', workers: [entries.required('Who')], ...entries.period('From', 'To') })
      }
    >
      <div class="row">
        <PersonField shop={shop} />
        <Period shop={shop} />
      </div>
    </ChangeForm>
  );
}

export function DownForm(props: FormProps): JSX.Element {
  const { shop } = props.base;
  return (
    <ChangeForm
      {...props}
      note={noteFor(shop)}
      onPlan={(entries) =>
        planChange(props, { kind: 'down', machines: [entries.required('Machine')], ...entries.period('From', 'To') })
      }
    >
      <div class="row">
        <ListField label="Machine">
          {shop.machineGroups.map(({ id, machines }) => (
            <optgroup key={id} label={id}>
              {machines.map((machine) => (
                <option key={machine} value={machine}>
                  {machine}
                </option>
              ))}
            </optgroup>
          ))}
        </ListField>
        <Period shop={shop} />
      </div>
    </ChangeForm>
  );
}
