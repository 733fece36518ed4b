import { Scroller, useShowMore } from '@shopcrew/report-views';
import type { JSX } from 'preact';
import type { TypedTables } from '../../typed-tables.ts';
import { NewPerson, toggled } from '../people.tsx';

const MOST_MACHINES = 999;

/** Takes the counts, the people and the skills that the files lack. */
export function OwnShop({
  typed,
  onChange,
}: {
  typed: TypedTables;
  onChange: (typed: TypedTables) => void;
}): JSX.Element {
  const { isCounted, people } = typed;
  const [groups, moreGroups] = useShowMore(typed.groups, 30, 'work centres');
  function setCount(id: string, count: number): void {
    if (!Number.isInteger(count) || count < 1 || count > MOST_MACHINES) return;
    onChange({ ...typed, groups: typed.groups.map((group) => (group.id === id ? { ...group, count } : group)) });
  }
  function toggle(name: string, id: string): void {
    onChange({
      ...typed,
      people: people?.map((each) => (each.name === name ? { name, skills: toggled(each.skills, id) } : each)),
    });
  }
  return (
    <div class="sheet">
      <h2>Your {[isCounted && 'machines', people && 'people'].filter(Boolean).join(' and ')}</h2>
      <p class="note">
        The files do not have them. {people?.length === 0 && 'Until you add people, each machine has one.'}
      </p>
      <Scroller label="Your machines and people">
        <table class="matrix">
          <thead>
            <tr>
              <th scope="col">Work centre</th>
              {groups.map(({ id }) => (
                <th key={id} scope="col">
                  {id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">Machines</th>
              {groups.map(({ id, named, count }) => (
                <td key={id}>
                  <input
                    type="number"
                    aria-label={`Machines in ${id}`}
                    min={Math.max(1, named.length)}
                    max={MOST_MACHINES}
                    disabled={!isCounted}
                    defaultValue={count}
                    onInput={({ currentTarget }) => setCount(id, Number(currentTarget.value))}
                  />
                </td>
              ))}
            </tr>
            {people?.map(({ name, skills }) => (
              <tr key={name}>
                <th scope="row">
                  {name}{' '}
                  <button
                    class="quiet"
                    aria-label={`Remove ${name}`}
                    onClick={() => onChange({ ...typed, people: people.filter((each) => each.name !== name) })}
                  >
                    ×
                  </button>
                </th>
                {groups.map(({ id }) => (
                  <td key={id}>
                    <input
                      type="checkbox"
                      aria-label={`${name} can run ${id}`}
                      checked={skills.includes(id)}
                      onChange={() => toggle(name, id)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {moreGroups}
      {people && (
        <NewPerson
          label="Name of one of your people"
          taken={people.map(({ name }) => name)}
          onAdd={(name) => onChange({ ...typed, people: [...people, { name, skills: [] }] })}
        />
      )}
    </div>
  );
}
