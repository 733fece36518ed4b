import type { JSX } from 'preact';
import type { FileName } from '../workers/engine.worker.ts';

const DOWNLOADS: [name: FileName, label: string, what: string][] = [
  ['plan.xlsx', 'Plan workbook', 'The schedule, and lists to print.'],
  ['report.html', 'Report', 'The plan as it is shown here, to pass round.'],
  ['shop.xlsx', 'Shop workbook', 'Your tables with every change, to plan from next time.'],
  ['plan.json', 'Plan as JSON', 'For scripts.'],
  ['shop.json', 'Shop as JSON', 'For scripts, with every change.'],
];

export function Downloads({ onSave }: { onSave: (name: FileName) => void }): JSX.Element {
  return (
    <ul class="downloads">
      {DOWNLOADS.map(([name, label, what]) => (
        <li key={name}>
          <button class="quiet" onClick={() => onSave(name)}>
            {label}
          </button>
          <span class="note">{what}</span>
        </li>
      ))}
    </ul>
  );
}
