// What a column of each kind of table can hold. The names are those of the mapping and of `columns`.

/**
 * What a shop may have beyond the plain one. A column of any table may be given these roles. It is read where `FIELDS` has the
 * role for that table, and is otherwise named in a warning, and left out.
 */
export const EXTRAS = {
  wait: 'a wait after a step',
  move: 'time to move between steps',
  outside: 'work that is done outside',
  unattended: 'time that needs no person',
  family: 'families or changeovers',
  options: 'other machines for a step',
  weight: 'a weight or priority',
  after: 'work that must be complete first',
  shift: 'shifts or hours of their own',
  away: 'leave or downtime',
  efficiency: 'a speed or efficiency',
  setter: 'who may set a machine up',
  overlap: 'overlapping steps or split lots',
  crew: 'several people or machines on a step',
  lockedStart: 'a locked start',
  tool: 'tools or materials to wait for',
};
export type Extra = keyof typeof EXTRAS;

const ORDER = {
  job: 'the job',
  jobPart: "a further part of the job's name",
  part: 'the part that is made',
  quantity: 'the quantity',
  quantityDone: 'the quantity done',
  due: 'the due date',
  release: 'the earliest start',
  weight: "the job's weight or priority",
  after: 'the jobs that it waits for, or its parent',
  family: 'what the machine must be set up for',
};

/** The forms of a run time. To each, the setup is added. */
export const RUNS = {
  run: 'run time for one piece',
  runTotal: 'run time for the whole order',
  runPerLot: 'run time for one lot',
  runPer100: 'run time for 100 pieces',
  runPer1000: 'run time for 1,000 pieces',
  rate: 'pieces an hour',
};
export type Run = keyof typeof RUNS;

export const FIELDS = {
  operations: {
    ...ORDER,
    step: 'the step number',
    name: "the step's name",
    machine: 'the machine',
    group: 'the machine group',
    duration: 'the whole time, with any setup',
    setup: 'the setup time',
    ...RUNS,
    timeAt: 'the time at the group that the heading names',
    lotSize: 'the pieces in a lot',
    unit: 'the unit of all times',
    setupUnit: 'the unit of the setup',
    runUnit: 'the unit of the run time',
    remaining: 'time left, on a running step',
    workLeft: 'time left, on any step',
    quantityLeft: 'the quantity left',
    percentDone: 'the percentage done',
    status: "the step's status",
    orderStatus: "the order's status",
    doneOn: 'when the step was finished',
    worker: 'who is on the step',
    routing: 'the row that the step belongs to',
    unattended: 'the time or share that needs no person',
    attended: 'the time or share of the run that needs a person',
    wait: 'a wait after the step',
    waitUnit: 'the unit of the wait',
    move: 'the time to move on after the step',
    moveUnit: 'the unit of the move time',
    outside: 'whether it is done outside, by whom, or for how long',
    options: 'other machines for the step',
    option: "the row's number among the options of its step",
    onlyBy: 'the only person or team for that option',
  },
  jobs: { ...ORDER, status: "the order's status", doneOn: 'when the order was finished' },
  machines: {
    machine: 'the machine',
    group: 'the machine group',
    alias: 'another name or number for it',
    count: 'the number of machines',
    status: 'whether it is available',
    shift: 'the shift in which it runs',
    efficiency: 'its speed, as a percentage',
    family: 'what it is set up for',
    away: 'when its downtime starts or ends',
  },
  assignments: { part: ORDER.part, job: ORDER.job, name: "the step's name or number", machine: 'its machine or group' },
  skills: {
    worker: 'the name',
    firstName: 'the first name',
    alias: "the person's number",
    marks: 'marks for one machine group',
    skill: 'a skill, or a list of them',
    level: "the skill's level",
    count: 'the number of people',
    absent: 'whether they are absent',
    status: 'whether they are at work',
    pinned: 'the group that they are pinned to',
    shift: 'their shift',
    except: 'machines that they may not run',
    efficiency: 'their speed, as a percentage',
    away: 'when their leave starts or ends',
  },
  calendar: {
    day: 'the day or date',
    date: 'a date, in place of the day',
    until: 'the last date',
    weekday: 'marks for the day that the heading names',
    from: 'when it starts',
    to: 'when it ends',
    type: 'whether it is open or closed',
    breakFrom: 'when the break starts',
    breakTo: 'when the break ends',
    breakLength: "the break's length",
    who: 'whose hours they are',
    shift: "the shift's name",
  },
  holidays: { date: 'the date, or the first', until: 'the last date', who: 'who is away' },
  away: {
    who: 'who or which machine is away',
    from: 'the date, or when it starts',
    to: 'the last date, or when it ends',
    fromTime: 'the time of day at which it starts',
    toTime: 'the time of day at which it ends',
    length: 'how long it lasts, by the wall clock',
    status: 'whether it takes place',
  },
  changeovers: {
    group: 'the machine group',
    machine: 'the machine',
    from: 'the family before',
    to: 'the family after',
    duration: 'the time',
    timeTo: 'the time to the family that the heading names',
  },
  settings: { setting: 'the setting', value: 'its value' },
};

export type Kind = keyof typeof FIELDS;
export type Field<K extends Kind = Kind> = K extends Kind ? keyof (typeof FIELDS)[K] : never;
/** All that a mapping can say of a column. */
export type Role<K extends Kind = Kind> = Field<K> | Extra | 'ignore';

export const KINDS = Object.keys(FIELDS) as Kind[];

export const TABLES: Record<Kind | 'ignore', string> = {
  operations: 'a row for each step',
  jobs: 'a row for each order',
  machines: 'machines or work centres',
  assignments: 'the machine of each step',
  skills: 'who is trained on what',
  calendar: 'shifts',
  holidays: 'closed dates',
  away: 'leave and downtime',
  changeovers: 'times from one family to another',
  settings: 'settings',
  ignore: 'not needed',
};

/** Several columns of one table may hold each of these. */
const REPEATABLE = new Set<string>([
  ...['jobPart', 'part', 'timeAt', 'status', 'orderStatus', 'alias', 'marks', 'skill', 'weekday', 'type', 'who'],
  ...['except', 'timeTo'],
  ...Object.keys(EXTRAS),
  'ignore',
]);

export function isRun(role: Role | undefined): role is Run {
  return role !== undefined && role in RUNS;
}

/** Whether a column of that table may have the role, but is not read. */
export function isUnplanned(kind: Kind, role: Role | undefined): boolean {
  return role !== undefined && role in EXTRAS && !(role in FIELDS[kind]);
}

/** Two columns cannot share a slot. All forms of the run time have one. Undefined if the role may be repeated. */
export function slotOf(role: Role): string | undefined {
  if (REPEATABLE.has(role)) return undefined;
  return isRun(role) ? 'run' : role;
}

/** The meaning of each choice for a column. */
export function rolesOf(kind: Kind): Record<string, string> {
  const unplanned = Object.entries(EXTRAS)
    .filter(([name]) => !(name in FIELDS[kind]))
    .map(([name, what]): [string, string] => [name, `${what} (not planned)`]);
  return { ignore: 'not needed', ...FIELDS[kind], ...Object.fromEntries(unplanned) };
}
