import { type Roster, ROSTER_KEY, rosterOf, type RosterWeek } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { printOnly, Scroller, usePrinting, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

function Week({ crews, week }: { crews: Roster['crews']; week: RosterWeek }): JSX.Element {
  return (
    <Scroller label={week.name}>
      <table class="roster">
        <thead>
          <tr>
            {[week.name, ...week.days].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        {crews.map(({ name, times, people }) => (
          <tbody key={name}>
            {name !== '' && (
              <tr class="shift">
                <th scope="rowgroup" colSpan={1 + week.days.length}>
                  {name} <small>{times}</small>
                </th>
              </tr>
            )}
            {people.map((person) => (
              <tr key={person.id}>
                <th scope="row">{person.id}</th>
                {week.cellsOf(person).map(({ text, mark }, day) => (
                  <td key={day} class={mark}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </Scroller>
  );
}

export function RosterWeeks({ view }: { view: View }): JSX.Element | null {
  const roster = useMemo(() => rosterOf(view.shop, view.plan), [view]);
  const [shown, more] = useShowMore(roster?.weeks ?? [], 4, 'weeks');
  const printing = usePrinting();
  if (!roster) return null;
  return (
    <>
      <div class="toolbar screen-only">
        <button class="quiet" onClick={() => printOnly('roster')}>
          Print the roster
        </button>
      </div>
      <p class="note">
        {ROSTER_KEY} {roster.cut}
      </p>
      {(printing ? roster.weeks : shown).map((week) => (
        <Week key={week.name} crews={roster.crews} week={week} />
      ))}
      {!printing && more}
    </>
  );
}
