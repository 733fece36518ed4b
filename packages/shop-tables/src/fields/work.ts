// The fields of the operations and the jobs.
import type { Job, Operation, OperationOption } from '@shopcrew/core-model';
import type { OutputCell } from '@shopcrew/spreadsheet/write';
import type { TableSpec } from './field.ts';
import {
  anyOf,
  DUE,
  EFFICIENCY,
  GROUP,
  JOB,
  MACHINE,
  numbered,
  PART,
  QUANTITY,
  RELEASE,
  STATUS,
  STEP_NAME,
  WORKER,
} from './headings.ts';
import { timeCell } from './hours.ts';

/** A step, or one of its options. What belongs to the job is on all its rows. */
export interface OperationRow {
  job: Job;
  due: OutputCell;
  release: OutputCell;
  operation: Operation;
  label: OutputCell;
  option?: OperationOption;
  optionNumber?: number;
}

const WEIGHT =
  /^((job|order) )?(priority|prio|weight|weighting|importance|urgency|urgent|rush|prioritat|priorite|prioridad)( level| code)?$/;

const AFTER = anyOf(
  'depends, dependency, dependencies, predecessors?, parent (job|order|wo|mo|work order), parent( no| id)?$, ^after, prerequisites?, blocked by',
  'waits for, successors?, goes into, vorganger*, predecesseurs?',
);

/** The share or time that needs a person, where the other headings of its kind give what needs none. */
export const ATTENDED = anyOf(
  'attend, attended, manned, attendance, (operator|labou?r) (percent|pct|share), percent (operator|labou?r)',
);

const LOT_SIZE = 'lotsize batchsize';

/** These may stand in the jobs, or on any of a job's operations. */
const ORDER = {
  job: { meaning: 'the job', ...JOB, written: [[1, 'Job', 'always', ({ job }) => job.id]] },
  jobPart: { meaning: "a further part of the job's name", repeats: true },
  part: { meaning: 'the part that is made', further: PART, repeats: true },
  quantity: { meaning: 'the quantity', ...QUANTITY },
  quantityDone: { meaning: 'the quantity done' },
  due: { meaning: 'the due date', ...DUE, written: [[6, 'Due', 'always', ({ due }) => due]] },
  release: { meaning: 'the earliest start', ...RELEASE, written: [[7, 'Release', 'usual', ({ release }) => release]] },
  weight: {
    meaning: "the job's weight or priority",
    pattern: WEIGHT,
    type: 'urgency',
    written: [[17, 'Weight', 'usual', ({ job }) => job.weight]],
  },
  after: {
    meaning: 'the jobs that it waits for, or its parent',
    pattern: AFTER,
    type: 'links',
    written: [[18, 'Depends on', 'usual', ({ job }) => job.after]],
  },
  family: {
    meaning: 'what the machine must be set up for',
    pattern: anyOf('^family$, (setup|changeover|paint|tool) (family|group|class|code), rustgruppe, rustfamilie'),
    type: 'name',
    isStored: true,
    written: [[14, 'Family', 'usual', ({ operation }) => operation.family]],
  },
} satisfies TableSpec<OperationRow>['fields'];

/** The forms of a run time. To each, the setup is added. */
export const RUNS = {
  run: {
    meaning: 'run time for one piece',
    usual: `run runtime cycletime cycle unittime piecetime timeperunit timeperpiece durationperunit runtimeperunit
      runtimeperpiece runperunit runperpiece runtimeeach stuckzeit perpiece perunit perpc`,
    type: 'work',
  },
  runTotal: { meaning: 'run time for the whole order', type: 'work' },
  runPerLot: { meaning: 'run time for one lot', type: 'work' },
  runPer100: { meaning: 'run time for 100 pieces', type: 'work' },
  runPer1000: { meaning: 'run time for 1,000 pieces', type: 'work' },
  rate: { meaning: 'pieces an hour', type: 'work' },
} satisfies TableSpec['fields'];

export type Run = keyof typeof RUNS;

