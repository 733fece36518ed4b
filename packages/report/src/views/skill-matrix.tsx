import { type Floater, presentIn, type WorkerGroup } from '@shopcrew/core-model';
import { count, formatNumber, sum } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { groupLoads } from '../loads.ts';
import { planCause } from '../plan-cause.ts';
import { Scroller, useShowMore } from './parts.tsx';
import type { View } from './view.ts';

function Mark({ kind, text, label }: { kind: string; text?: string; label: string }): JSX.Element {
  return (
    <span class={`mark ${kind}`} role="img" aria-label={label} title={label}>
      {text}
    </span>
  );
}

function Load({ share }: { share: number }): JSX.Element {
  return (
    <span class="load" style={{ '--share': `${100 * share}%` }}>
      {Math.round(100 * share)}%
    </span>
  );
}

function remarks({ plan }: View, team: WorkerGroup, floaters: Floater[]): string {
  const howMany = (people: number): string => (team.size > 1 ? `${formatNumber(people)} ` : '');
  const absent = team.size - presentIn(team);
  const idle = plan.unassigned.find(({ workerGroup }) => workerGroup === team.id)?.workers ?? 0;
  return [
    team.size > 1 && `${formatNumber(team.size)} people`,
    team.shift,
    absent > 0 && `${howMany(absent)}absent`,
    team.pinnedTo !== undefined && 'pinned',
    floaters.length > 0 &&
      `${howMany(floaters.length)}floating, ${count(sum(floaters.map(({ moves }) => moves)), 'move')}`,
    idle > 0 && `${howMany(idle)}unassigned`,
  ]
    .filter(Boolean)
    .join(', ');
}

function TeamRow({ view, team, groups }: { view: View; team: WorkerGroup; groups: string[] }): JSX.Element {
  const { plan } = view;
  const members = new Set(plan.workers.filter(({ workerGroup }) => workerGroup === team.id).map(({ id }) => id));
  const floaters = plan.floating?.workers.filter(({ worker }) => members.has(worker)) ?? [];
  const seats = new Map(
    plan.assignments
      .filter(({ workerGroup }) => workerGroup === team.id)
      .map((each) => [each.machineGroup, each.workers]),
  );
  const number = (people: number): string | undefined => (team.size > 1 ? formatNumber(people) : undefined);
  return (
    <tr>
      <th scope="row">
        {team.id} <small>{remarks(view, team, floaters)}</small>
      </th>
      {groups.map((id) => {
        const own = seats.get(id) ?? 0;
        const floating = floaters.filter(({ machineGroups }) => machineGroups.includes(id)).length;
        return (
          <td key={id}>
            {own > 0 && <Mark kind="works" text={number(own)} label={`${number(own) ?? ''} working here`.trim()} />}
            {floating > 0 && (
              <Mark kind="floats" text={number(floating)} label={`${number(floating) ?? ''} floating here`.trim()} />
            )}
            {own + floating === 0 && team.skills.includes(id) && <Mark kind="trained" label="trained" />}
          </td>
        );
      })}
    </tr>
  );
}

export function SkillMatrix({ view }: { view: View }): JSX.Element {
  const { shop, plan, rows, time } = view;
  const loads = useMemo(() => groupLoads(shop, plan, rows), [view]);
  const [teams, moreTeams] = useShowMore(shop.workerGroups, 50, 'rows');
  const [groups, moreGroups] = useShowMore(shop.machineGroups, 30, 'machine groups');
  const { cause, isBottleneck } = useMemo(() => planCause(shop, plan), [view]);
  const binding = !cause || 'job' in cause ? [] : (cause.overload.machineGroups ?? [cause.overload.machineGroup]);
  const totals: [string, (group: number) => JSX.Element | string][] = [
    ['Own people / machines', (group) => `${plan.staffing[groups[group].id]} / ${groups[group].machines.length}`],
    [view.isPlain ? 'Work' : 'Attended work', (group) => time.work(loads[group].work)],
    [
      view.isPlain ? 'Load over the whole plan' : 'Load on people, while there',
      (group) => <Load share={loads[group].busy} />,
    ],
  ];
  if (!view.isPlain) {
    totals.push(['Load on machines, while there', (group) => <Load share={loads[group].machinesBusy} />]);
  }
  return (
    <>
      <Scroller label="Skills and allocation">
        <table class="matrix">
          <thead>
            <tr>
              <th scope="col">Who</th>
              {groups.map(({ id }) => (
                <th key={id} scope="col">
                  {id}
                  {binding.includes(id) && <small class="flag">{isBottleneck ? 'bottleneck' : 'one limit'}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {teams.map((team) => (
              <TeamRow key={team.id} view={view} team={team} groups={groups.map(({ id }) => id)} />
            ))}
          </tbody>
          <tfoot>
            {totals.map(([name, cell]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {groups.map(({ id }, group) => (
                  <td key={id}>{cell(group)}</td>
                ))}
              </tr>
            ))}
          </tfoot>
        </table>
      </Scroller>
      {moreTeams}
      {moreGroups}
      <p class="legend">
        <span>
          <span class="mark works" /> Works here
        </span>
        {plan.floating && (
          <span>
            <span class="mark floats" /> Floats here
          </span>
        )}
        <span>
          <span class="mark trained" /> Trained for it
        </span>
      </p>
    </>
  );
}
