// A user's program. It names every export, and prints only answers that do not depend on how the search goes.
import {
  type Absence,
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  advise,
  allocate,
  type AllocateResult,
  type Allocation,
  applyAdvice,
  type Assignment,
  type Avoidable,
  type Away,
  type Bottleneck,
  bounds,
  type BoundsResult,
  type Calendar,
  type Changeover,
  type Design,
  type BoundName,
  type Extra,
  type ExtraMachine,
  type Fault,
  type FeasibilityOptions,
  feasible,
  type FeasibleResult,
  type Floater,
  type Floating,
  generate,
  type Goal,
  type Roster,
  type Headcount,
  type HopelessJob,
  InputError,
  type Job,
  type Lock,
  type Machine,
  type MachineGroup,
  type Mapping,
  type MissedLock,
  type Move,
  type MoveAdvice,
  type Operation,
  type OperationOption,
  OutOfReachError,
  type Piece,
  type Plan,
  plan,
  type PlanFigures,
  type PlannedJob,
  type PlannedWorker,
  type PlanOptions,
  type Problem,
  type Progress,
  type Question,
  type ReadOptions,
  type ReadResult,
  readShop,
  type Review,
  review,
  type ScheduledOperation,
  type Shift,
  type Shop,
  type ShopReading,
  type ShopChange,
  type Shortage,
  skills,
  type SkillsResult,
  type Staffing,
  type StaffingInput,
  type Station,
  type Tool,
  UnstaffableError,
  type Verification,
  verify,
  type WorkerGroup,
} from 'shopcrew';

const shift: Shift = { day: 'Mon', from: '08:00', to: '16:00' };
const calendar: Calendar = { start: '2027-03-01T15:50', shifts: [shift], closed: ['2027-03-08'] };
const milling: MachineGroup = { id: 'Milling', machines: ['M1', 'M2'] };
const turning: MachineGroup = { id: 'Turning', machines: ['L1'] };
const ana: WorkerGroup = { id: 'Ana', size: 1, skills: ['Milling', 'Turning'] };
const turners: WorkerGroup = { id: 'Turners', size: 3, skills: ['Turning'], absent: 1 };
const slot: Operation = { machine: 'M1', duration: 10, step: '10', name: 'Slot' };
const jobs: Job[] = [
  { id: 'A', due: 10, operations: [slot] },
  { id: 'B', due: 12, operations: [{ machine: 'M2', duration: 10 }] },
  { id: 'C', release: 2, due: 30, operations: [{ group: 'Turning', duration: 6 }] },
];
const shop: Shop = { version: 1, calendar, machineGroups: [milling, turning], workerGroups: [ana, turners], jobs };
const anaAlone: Shop = { ...shop, workerGroups: [ana] };

async function planning(): Promise<unknown> {
  const seen: Progress[] = [];
  const options: PlanOptions = {
    iterations: 20,
    timeLimit: 600,
    seed: 3,
    threads: 1,
    method: 'best',
    feasibility: 'ook',
    float: 'none',
    signal: new AbortController().signal,
    onProgress: (progress) => seen.push(progress),
  };
  const result: Plan = await plan(shop, options);
  const staffing: Staffing = result.staffing;
  const assignments: Assignment[] = result.assignments;
  const bottleneck: Bottleneck | null = result.bottleneck;
  const job: PlannedJob = result.jobs[1];
  const worker: PlannedWorker = result.workers[0];
  const row: ScheduledOperation = result.schedule[1];
  const sound: Verification = verify(shop, result);
  const rechecked: BoundName[] = sound.rechecked ?? [];
  const faults: Fault[] = verify(shop, { ...result, lateJobs: 3 }).faults;
  return {
    figures: [result.lmax, result.lowerBound, result.preemptiveBound, result.optimal, result.stopped],
    milling: [staffing.Milling, assignments.filter(({ machineGroup }) => machineGroup === 'Milling')],
    bottleneck: [bottleneck?.machineGroup, bottleneck?.bound, bottleneck?.limit, bottleneck?.shortage],
    hasRechecked: rechecked.includes('bottleneck'),
    job,
    worker,
    row,
    progress: seen.length > 0 && seen.every(({ lmax, lowerBound, seconds }) => lmax >= lowerBound && seconds >= 0),
    sound,
    rules: faults.map(({ rule }) => rule),
    thesis: (await plan(shop, { method: 'thesis', staffing: [1, 1] })).lmax,
  };
}