export const OPERATIONS = {
  meaning: 'a row for each step',
  sheet: 'Operations',
  fields: {
    ...ORDER,
    jobPart: { ...ORDER.jobPart, further: 'assemblyseq asm assembly' },
    step: {
      meaning: 'the step number',
      usual: `step stepno stepnr stepnum stepnumber stepid stepcode
      ${numbered('sequence seq opseq operationsequence oprseq')} opno opnr opnum opnumber operationno
      operationnumber operno op position pos arbeitsgang vorgang schritt`,
      further: `${numbered('oper opr operseq routingstep')} operationactivity operationid opid taskid taskno rank
      arbeitsgangnr arbeitsgangnummer ag agnr afo vorgangsnummer reihenfolge sequenz folge phase etape nop
      numerodoperation secuencia fase paso operacao`,
      written: [[2, 'Step', 'always', ({ label }) => label]],
    },
    name: {
      meaning: "the step's name",
      usual: `operationname opname stepname operationdescription operation description name task activity
      bezeichnung`,
      further: STEP_NAME,
      written: [[8, 'Operation name', 'usual', ({ operation }) => operation.name]],
    },
    machine: {
      meaning: 'the machine',
      ...MACHINE,
      written: [[4, 'Machine', 'always', ({ operation, option }) => (option ?? operation).machine]],
    },
    group: {
      meaning: 'the machine group',
      ...GROUP,
      written: [[3, 'Group', 'always', ({ operation }) => operation.group]],
    },
    duration: {
      meaning: 'the whole time, with any setup',
      usual: `expectedduration plannedduration duration totaltime processingtime processtime operationtime optime
      plannedtime estimatedtime time dauer zeit planned estimated est total work (unit)`,
      type: 'work',
      written: [[5, 'Duration', 'always', ({ operation, option }) => option?.duration ?? operation.duration]],
    },
    setup: { meaning: 'the setup time', usual: 'setup setuptime changeover changeovertime rustzeit', type: 'work' },
    ...RUNS,
    timeAt: { meaning: 'the time at the group that the heading names', repeats: true, type: 'work' },
    lotSize: {
      meaning: 'the pieces in a lot',
      usual: LOT_SIZE,
      further: 'basequantity baseqty basismenge loadsize tailledelot tamanodelote',
    },
    unit: { meaning: 'the unit of all times' },
    setupUnit: { meaning: 'the unit of the setup' },
    runUnit: { meaning: 'the unit of the run time' },
    remaining: {
      meaning: 'time left, on a running step',
      usual: 'remaining remainingtime timeremaining remainingduration timeleft left restzeit',
      type: 'work',
    },
    workLeft: { meaning: 'time left, on any step', type: 'work' },
    quantityLeft: { meaning: 'the quantity left' },
    percentDone: { meaning: 'the percentage done' },
    status: {
      meaning: "the step's status",
      ...STATUS,
      repeats: true,
      written: [[9, 'Status', 'usual', ({ operation }) => operation.status]],
    },
    orderStatus: { meaning: "the order's status", repeats: true },
    doneOn: { meaning: 'when the step was finished' },
    worker: {
      meaning: 'who is on the step',
      usual: `${WORKER.usual} assignedto`,
      further: WORKER.further,
      written: [[10, 'Worker', 'usual', ({ operation }) => operation.worker]],
    },
    routing: { meaning: 'the row that the step belongs to' },
    unattended: {
      meaning: 'the time or share that needs no person',
      pattern: anyOf('unattended, unmanned, lights out, auto(matic)? (time|run|cycle), mannlos*'),
      type: 'timeOrShare',
      written: [
        [11, 'Unattended', 'usual', ({ operation, option }) => (option?.unattended ?? operation.unattended) || null],
      ],
    },
    attended: { meaning: 'the time or share of the run that needs a person', pattern: ATTENDED, type: 'timeOrShare' },
    wait: {
      meaning: 'a wait after the step',
      pattern: anyOf(
        'wait(?! for), waiting (time|hours), queue (time|hrs|hours), lag, cool*, dry*, cure, curing, delay, posttime, wartezeit, liegezeit, attente, espera',
      ),
      type: 'wallTime',
      isStored: true,
      written: [[12, 'Wait', 'usual', ({ operation }) => operation.wait || null]],
    },
    waitUnit: { meaning: 'the unit of the wait', pattern: /^wait time unit/ },
    move: {
      meaning: 'the time to move on after the step',
      pattern: anyOf(
        'move (time|hrs|hours|min), ^move$, transit, (transport|transfer|travel) (time|hrs|hours|min), transportzeit',
      ),
      type: 'shopTime',
    },
    moveUnit: { meaning: 'the unit of the move time', pattern: /^move time unit/ },
    outside: {
      meaning: 'whether it is done outside, by whom, or for how long',
      pattern: anyOf(
        'outside, subcontract*, sub contract*, outsourc*, external, vendor, ^supplier, lead (days|time), days out, ^inside oper, fremd*, sous traitance, subcontrat*',
      ),
      type: 'markOrLead',
      written: [[13, 'Outside', 'usual', ({ operation }) => (operation.outside ? 'yes' : null)]],
    },
    options: { meaning: 'other machines for the step', pattern: anyOf('alt, alternat*, ausweich*') },
    option: {
      meaning: "the row's number among the options of its step",
      pattern: /^option( no)?$/,
      written: [[15, 'Option', 'rare', ({ optionNumber }) => optionNumber]],
    },
    onlyBy: {
      meaning: 'the only person or team for that option',
      pattern: /^only by$/,
      written: [[16, 'Only by', 'rare', ({ option }) => option?.workerGroup]],
    },
    lockStart: {
      meaning: 'when its run must begin',
      usual: 'lockstart',
      written: [
        [
          19,
          'Lock start',
          'rare',
          ({ operation: { lock } }) => (lock?.start === undefined ? null : timeCell(lock.start)),
        ],
      ],
    },
    lockMachine: {
      meaning: 'the machine that it must take',
      usual: 'lockmachine',
      written: [[20, 'Lock machine', 'rare', ({ operation }) => operation.lock?.machine]],
    },
    lockWorker: {
      meaning: 'who must begin its run',
      usual: 'lockworker',
      written: [[21, 'Lock worker', 'rare', ({ operation }) => operation.lock?.worker]],
    },
    tools: {
      meaning: 'the shared tools that it holds',
      pattern: /^tools$/,
      repeats: true,
      written: [[22, 'Tools', 'rare', ({ operation }) => operation.tools]],
    },
  },
  unplanned: {
    efficiency: EFFICIENCY,
    overlap: anyOf('overlap*, send ahead, transfer (batch|qty|quantity), ^split, uberlapp*'),
    crew: anyOf(
      'crew*, team size, (no|number) of (operators|people|workers|persons), (operators|people|workers) (needed|required), ^operators$, manning, concurrent',
    ),
    lockedStart: anyOf('fixed start, ^lock, locked, frozen, must start, firm start, fixiert'),
    tool: anyOf(
      '^tools?( no| id| required)?$, tooling, fixtures?, mat(l|erials?) (avail*|ready|status|due|eta), werkzeug',
    ),
  },
  precedence: `job part jobPart step machine group duration setup run quantity lotSize due release status remaining worker name
    option onlyBy waitUnit moveUnit attended wait move outside unattended family options efficiency overlap crew lockedStart tools tool`,
} satisfies TableSpec<OperationRow>;

