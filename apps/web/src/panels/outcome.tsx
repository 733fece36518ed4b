import { goalValue, isPlain, type Shop } from '@shopcrew/core-model';
import { listNames } from '@shopcrew/primitives';
import { goalWords, timeFormat } from '@shopcrew/report';
import { Figures } from '@shopcrew/report/views';
import type { JSX } from 'preact';
import type { Version } from '../session.ts';
import type { FileName } from '../workers/engine.worker.ts';

const DOWNLOADS: [FileName, string][] = [
  ['plan.xlsx', 'Plan workbook'],
  ['report.html', 'Report'],
  ['shop.xlsx', 'Shop workbook'],
  ['plan.json', 'Plan as JSON'],
  ['shop.json', 'Shop as JSON'],
];

/** A workbook cannot hold a real shop. */
export function Downloads({ shop, onSave }: { shop: Shop; onSave: (name: FileName) => void }): JSX.Element {
  const offered = DOWNLOADS.filter(([name]) => name !== 'shop.xlsx' || isPlain(shop));
  return (
    <div class="toolbar downloads screen-only" role="group" aria-label="Download">
      <strong>Download</strong>
      {offered.map(([name, label]) => (
        <button key={name} class="quiet" onClick={() => onSave(name)}>
          {label}
        </button>
      ))}
    </div>
  );
}

function whoMoved(before: Version, after: Version): string[] {
  const groups = new Map(before.data.plan.workers.map(({ id, machineGroup }) => [id, machineGroup]));
  return after.data.plan.workers.flatMap(({ id, machineGroup }) =>
    machineGroup !== null && groups.get(id) !== machineGroup ? [`${id} in ${machineGroup}`] : [],
  );
}

/** By the goal of the later plan. A job that is late whatever one does would hide a change in the worst lateness. */
function describeGain({ data: { plan: before } }: Version, { shop, data: { plan: after } }: Version): string {
  const { goal = 'latest' } = after;
  const [name, write] = goalWords(shop, goal, timeFormat(shop));
  const change = (gain: number): string =>
    gain === 0 ? 'stays the same' : `${gain > 0 ? 'falls' : 'rises'} by ${write(Math.abs(gain))}`;
  const main = `${name[0].toUpperCase()}${name.slice(1)} ${change(goalValue(goal, before) - goalValue(goal, after))}.`;
  if (goal !== 'latest' || !before.avoidable || !after.avoidable) return main;
  return `${main} Beyond what cannot be helped, it ${change(before.avoidable.lmax - after.avoidable.lmax)}.`;
}

export function Comparison({
  before,
  after,
  busy,
  onUndo,
}: {
  before: Version;
  after: Version;
  busy: boolean;
  onUndo: () => void;
}): JSX.Element {
  const moved = whoMoved(before, after);
  return (
    <section id="comparison" aria-labelledby="comparison-title">
      <div class="toolbar">
        <h2 id="comparison-title">Before and after</h2>
        <button class="quiet" disabled={busy} onClick={onUndo}>
          Undo
        </button>
      </div>
      <p>
        {after.change} <strong>{describeGain(before, after)}</strong>{' '}
        {moved.length > 0 && `Newly placed: ${listNames(moved)}.`}
      </p>
      <div class="columns">
        {[before, after].map(({ data }, i) => (
          <div key={i}>
            <h3>{i === 0 ? 'Before' : 'After'}</h3>
            <Figures data={data} />
          </div>
        ))}
      </div>
    </section>
  );
}