async function rosters(): Promise<unknown> {
  const roster: Roster = 'shift';
  return (await plan(shop, { roster, iterations: 20 })).roster;
}

async function goals(): Promise<unknown> {
  const goal: Goal = 'total';
  const overdue: Job = { id: 'Old', due: -100, operations: [{ group: 'Turning', duration: 1 }] };
  const result = await plan({ ...shop, jobs: [...jobs, overdue] }, { goal, iterations: 20 });
  const avoidable: Avoidable | undefined = result.avoidable;
  const setAside: HopelessJob[] | undefined = avoidable?.setAside;
  return [result.goal, result.goalBound, result.weightedLateness, result.weightedLateJobs, setAside, avoidable?.lmax];
}

async function floating(): Promise<unknown> {
  const needed = await plan(anaAlone, { iterations: 20 });
  const why: Floating | null = needed.floating;
  const floater: Floater | undefined = why?.workers[0];
  const asked = await plan(shop, { iterations: 20, float: ['Ana'] });
  return {
    needed: [needed.lmax, needed.floaters, why?.reason, why?.fewest, why?.shortage, floater],
    asked: [asked.lmax, asked.floaters, asked.floating?.reason, asked.floating?.startedFrom],
  };
}

async function realShop(): Promise<unknown> {
  const away: Away = { from: 0, to: 4 };
  const extra: Extra[] = [];
  const machine: Machine = { id: 'M1', away: [away], extra, family: 'steel' };
  const changeover: Changeover = { from: 'steel', to: 'brass', duration: 3 };
  const options: OperationOption[] = [{ machine: 'M1' }, { machine: 'M2', duration: 50, workerGroup: 'Ana' }];
  const result = await plan(
    {
      machineGroups: [{ ...milling, changeovers: [changeover] }],
      machines: [machine],
      workerGroups: [{ id: 'Ana', size: 1, skills: ['Milling'] }],
      jobs: [{ id: 'A', due: 10, weight: 2, operations: [{ options, duration: 10, unattended: 4, family: 'brass' }] }],
    },
    { iterations: 20 },
  );
  const work: Piece[] | undefined = result.schedule[0].work;
  const design: Partial<Design> = { twoShifts: true, seed: 5, jobs: 2 };
  return { figures: [result.lmax, result.weightedLateness, result.weightedLateJobs], work, made: generate(design) };
}

async function locks(): Promise<unknown> {
  const lock: Lock = { start: 5, machine: 'M1', worker: 'Ana' };
  const jobs = ['A', 'B'].map((id) => ({ id, due: 10, operations: [{ group: 'Milling', duration: 10, lock }] }));
  const workerGroups = [{ id: 'Ana', size: 1, skills: ['Milling'] }];
  const result = await plan({ machineGroups: [milling], workerGroups, jobs }, { iterations: 20 });
  const missed: MissedLock[] = result.locksMissed ?? [];
  const stations: Station[] | undefined = result.stations;
  return [result.lmax, missed.length, stations];
}

async function sharedTools(): Promise<unknown> {
  const tools: Tool[] = [{ id: 'Vice', count: 1 }];
  const jobs = ['A', 'B'].map((id) => ({
    id,
    due: 10,
    operations: [{ group: 'Milling', duration: 10, tools: ['Vice'] }],
  }));
  const workerGroups = [{ id: 'Millers', size: 2, skills: ['Milling'] }];
  return (await plan({ machineGroups: [milling], workerGroups, tools, jobs }, { iterations: 20 })).lmax;
}

function staffing(): unknown {
  const method: FeasibilityOptions = { feasibility: 'transport' };
  const least: AllocateResult = allocate(shop, method);
  const allocation: Allocation = least;
  const table: BoundsResult = bounds(shop);
  const wanted: StaffingInput = { Milling: 2 };
  const no: FeasibleResult = feasible(shop, wanted, method);
  const yes = feasible(shop, [1, 1]);
  const shortage: Shortage | undefined = no.feasible ? undefined : no.shortage;
  const matrix: SkillsResult = skills(shop);
  return {
    least: [allocation.preemptiveBound, allocation.staffing, least.search?.termination],
    table,
    shortage,
    yes: yes.feasible && [yes.staffing, yes.assignments, yes.unassigned],
    matrix,
  };
}

