import type { Shop } from '@shopcrew/core-model';
import { Scroller } from '@shopcrew/report-views';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { familiesOf } from './names.ts';
import { placesOf, stepLabel } from './route.ts';

interface Props {
  shop: Shop;
  /** A key for each row, so that what is typed stays with it when one before it is removed. */
  rows: number[];
  onChange: (rows: number[]) => void;
}

export function TypedSteps({ shop, rows, onChange }: Props): JSX.Element {
  const places = useMemo(() => placesOf(shop), [shop]);
  const families = useMemo(() => familiesOf(shop), [shop]);
  const named = (...label: Parameters<typeof stepLabel>): { name: string; 'aria-label': string } => ({
    name: stepLabel(...label),
    'aria-label': stepLabel(...label),
  });
  return (
    <>
      <Scroller label="Steps of the new order">
        <table class="typed-steps">
          <thead>
            <tr>
              <th scope="col">Step</th>
              <th scope="col">Where</th>
              <th scope="col">{(shop.calendar ?? shop.unit) ? 'Minutes' : 'Time'}</th>
              <th scope="col">Of which unattended</th>
              {families.length > 0 && <th scope="col">Family</th>}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((key, i) => (
              <tr key={key}>
                <td>{i + 1}</td>
                <td>
                  <select {...named(i, 'where')}>
                    {places.map(({ label }, place) => (
                      <option key={place} value={place}>
                        {label}
                      </option>
                    ))}
                  </select>
                </td>
                <td>
                  <input {...named(i, 'time')} type="number" />
                </td>
                <td>
                  <input {...named(i, 'unattended')} type="number" />
                </td>
                {families.length > 0 && (
                  <td>
                    <select {...named(i, 'family')}>
                      <option value="">None</option>
                      {families.map((family) => (
                        <option key={family} value={family}>
                          {family}
                        </option>
                      ))}
                    </select>
                  </td>
                )}
                <td>
                  <button
                    type="button"
                    class="quiet"
                    aria-label={`Remove step ${i + 1}`}
                    disabled={rows.length === 1}
                    onClick={() => onChange(rows.filter((each) => each !== key))}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p>
        <button type="button" class="quiet" onClick={() => onChange([...rows, rows[rows.length - 1] + 1])}>
          Add a step
        </button>
      </p>
    </>
  );
}
