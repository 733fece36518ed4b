import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { View } from '../view.ts';
import type { BarKind } from './bars.ts';
import type { Scene } from './draw.ts';
import type { GapKind, Lane } from './lanes.ts';

const BAR_WORDS: Record<BarKind | 'handover', string> = {
  changeover: 'Changeover',
  attended: 'Attended',
  unattended: 'Unattended',
  held: 'Stands still',
  handover: 'Handover',
  outside: 'Outside',
  wait: 'Wait',
};

export const GAP_WORDS: Record<GapKind, string> = {
  'off-shift': 'Off shift',
  leave: 'On leave',
  down: 'Down',
  'lights-out': 'Lights out',
};

function kindsIn(lanes: Lane[]): Set<string> {
  const kinds = new Set<string>();
  for (const { bars, gaps } of lanes) {
    for (const { kind, takesOverFrom } of bars.items) {
      kinds.add(kind);
      if (takesOverFrom !== undefined) kinds.add('handover');
    }
    for (const { items } of gaps) kinds.add(items[0].kind);
  }
  // With nothing to tell it from, a bar is just work.
  if (Object.keys(BAR_WORDS).filter((kind) => kinds.has(kind)).length === 1) kinds.delete('attended');
  return kinds;
}

/** It has only what is in these lanes. */
export function Legend({
  view: { plan, late },
  scene: { lanes, axis, trace },
}: {
  view: View;
  scene: Pick<Scene, 'lanes' | 'axis' | 'trace'>;
}): JSX.Element {
  const kinds = useMemo(() => kindsIn(lanes), [lanes]);
  const keys: [kind: string, words: string, isShown: boolean][] = [
    ['on-time', 'On time', true],
    ['late', 'Late', late.size > 0],
    ['latest', 'Latest', plan.lateJobs > 0],
    ...Object.entries({ ...BAR_WORDS, ...GAP_WORDS }).map(([kind, words]): [string, string, boolean] => [
      kind,
      words,
      kinds.has(kind),
    ]),
    ['closed', 'Closed (drawn narrow)', axis.closed.from.length > 0],
    ['part', 'Part of an assembly', trace?.links.some(({ isPart }) => isPart) ?? false],
  ];
  return (
    <ul class="legend" aria-label="Legend">
      {keys
        .filter(([, , isShown]) => isShown)
        .map(([kind, words]) => (
          <li key={kind} class={`key key-${kind}`}>
            {words}
          </li>
        ))}
    </ul>
  );
}