async function advising(): Promise<unknown> {
  const options: AdviceOptions = { target: 0, trainCost: { '*': 2, Milling: 3 }, hireCost: 20, iterations: 20 };
  const advice: Advice = await advise(shop, options);
  const step: AdviceStep = advice.steps[1];
  const absences: Absence[] = advice.absences;
  const spare: Headcount[] = advice.spare;
  const machine: ExtraMachine | null = advice.extraMachine;
  const trained = await plan(applyAdvice(shop, step), { iterations: 20 });
  return { steps: advice.steps, absences, spare, machine, trained: trained.lmax };
}

async function moving(): Promise<unknown> {
  const options: AdviceOptions = { goal: 'total', overtimeCost: 1, shiftCost: 2, floatCost: 3, iterations: 20 };
  const moves: MoveAdvice | undefined = (await advise(shop, options)).moves;
  const today: PlanFigures | undefined = moves?.today;
  const found: Move[] = moves?.found ?? [];
  const changes: ShopChange[] = [{ kind: 'leave', workers: ['Ana'], from: 0, to: 5 }];
  return {
    today: [moves?.goal, today?.weightedLateness],
    allApply: found.every((move) => applyAdvice(shop, move).jobs.length === shop.jobs.length),
    changed: applyAdvice(shop, { changes }).workerGroups,
  };
}

async function reading(): Promise<unknown> {
  const options: ReadOptions = {
    start: '2027-03-01T08:00',
    absent: ['Cy'],
    unit: 'hours',
    dateOrder: 'dmy',
    decimal: 'comma',
    minLevel: 2,
    encoding: '1250',
    columns: { Auftrag: 'job' },
  };
  const tables: ReadResult = await readShop('tables', options);
  const benchmark = await readShop(['benchmark.txt'], { workers: 1 });
  const design: Partial<Design> = { seed: 5, jobs: 2, groups: 5, machinesPerGroup: 2, routing: [3, 1, 1, 1, 1] };
  return { tables: tables.shop, noted: tables.notes.length > 0, benchmark: benchmark.shop, made: generate(design) };
}

async function mapping(): Promise<unknown> {
  const start = '2027-03-01T08:00';
  const open: Review = await review('export.csv', { start });
  const { id, choices, likeliest }: Question = open.questions[0];
  const answered: ShopReading = await readShop('export.csv', { start, answers: { [id]: 'done' } });
  const saved: Mapping = answered.mapping ?? { tables: [] };
  const again = await readShop('export.csv', { start, mapping: saved, strict: true });
  const planned = await plan(answered.shop, { iterations: 20, warnings: answered.warnings });
  return {
    question: [id, choices.includes(likeliest)],
    steps: open.steps.map(({ job, where, duration, running, due }) => [job, where, duration, running, due]),
    groups: open.groups,
    warnings: [answered.warnings.length > 0, planned.warnings?.length === answered.warnings.length, again.warnings],
    shop: again.shop,
  };
}

async function failure(work: Promise<unknown>): Promise<unknown> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UnstaffableError) return [error.name, error.code, error.shortage];
    if (error instanceof OutOfReachError) return [error.name, error.code, error.leastBound, error.machines, error.jobs];
    if (!(error instanceof InputError)) throw error;
    const problem: Problem = error.problems[0];
    return [error.name, error.code, error.truncated, problem.place, typeof problem.message, typeof problem.suggestion];
  }
}

console.log(
  JSON.stringify({
    planning: await planning(),
    goals: await goals(),
    rosters: await rosters(),
    floating: await floating(),
    realShop: await realShop(),
    locks: await locks(),
    sharedTools: await sharedTools(),
    staffing: staffing(),
    advising: await advising(),
    moving: await moving(),
    reading: await reading(),
    mapping: await mapping(),
    failures: [
      await failure(plan(anaAlone, { float: 'none' })),
      await failure(advise(shop, { target: -1 })),
      await failure(plan(shop, { seed: -1 })),
    ],
  }),
);
