import { type Goal, GOALS, type Roster, ROSTERS } from '@shopcrew/core-model';
import type { ParseOptions } from '@shopcrew/shop-io';
import type { JSX } from 'preact';
import { goalOf, rosterOf } from '../session/plan-settings.ts';
import type { Session } from '../session/session.ts';
import type { Settings, Version } from '../session/state.ts';

/** The settings that are a choice, with each one's label and its values' labels. The empty value leaves it open. */
const CHOICES = {
  unit: [
    'Unit of durations',
    { '': 'As headed, else minutes', seconds: 'Seconds', minutes: 'Minutes', hours: 'Hours', days: 'Days' },
  ],
  dateOrder: ['Date order', { '': 'As the dates show', dmy: 'Day first', mdy: 'Month first' }],
  decimal: ['Decimal mark', { '': 'As the numbers show', point: 'Point', comma: 'Comma' }],
  encoding: [
    'Encoding, if not UTF-8',
    {
      '': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      'windows-1257': 'Baltic',
      'windows-1258': 'Vietnamese',
      'windows-874': 'Thai',
      shift_jis: 'Japanese',
      gbk: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
  ],
} as const;
const GOAL_LABELS: Record<Goal, string> = {
  latest: 'Worst job least late',
  total: 'Least total lateness',
  count: 'Fewest late jobs',
};
const ROSTER_LABELS: Record<Roster, string> = {
  plan: 'One group for the whole plan',
  shift: 'A station for each shift',
};
const NUMBERS = {
  timeLimit: ['Time limit, seconds', '10'],
  iterations: ['Iterations', 'in place of the clock'],
  seed: ['Seed', '1'],
} as const;

export function SettingsForm({ session }: { session: Session }): JSX.Element {
  const { settings, files, review, versions } = session.state;
  const { read, search } = settings;
  const goal = goalOf(session.state);
  const roster = rosterOf(session.state, review?.shop);
  const changed = versions.length > 1 ? versions.at(-1) : undefined;
  const setRead = (change: ParseOptions): void => session.configure({ search, read: { ...read, ...change } });
  const setSearch = (change: Settings['search']): void => session.configure({ read, search: { ...search, ...change } });
  const numberOf = ({ value }: HTMLInputElement): number | undefined => (value === '' ? undefined : Number(value));
  function submit(event: Event): void {
    event.preventDefault();
    if (files.length > 0) session.intake.reopen();
  }
  function planOn(base: Version): void {
    const isNew = roster !== (base.data.plan.roster ?? 'plan');
    const rostered = isNew ? ` Each person now has ${ROSTER_LABELS[roster].toLowerCase()}.` : '';
    session.planning.apply(base, {
      change: `Planned on, for the goal: ${GOAL_LABELS[goal].toLowerCase()}.${rostered}`,
      edit: { changes: [] },
      settings: { goal, roster },
    });
  }
  return (
    <form onSubmit={submit}>
      <div class="fields">
        <label>
          <span>Goal</span>
          <select value={goal} onChange={({ currentTarget }) => setSearch({ goal: currentTarget.value as Goal })}>
            {GOALS.map((each) => (
              <option key={each} value={each}>
                {GOAL_LABELS[each]}
              </option>
            ))}
          </select>
        </label>
        <label>
          <span>Roster</span>
          <select value={roster} onChange={({ currentTarget }) => setSearch({ roster: currentTarget.value as Roster })}>
            {ROSTERS.map((each) => (
              <option key={each} value={each}>
                {ROSTER_LABELS[each]}
              </option>
            ))}
          </select>
        </label>
        <label>
          <span>Start</span>
          <input
            type="datetime-local"
            value={read.start ?? ''}
            onInput={({ currentTarget }) => setRead({ start: currentTarget.value || undefined })}
          />
        </label>
        {Object.entries(CHOICES).map(([key, [label, values]]) => (
          <label key={key}>
            <span>{label}</span>
            <select
              value={read[key as keyof typeof CHOICES] ?? ''}
              onChange={({ currentTarget }) => setRead({ [key]: currentTarget.value || undefined })}
            >
              {Object.entries(values).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </select>
          </label>
        ))}
        <label>
          <span>Least skill level</span>
          <input
            type="number"
            min="0"
            step="any"
            placeholder="any"
            onInput={({ currentTarget }) => setRead({ minLevel: numberOf(currentTarget) })}
          />
        </label>
        {Object.entries(NUMBERS).map(([key, [label, hint]]) => (
          <label key={key}>
            <span>{label}</span>
            <input
              type="number"
              min="0"
              step="any"
              placeholder={hint}
              onInput={({ currentTarget }) => setSearch({ [key]: numberOf(currentTarget) })}
            />
          </label>
        ))}
      </div>
      <div class="toolbar">
        <button disabled={files.length === 0}>Read and plan again</button>
        {changed && (
          <>
            <button type="button" class="quiet" onClick={() => planOn(changed)}>
              Plan on with my changes
            </button>
            <span class="note">Reading again drops your changes.</span>
          </>
        )}
      </div>
    </form>
  );
}
