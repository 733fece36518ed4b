import { describeMissedLocks } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { usePrinting, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

/** A lock comes before every goal, so this stands above the answer. */
export function MissedLocks({ view }: { view: View }): JSX.Element | null {
  const all = useMemo(() => describeMissedLocks(view.shop, view.plan, view.time), [view]);
  const [shown, more] = useShowMore(all, 3, 'missed locks');
  const printing = usePrinting();
  if (all.length === 0) return null;
  return (
    <aside class="warnings" aria-label="Missed locks">
      {(printing ? all : shown).map((text, i) => (
        <p key={i}>{text}</p>
      ))}
      {!printing && more}
    </aside>
  );
}