export const JOBS = {
  meaning: 'a row for each order',
  fields: {
    ...ORDER,
    job: { ...ORDER.job, usual: `${JOB.usual} id name`, further: `${JOB.further} reference referenz referencia no` },
    quantity: { ...ORDER.quantity, usual: `${QUANTITY.usual} ${LOT_SIZE}` },
    family: { ...ORDER.family, pattern: anyOf('^family$, (setup|changeover) (family|group)') },
    status: { meaning: "the order's status", ...STATUS, repeats: true },
    doneOn: { meaning: 'when the order was finished' },
  },
  unplanned: {
    lockedStart: anyOf('fixed start, ^lock, locked, frozen, must start'),
    tool: anyOf('^tools$, mat(l|erials?) (avail*|ready|status|due|eta)'),
  },
  precedence: 'job part due release quantity status weight after lockedStart tool',
} satisfies TableSpec;

export const ASSIGNMENTS = {
  meaning: 'the machine of each step',
  fields: {
    part: ORDER.part,
    job: { meaning: 'the job', further: `${JOB.usual} ${JOB.further}` },
    name: { meaning: "the step's name or number", further: `${numbered('operation op task step')} ${STEP_NAME}` },
    machine: {
      meaning: 'its machine or group',
      usual: `${MACHINE.usual} ${GROUP.usual}`,
      further: `${MACHINE.further} ${GROUP.further}`,
    },
  },
  precedence: 'machine name',
} satisfies TableSpec;
