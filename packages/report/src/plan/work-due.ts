import type { Bottleneck, Machine, Plan, Shop, WorkerGroup } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { machinesOfGroups, postingsIn, timeOff, workDue } from '@shopcrew/plan-analysis';
import { count, listNames, sum } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';

interface Place {
  groups: string[];
  machines: string[];
  from: number;
  to: number;
}

/** The teams of those whom the plan has there, and of those who could be but have no group, perhaps for their leave. */
function teamsAt({ workerGroups }: Shop, plan: Plan, groups: string[]): WorkerGroup[] {
  const posted = postingsIn(plan)(groups).map(({ worker }) => worker);
  const here = [...posted, ...plan.workers.filter(({ machineGroup }) => machineGroup === null)];
  const ids = new Set(here.map(({ workerGroup }) => workerGroup));
  return workerGroups.filter(({ id, skills }) => ids.has(id) && skills.some((skill) => groups.includes(skill)));
}

/** Up to two sentences, which follow one that names the time. */
function describeTimeOff(shop: Shop, plan: Plan, { groups, machines, from, to }: Place): string[] {
  const hours = new ShopHours(shop);
  const stretches = timeOff(shop, plan);
  function describe(all: (WorkerGroup | Machine)[], isPerson: boolean): string[] {
    const losesHours = ({ id, shift }: WorkerGroup | Machine): boolean =>
      stretches
        .filter((stretch) => stretch.who === id && stretch.isPerson === isPerson)
        .some(
          (off) => hours.timeThere(hours.of({ shift }, isPerson), Math.max(from, off.from), Math.min(to, off.to)) > 0,
        );
    const names = all.filter(losesHours).map(({ id }) => id);
    if (names.length === 0) return [];
    return [
      `${listNames(names, 3)} ${names.length > 1 ? 'have' : 'has'} ${isPerson ? 'leave' : 'downtime'} in that time.`,
    ];
  }
  const own = shop.machines?.filter(({ id }) => machines.includes(id)) ?? [];
  return [...describe(teamsAt(shop, plan, groups), true), ...describe(own, false)];
}

export function describeWorkDue(shop: Shop, plan: Plan, overload: Bottleneck, time: TimeFormat): string {
  const { machineGroup, machineGroups: groups = [machineGroup], bound } = overload;
  const due = workDue(shop, plan, overload);
  if (!due) return '';
  const { from, by, steps, hoursBy, supply } = due;
  const work = sum(steps.map((step) => step.work));
  const room = hoursBy(by);
  const { machines, size, hasSpeeds } = supply;
  const owners =
    overload.limit === 'machines'
      ? count(size, 'machine has', 'machines have')
      : count(size, 'person has', 'people have');
  const hours = machines
    ? `${time.work(room)} to do it in`
    : `${groups.length > 1 ? 'their' : 'its'} ${owners} ${time.work(room)}${hasSpeeds ? ' at their speeds' : ''}`;
  const subject = machines ? listNames(machines, 3) : groups.length > 1 ? 'They' : 'It';
  return [
    `${subject} ${(machines ?? groups).length > 1 ? 'have' : 'has'} ${time.work(work)} of work`,
    from > 0 ? ` that cannot start before ${time.moment(from)} and is` : '',
    ` due by ${time.moment(by, 'end')},`,
    steps.some(({ isFollowed }) => isFollowed) ? ' allowing for later steps,' : '',
    ` and ${hours}`,
    bound > 0 && work <= room ? ', but not all of that can be used.' : '.',
    ...describeTimeOff(shop, plan, { groups, machines: machines ?? machinesOfGroups(shop, groups), from, to: by }).map(
      (sentence) => ` ${sentence}`,
    ),
  ].join('');
}
