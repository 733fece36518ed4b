import { formatNumber } from '@shopcrew/primitives';
import { Scroller } from '@shopcrew/report-views';
import type { WorkedStep } from '@shopcrew/table-mapping';
import type { JSX } from 'preact';

export function WorkedSteps({ steps }: { steps: WorkedStep[] }): JSX.Element | null {
  if (steps.length === 0) return null;
  return (
    <>
      <h2>Some steps in full</h2>
      <Scroller label="Some steps in full">
        <table id="worked">
          <thead>
            <tr>
              {['Job', 'Step', 'Where', 'Worked out', 'Minutes', 'Due', 'From'].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {steps.map(({ place, job, step, where, working, duration, running, due }, i) => (
              <tr key={i}>
                <th scope="row">{job}</th>
                <td>{step}</td>
                <td>
                  {where} {running && '(running)'}
                </td>
                <td>{working}</td>
                <td>
                  <strong>{formatNumber(duration)}</strong>
                </td>
                <td>{due}</td>
                <td>{place}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
