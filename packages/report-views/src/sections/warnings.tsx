import { count, type Problem } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { usePrinting } from '../parts.tsx';

/** What was guessed or left out in reading the shop. It stands above the answer, which holds only if those were right. */
export function Warnings({ warnings = [] }: { warnings: Problem[] | undefined }): JSX.Element | null {
  const printing = usePrinting();
  if (warnings.length === 0) return null;
  const lines = warnings.map(({ place, message }, i) => (
    <p key={i}>
      <strong>Warning:</strong> {place}: {message}
    </p>
  ));
  return (
    <aside class="warnings" aria-label="Warnings">
      {printing || lines.length <= 2 ? (
        lines
      ) : (
        <>
          {lines[0]}
          <details>
            <summary>{count(lines.length - 1, 'more warning')}</summary>
            {lines.slice(1)}
          </details>
        </>
      )}
    </aside>
  );
}
