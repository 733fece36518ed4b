import { Scroller, useShowMore } from '@shopcrew/report-views';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Outcome } from '../../session/planning.ts';
import type { Float } from '../../session/state.ts';
import { NewPerson, toggled } from '../people.tsx';
import { ChangeForm, type FormProps } from './change-form.tsx';
import { describeEdits, FLOATING } from './describe-edits.ts';
import { shiftsOf } from './names.ts';
import { TeamRow } from './team-row.tsx';

/** Who is absent for the whole plan, learns a skill, joins or floats. */
export function PeopleForm(props: FormProps): JSX.Element {
  const { base, planning } = props;
  const { shop } = base;
  const [teams, setTeams] = useState(shop.workerGroups);
  const [float, setFloat] = useState<Float>(base.float);
  useLayoutEffect(() => {
    setTeams(shop.workerGroups);
    setFloat(base.float);
  }, [shop, base.float]);
  const [shown, moreTeams] = useShowMore(teams.slice(0, shop.workerGroups.length), 50, 'rows');
  const [groups, moreGroups] = useShowMore(
    shop.machineGroups.map(({ id }) => id),
    30,
    'machine groups',
  );
  const unpinned = teams.filter(({ pinnedTo }) => pinnedTo === undefined).map(({ id }) => id);
  const floaters = float === 'all' ? unpinned : typeof float === 'string' ? [] : float;
  const shifts = shiftsOf(shop);
  const change = describeEdits(base, teams, float);
  function toggleFloater(id: string): void {
    const names = toggled(floaters, id);
    setFloat(names.length > 0 ? names : 'auto');
  }
  function plan(): Outcome {
    return planning.whatIf(base, { change: change || 'Nothing was changed.', edit: { teams }, float });
  }
  return (
    <>
      <Scroller label="People to change">
        <table class="matrix">
          <thead>
            <tr>
              <th scope="col">Who</th>
              <th scope="col">Absent</th>
              <th scope="col" class="divide">
                May float
              </th>
              {groups.map((id) => (
                <th key={id} scope="col">
                  {id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...shown, ...teams.slice(shop.workerGroups.length)].map((team, row) => (
              <TeamRow
                key={team.id}
                team={team}
                groups={groups}
                shifts={row < shown.length ? [] : shifts}
                floats={floaters.includes(team.id)}
                onChange={(changed) => setTeams(teams.map((each) => (each === team ? changed : each)))}
                onFloat={() => toggleFloater(team.id)}
              />
            ))}
          </tbody>
        </table>
      </Scroller>
      {moreTeams}
      {moreGroups}
      <NewPerson
        label="Name of a new person"
        taken={teams.map(({ id }) => id)}
        onAdd={(id) =>
          setTeams([...teams, { id, size: 1, skills: [], ...(shifts.length > 0 && { shift: shifts[0] }) }])
        }
      />
      <ChangeForm {...props} note={change} onPlan={plan}>
        <p>
          {' '}
          <label>
            Who may float{' '}
            <select
              value={typeof float === 'string' ? float : 'ticked'}
              onChange={({ currentTarget }) => setFloat(currentTarget.value as Float)}
            >
              {Object.entries(FLOATING).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
              <option value="ticked" disabled>
                Those ticked
              </option>
            </select>
          </label>
        </p>
      </ChangeForm>
    </>
  );
}
