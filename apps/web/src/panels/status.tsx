import type { Problem } from '@shopcrew/primitives';
import { progressWords, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { State } from '../session/state.ts';

/** The packages' messages name the command's flags. Here those are settings. */
const REWORDINGS: [RegExp, string][] = [
  [/--decimal/g, 'Decimal mark in the settings'],
  [/(, as in| with) --column( ".*")?/g, ', in the list above that column'],
  [/, with `shopcrew read`/g, ', under Tables'],
  [/No question is called .*, so that answer was not used\./g, ''],
  [/--encoding/g, 'Encoding in the settings'],
  [/--start/g, 'Start in the settings'],
  [/--unit/g, 'Unit of durations in the settings'],
  [/--min-level/g, 'Least skill level in the settings'],
  [/^--(time-limit|iterations|seed|column)$/g, 'The setting $1'],
  [/^--float$/g, 'Floating'],
  [/^overtime$/g, 'Overtime'],
  [/`shopcrew init` writes a workbook with/g, 'The template is a workbook with'],
  [/`shopcrew init`/g, 'the template'],
];

export function inPageWords(text: string): string {
  return REWORDINGS.reduce((changed, [pattern, words]) => changed.replace(pattern, words), text);
}

/** The notes that name a setting. Each is of a guess, which should not lie hidden with the others. */
export function Guesses({ notes }: { notes: string[] }): JSX.Element | null {
  const guesses = notes.filter((note) => /--[a-z]/.test(note));
  if (guesses.length === 0) return null;
  return <p class="note guesses screen-only">{guesses.map(inPageWords).join(' ')}</p>;
}

export function Problems({ problems, keepsPlan }: { problems: Problem[]; keepsPlan: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problems.length > 0) box.current?.scrollIntoView({ block: 'nearest' });
  }, [problems]);
  return (
    <div ref={box} role="alert" class="screen-only">
      {problems.length > 0 && (
        <section class="problems">
          <h2>That did not work</h2>
          <ul>
            {problems.map(({ place, message, suggestion }, i) => (
              <li key={i}>
                <strong>{inPageWords(place)}:</strong> {message} {inPageWords(suggestion)}
              </li>
            ))}
          </ul>
          {keepsPlan && <p>The plan below is still the last good one.</p>}
        </section>
      )}
    </div>
  );
}

export function Activity({ activity, onStop }: { activity: State['activity']; onStop: () => void }): JSX.Element {
  const { shop, progress, seconds } = activity ?? {};
  const describe = useMemo(() => shop && progressWords(shop, timeFormat(shop)), [shop]);
  return (
    <div class={activity ? 'activity screen-only' : 'screen-only'}>
      <strong role="status">{activity?.text}</strong>
      {seconds !== undefined && (
        <span id="progress">
          {progress && describe?.(progress)} {seconds.toFixed(0)} s
        </span>
      )}
      {shop && <button onClick={onStop}>Stop and keep the best</button>}
    </div>
  );
}
