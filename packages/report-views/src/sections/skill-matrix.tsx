import { type Floater, presentIn, speedIn, type WorkerGroup } from '@shopcrew/core-model';
import { planCause } from '@shopcrew/plan-analysis';
import { count, formatNumber, listNames, sum } from '@shopcrew/primitives';
import { type ShiftCrew, shiftCrews, shiftsWorked } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Scroller, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

function Mark({ kind, text, label }: { kind: string; text?: string; label: string }): JSX.Element {
  return (
    <span class={`mark ${kind}`} role="img" aria-label={label} title={label}>
      {text}
    </span>
  );
}

function remarks({ plan }: View, team: WorkerGroup, floaters: Floater[], changers: Floater[]): string {
  const howMany = (people: number): string => (team.size > 1 ? `${formatNumber(people)} ` : '');
  const absent = team.size - presentIn(team);
  const idle = plan.unassigned.find(({ workerGroup }) => workerGroup === team.id)?.workers ?? 0;
  return [
    team.size > 1 && `${formatNumber(team.size)} people`,
    absent > 0 && `${howMany(absent)}absent`,
    team.except?.length && `not on ${listNames(team.except, 3)}`,
    team.pinnedTo !== undefined && 'pinned',
    floaters.length > 0 &&
      `${howMany(floaters.length)}floating, ${count(sum(floaters.map(({ moves }) => moves)), 'move')}`,
    changers.length > 0 && count(sum(changers.map(({ moves }) => moves)), 'change of station', 'changes of station'),
    idle > 0 && `${howMany(idle)}unassigned`,
  ]
    .filter(Boolean)
    .join(', ');
}

function TeamRow({ view, team, groups }: { view: View; team: WorkerGroup; groups: string[] }): JSX.Element {
  const { plan, placement } = view;
  const members = new Set(plan.workers.filter(({ workerGroup }) => workerGroup === team.id).map(({ id }) => id));
  const floaters = plan.floating?.workers.filter(({ worker }) => members.has(worker)) ?? [];
  const changers = placement.changers.filter(({ worker }) => members.has(worker));
  const seats = new Map(
    placement.assignments
      .filter(({ workerGroup }) => workerGroup === team.id)
      .map((each) => [each.machineGroup, each.workers]),
  );
  const number = (people: number): string | undefined => (team.size > 1 ? formatNumber(people) : undefined);
  return (
    <tr>
      <th scope="row">
        {team.id} <small>{remarks(view, team, floaters, changers)}</small>
      </th>
      {groups.map((id) => {
        const own = seats.get(id) ?? 0;
        const floating = floaters.filter(({ machineGroups }) => machineGroups.includes(id)).length;
        const posted = changers.filter(({ machineGroups }) => machineGroups.includes(id)).length;
        return (
          <td key={id}>
            {own > 0 && <Mark kind="works" text={number(own)} label={`${number(own) ?? ''} working here`.trim()} />}
            {floating > 0 && (
              <Mark kind="floats" text={number(floating)} label={`${number(floating) ?? ''} floating here`.trim()} />
            )}
            {posted > 0 && (
              <Mark kind="posted" text={number(posted)} label={`${number(posted) ?? ''} here on some shifts`.trim()} />
            )}
            {own + floating + posted === 0 && team.skills.includes(id) && <Mark kind="trained" label="trained" />}
            {team.skills.includes(id) && speedIn(team, id) !== 100 && <small class="speed">{speedIn(team, id)}%</small>}
          </td>
        );
      })}
    </tr>
  );
}

/** Heads a shift's rows, with how many of its people each group has. */
function ShiftHead({ shift, crew, groups }: { shift?: string; crew?: ShiftCrew; groups: string[] }): JSX.Element {
  return (
    <tr class="shift">
      <th scope="rowgroup">
        {shift ?? 'All shifts'} <small>{crew?.times}</small>
      </th>
      {groups.map((id) => {
        const own = crew?.people.filter(({ machineGroup }) => machineGroup === id).length ?? 0;
        const floating = crew?.people.filter(({ floater }) => floater?.machineGroups.includes(id)).length ?? 0;
        const posted = crew?.people.filter(({ changer }) => changer?.machineGroups.includes(id)).length ?? 0;
        return (
          <td key={id}>
            {formatNumber(own)}
            {posted > 0 && <small> + {formatNumber(posted)} at times</small>}
            {floating > 0 && <small> + {formatNumber(floating)} floating</small>}
          </td>
        );
      })}
    </tr>
  );
}

export function SkillMatrix({ view }: { view: View }): JSX.Element {
  const { shop, plan, placement } = view;
  const crews = useMemo(() => shiftCrews(shop, plan), [view]);
  const shifts = useMemo(() => shiftsWorked(shop), [view]);
  const byShift = shop.workerGroups.toSorted((a, b) => shifts.indexOf(a.shift) - shifts.indexOf(b.shift));
  const [teams, moreTeams] = useShowMore(byShift, 50, 'rows');
  const hasShifts = shifts.some((shift) => shift !== undefined);
  const [groups, moreGroups] = useShowMore(shop.machineGroups, 30, 'machine groups');
  const ids = groups.map(({ id }) => id);
  const { cause, isBottleneck } = useMemo(() => planCause(shop, plan), [view]);
  const binding = !cause || 'job' in cause ? [] : (cause.overload.machineGroups ?? [cause.overload.machineGroup]);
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
          {shifts
            .filter((shift) => teams.some((team) => team.shift === shift))
            .map((shift, i) => (
              <tbody key={i}>
                {hasShifts && (
                  <ShiftHead shift={shift} crew={crews.find((crew) => crew.shift === shift)} groups={ids} />
                )}
                {teams
                  .filter((team) => team.shift === shift)
                  .map((team) => (
                    <TeamRow key={team.id} view={view} team={team} groups={ids} />
                  ))}
              </tbody>
            ))}
          <tfoot>
            <tr>
              <th scope="row">Own people / machines</th>
              {groups.map(({ id, machines }) => (
                <td key={id}>
                  {placement.staffing[id]} / {machines.length}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scroller>
      {moreTeams}
      {moreGroups}
      <p class="legend">
        <span>
          <span class="mark works" /> Works here
        </span>
        {placement.changers.length > 0 && (
          <span>
            <span class="mark posted" /> Here on some shifts
          </span>
        )}
        {plan.floating && (
          <span>
            <span class="mark floats" /> Floats here
          </span>
        )}
        <span>
          <span class="mark trained" /> Trained for it
        </span>
        {teams.some(({ speeds = {} }) => Object.values(speeds).some((speed) => speed !== 100)) && (
          <span>A percentage is their speed there.</span>
        )}
        {hasShifts && <span>A shift's line counts its people in each group.</span>}
      </p>
    </>
  );
}
