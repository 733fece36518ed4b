//#region ../core-model/src/shop.d.ts
/** A job shop and its people. Times are whole numbers in any one unit. */
interface Shop {
  /** The file format. Default: 1. */
  version?: 1;
  /** Says that the unit is the minute, so that times can be shown in hours. A calendar says so too. */
  unit?: 'minute';
  /** Gives the plan dates. Times are then working minutes from its start. */
  calendar?: Calendar;
  machineGroups: MachineGroup[];
  workerGroups: WorkerGroup[];
  jobs: Job[];
}
/** When the shop is open, by the clock on its wall. */
interface Calendar {
  /** Time 0, as `2027-03-01T08:00`. */
  start: string;
  /** Default: always open. */
  shifts?: Shift[];
  /** Dates, as `2027-03-08`, on which no shift starts. */
  closed?: string[];
}
interface Shift {
  /** `Mon` to `Sun`, or a date, whose shifts then replace the usual ones. */
  day: string;
  /** As `08:00`. A shift whose `to` is not after its `from` runs over midnight. */
  from: string;
  to: string;
}
/** Machines that need the same skill. */
interface MachineGroup {
  id: string;
  machines: string[];
}
/** People with the same skills. A named person is a worker group of size 1. */
interface WorkerGroup {
  id: string;
  size: number;
  /** The machine groups that these people are trained for. */
  skills: string[];
  /** How many of them are away, or true for all. */
  absent?: number | boolean;
  /** They work in this machine group or not at all. */
  pinnedTo?: string;
}
interface Job {
  id: string;
  /** The earliest start. Default: 0. */
  release?: number;
  /** Negative when the job is already overdue. */
  due: number;
  /** In route order. */
  operations: Operation[];
}
/** One step of a job. It names its `machine`, or a `group` of which any machine serves. */
interface Operation {
  machine?: string;
  group?: string;
  /** An operation of duration 0 waits for no machine or worker. */
  duration: number;
  /** Labels for the dispatch lists: the step's own number, and what it is. */
  step?: string;
  name?: string;
  /** A step that is done is left out. One that is running goes on from time 0, and its `duration` is what remains. */
  status?: 'done' | 'running';
  /** The worker group that is on a running step. Default: anyone who is trained. */
  worker?: string;
}
//#endregion
//#region ../core-model/src/plan.d.ts
/** The number of workers in each machine group, by id. */
type Staffing = Record<string, number>;
/** One cell of the allocation matrix. */
interface Assignment {
  workerGroup: string;
  machineGroup: string;
  workers: number;
}
/** Some people of one worker group. */
interface Headcount {
  workerGroup: string;
  workers: number;
}
/** Some people of one worker group who are trained for a machine group, but cannot work there in this plan. */
interface Unavailable extends Headcount {
  /** The size of the whole worker group. */
  of: number;
  /** Null if they are absent. */
  pinnedTo: string | null;
}
/** The proof that a staffing cannot be filled: these machine groups need more people than can serve them. */
interface Shortage {
  machineGroups: string[];
  needed: number;
  available: number;
  /** Everyone who can work in any of the machine groups. */
  workerGroups: Headcount[];
  /** The others who are trained for any of them. Left out if there are none. */
  unavailable?: Unavailable[];
}
/** Some operations of one job, counted from 1. */
interface JobOperations {
  job: string;
  operations: number[];
}
/**
 * The evidence for a bound. For every job to be less than `bound` late, `workers` people in `machineGroup` would have
 * to do `work` between `from` and `to`, where they have room for only `capacity`.
 */
interface Bottleneck {
  bound: number;
  machineGroup: string;
  /** With floaters: several groups that count as one, since they share their people. `machineGroup` is the busiest. */
  machineGroups?: string[];
  workers: number;
  /**
   * Why more people do not lift this bound. `machines`: with a person at each machine the bound is the same. `workers`: there
   * is nobody to spare, as `shortage` shows where nobody floats. `staffing`: the caller fixed the staffing.
   */
  limit: 'machines' | 'workers' | 'staffing';
  from: number;
  to: number;
  work: number;
  capacity: number;
  jobs: JobOperations[];
  /** The people that a lower bound would need, against those who exist. */
  shortage?: Shortage;
}
/** Who works where. */
interface Allocation {
  staffing: Staffing;
  assignments: Assignment[];
  /** People who fit nowhere. */
  unassigned: Headcount[];
  /** The least, over the allowed allocations, of the largest group bound. Null with floaters, or when it was not found in time. */
  preemptiveBound: number | null;
  /** Null when the shop has no work for anyone. */
  bottleneck: Bottleneck | null;
}
/** One person, under the name that the schedule uses. */
interface PlannedWorker {
  id: string;
  workerGroup: string;
  /** Null for someone who is unassigned, or floats. */
  machineGroup: string | null;
}
interface PlannedJob {
  id: string;
  completion: number;
  /** Negative when the job is early. */
  lateness: number;
  /** With a calendar, as `2027-03-01T08:00`. */
  completesAt?: string;
}
interface ScheduledOperation {
  job: string;
  /** The position in the job's route, from 1. */
  operation: number;
  machine: string;
  /** Null for an operation of duration 0. */
  workerGroup: string | null;
  /** Unique to one person. Null for an operation of duration 0. */
  worker: string | null;
  start: number;
  end: number;
  /** With a calendar. An operation pauses while the shop is closed. */
  startsAt?: string;
  endsAt?: string;
}
interface Floater {
  worker: string;
  /** Where the schedule has them work, in the shop's order. */
  machineGroups: string[];
  /** How often they change group, once any running step is done. */
  moves: number;
}
/** Who floats, and why. */
interface Floating {
  /** `needed`: the shop cannot be staffed without floaters. `asked`: the caller chose them. */
  reason: 'needed' | 'asked';
  /** Where they are needed: the proof of that, and whether fewer are proved not to do. */
  shortage?: Shortage;
  fewest?: boolean;
  /** Where they were asked for: the `lmax` of the plan that the search began with, if there was one without them. */
  startedFrom?: number;
  workers: Floater[];
}
/** Why the search ended. */
type StopReason = 'optimal' | 'stalled' | 'time-limit' | 'iterations' | 'interrupted';
interface Plan extends Allocation {
  version: 1;
  /** With a calendar: time 0, as `2027-03-01T08:00`. */
  start?: string;
  /** The lateness of the latest job. */
  lmax: number;
  /** No allowed plan has a smaller `lmax`. A plan is allowed if nobody changes group but the `floaters`. */
  lowerBound: number;
  /** True when the caller fixed the staffing. Only plans with that staffing are then allowed. */
  staffingFixed: boolean;
  /** True when `lmax` equals `lowerBound`. */
  optimal: boolean;
  /** True when no other allowed allocation could beat `lmax`, though a better schedule of this one might. */
  allocationOptimal: boolean;
  stopped: StopReason;
  lateJobs: number;
  /** The sum of the late jobs' lateness. */
  totalLateness: number;
  /** The workers who may serve more than one machine group. */
  floaters: string[];
  /** Null when nobody floats. */
  floating: Floating | null;
  workers: PlannedWorker[];
  jobs: PlannedJob[];
  schedule: ScheduledOperation[];
}
//#endregion
//#region ../core-model/src/shortage.d.ts
/** The workers cannot fill the machine groups. `shortage` is the proof. */
declare class UnstaffableError extends Error {
  readonly name = "UnstaffableError";
  readonly code = "unstaffable";
  readonly shortage: Shortage;
  constructor(shortage: Shortage);
}
//#endregion
//#region ../core-model/src/indexed/skill-metrics.d.ts
interface SkillMetrics {
  /** The share of all pairs of a person and a machine group in which the person is trained (equation 2.1). */
  flexibility: number;
  /** The most people that any group can call on, less the fewest. */
  stationBalance: number;
  /** The same, when each person is split evenly over their skills. */
  stationWorkerBalance: number;
}
//#endregion
//#region ../allocation/src/feasibility-methods.d.ts
type FeasibilityName = 'psp' | 'ook' | 'transport';
interface FeasibilityOptions {
  /** How to decide whether the workers can fill a staffing. Every method gives the same answer. */
  feasibility?: FeasibilityName;
}
//#endregion
//#region ../primitives/src/input-error.d.ts
/** One thing that is wrong with the input. */
interface Problem {
  place: string;
  message: string;
  suggestion: string;
}
/** The input or an option is wrong. `problems` lists what to mend. */
declare class InputError extends Error {
  readonly name = "InputError";
  readonly code = "bad-input";
  readonly problems: Problem[];
  /** True when there are further problems than those listed. */
  readonly truncated: boolean;
  constructor(problems: Problem[], truncated?: boolean);
}
//#endregion
//#region ../allocation/src/staffing.d.ts
/** Workers by machine group: a list in the shop's order, or by id, where a group that is left out has none. */
type StaffingInput = readonly number[] | Staffing;
//#endregion
//#region ../allocation/src/floaters/choose.d.ts
type WhoFloats = 'auto' | 'none' | 'all' | readonly string[];
//#endregion
//#region ../allocation/src/allocate.d.ts
/** How LBSA went. */
interface AllocationSearch {
  initialBound: number;
  /** Each move of one worker, with the shop's bound after it. The allocation is the first to reach the last bound. */
  moves: {
    from: string;
    to: string;
    bound: number;
  }[];
  /** The thesis's termination conditions 1 and 2. */
  termination: 'fully-staffed' | 'no-donor';
}
interface AllocateResult extends Allocation {
  search: AllocationSearch | null;
}
//#endregion
//#region ../allocation/src/bounds.d.ts
interface BoundsResult {
  /** By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. */
  bounds: Record<string, number[] | null>;
}
//#endregion
//#region ../allocation/src/feasible.d.ts
/** `iterations` counts the method's own steps. */
type FeasibleResult = ({
  feasible: true;
  iterations: number;
} & Pick<Allocation, 'staffing' | 'assignments' | 'unassigned'>) | {
  feasible: false;
  iterations: number;
  shortage: Shortage;
};
//#endregion
//#region ../allocation/src/skills.d.ts
interface SkillsResult extends SkillMetrics {
  /** The skill matrix, by rows. */
  workerGroups: Pick<WorkerGroup, 'id' | 'size' | 'skills'>[];
  /** For each machine group: how many people are trained for it, and the worker group if they are all of one. */
  machineGroups: {
    id: string;
    trained: number;
    dependsOn: string | null;
  }[];
  /** Today's bound. Null if the shop has no work, or cannot be staffed. */
  preemptiveBound: number | null;
  /** The bound if everyone could do everything. Null if the shop has no work, or too few people even then. */
  completeFlexibilityBound: number | null;
}
//#endregion
//#region ../plan-checker/src/faults.d.ts
type Rule = 'unknown-name' | 'coverage' | 'duration' | 'release' | 'route-order' | 'wrong-machine' | 'machine-overlap' | 'worker-overlap' | 'worker-identity' | 'skill' | 'allocation' | 'staffing' | 'running' | 'pinned' | 'moves' | 'dates' | 'totals' | 'bound';
/** One broken rule. */
interface Fault {
  rule: Rule;
  message: string;
}
//#endregion
//#region ../plan-checker/src/check-plan.d.ts
interface Verification {
  valid: boolean;
  /** The first 20 breaches of each rule. */
  faults: Fault[];
  faultCount: number;
}
//#endregion
//#region ../search-runner/src/search-options.d.ts
/** What every search may be told. */
interface SearchOptions {
  /** In seconds, from the call. Default: 10. */
  timeLimit?: number;
  /** A budget that replaces the clock, and gives the same plan on any machine and with any number of threads. */
  iterations?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: one for each core. */
  threads?: number;
  /** Ends the search. The best plan so far is returned. */
  signal?: AbortSignal;
}
//#endregion
//#region ../planner/src/options.d.ts
interface Progress {
  lmax: number;
  lowerBound: number;
  seconds: number;
}
interface PlanOptions extends FeasibilityOptions, SearchOptions {
  /** Fixes how many people work in each machine group. */
  staffing?: StaffingInput;
  /**
   * Who may change group. `auto`: nobody or, if the shop cannot then be staffed, as few as make it workable. `all`:
   * everyone who has several skills and is not pinned. A list names people or whole worker groups. Default: `auto`.
   */
  float?: WhoFloats;
  /** `thesis` is LBSA followed by the plain Virtual Factory. Default: `best`. */
  method?: 'best' | 'thesis';
  /** Called several times a second while the search runs. */
  onProgress?: (progress: Progress) => void;
}
//#endregion
//#region ../shop-generator/src/design.d.ts
/** The parameters of a generated shop. The defaults are those of §4.1 of the thesis. */
interface Design {
  seed: number;
  jobs: number;
  groups: number;
  machinesPerGroup: number;
  minOperations: number;
  maxOperations: number;
  /** The most operations of one job in one group. */
  maxVisits: number;
  minDuration: number;
  maxDuration: number;
  /** Due dates are uniform from 0 to this. */
  dueRange: number;
  /** The chance that an operation goes to each group: equal, Table 10's, or any weights. */
  routing: 'symmetric' | 'asymmetric' | readonly number[];
  /** Workers per 100 machines. */
  staffingLevel: number;
  /**
   * `complete`, `chain-K`, `irregular-K` or `random-K`, where each worker has K skills. `random` follows Appendix A from
   * the seed; `irregular` is the matrix of Appendix B where there is one, and `random` elsewhere.
   */
  skills: string;
}
//#endregion
//#region ../shop-generator/src/generate.d.ts
/**
 * A shop of the thesis's design (§4.1). Routes, due dates and skills each have their own random stream, so one seed
 * gives the same routes under any due range or workforce.
 */
declare function generateShop(options?: Partial<Design>): Shop;
//#endregion
//#region ../shop-tables/src/options.d.ts
/** Settles what a planner's tables leave open. */
interface TableOptions {
  /** When the plan begins, as `2027-03-01T08:00`. Default: the tables' own setting, or else now. */
  start?: string;
  /** Of durations whose heading and cell have none. Default: minutes. */
  unit?: 'seconds' | 'minutes' | 'hours' | 'days';
  /** For dates such as 03/04/2027, where the column does not show it. */
  dateOrder?: 'dmy' | 'mdy';
  /** The decimal mark, for numbers such as 1,250, where the table does not show it. */
  decimal?: 'point' | 'comma';
  /** The least skill level that may work alone. I, L, U and O are 1 to 4. Default: any above 0. */
  minLevel?: number;
  /** What headings that Shopcrew does not know stand for: `{ Auftrag: 'job' }`. */
  columns?: Record<string, string>;
}
//#endregion
//#region ../shop-io/src/read-options.d.ts
interface ReadOptions extends TableOptions {
  /** For a benchmark file: make the shop one group with this many workers. Default: a worker at every machine. */
  workers?: number;
  /** People, or whole worker groups, to leave out. */
  absent?: readonly string[];
}
//#endregion
//#region ../shop-io/src/read.d.ts
interface ReadResult {
  shop: Shop;
  /** What was understood, assumed, ignored or rounded, for the person who gave the input. */
  notes: string[];
}
//#endregion
//#region ../workforce-advice/src/absences.d.ts
interface Absence {
  workerGroup: string;
  /** With one of them absent. Null if the shop could then not be planned with each person in one group. */
  preemptiveBound: number | null;
  /** Where that is null: whether it could be planned if some float. */
  canFloat?: boolean;
}
//#endregion
//#region ../workforce-advice/src/costs.d.ts
/** One cost for all machine groups, or costs by group id, where `*` stands for every group that is not named. */
type Cost = number | Record<string, number>;
interface Costs {
  /** For one worker to learn one machine group. Default: 1. */
  trainCost?: Cost;
  /** For one new worker, who knows one machine group. Default: 10. */
  hireCost?: Cost;
}
//#endregion
//#region ../workforce-advice/src/curve.d.ts
/** A workforce, as changes to today's. Each step is complete in itself. */
interface AdviceStep {
  cost: number;
  /** The least bound of that workforce, with each person in one group. Null for a shop without work. */
  preemptiveBound: number | null;
  /** That many of the worker group learn the machine group. Nobody learns two. */
  train: Assignment[];
  hire: {
    machineGroup: string;
    workers: number;
  }[];
  /** The Lmax of a plan of the changed shop. Null if there was no time to make one. */
  lmax: number | null;
}
//#endregion
//#region ../workforce-advice/src/extra-machine.d.ts
interface ExtraMachine {
  /** The group that sets today's bound. */
  machineGroup: string;
  /** Where operations name their machines: the one of which it takes over every second operation. */
  relieves: string | null;
  /** With today's people, and with one more for that group. */
  preemptiveBound: number;
  withNewWorker: number;
  /** The Lmax of a plan with it and today's people. Left out if it cannot beat today's plan, or there was no time. */
  lmax?: number;
}
//#endregion
//#region ../workforce-advice/src/advice.d.ts
/** All bounds are for plans that keep each person in one group. */
interface Advice {
  /** From today's workforce, if it can staff the shop. Each later step costs more and has a lower bound. */
  steps: AdviceStep[];
  /** A person for every machine. It is here only if its plan beats every plan of the last step, though its bound is the same. */
  fullCrew?: AdviceStep;
  /** For each worker group, worst first. This and what follows are empty if the shop cannot be staffed today. */
  absences: Absence[];
  /** People who can all be away at once, with no rise in the bound, and leave a person for each running step. */
  spare: Headcount[];
  extraMachine: ExtraMachine | null;
}
//#endregion
//#region ../workforce-advice/src/advise.d.ts
/** One `timeLimit` covers the plans of all steps, while each plan gets all the `iterations`. */
interface AdviceOptions extends Costs, SearchOptions {
  /** A lateness. The last step is then the cheapest whose bound reaches it. */
  target?: number;
}
//#endregion
//#region ../workforce-advice/src/out-of-reach.d.ts
/** No training or hiring reaches the target: these machines and jobs are the limit. */
declare class OutOfReachError extends Error {
  readonly name = "OutOfReachError";
  readonly code = "out-of-reach";
  /** The bound with a person at every machine. */
  readonly leastBound: number;
  /** Empty where a job's own route is too long. */
  readonly machines: string[];
  readonly jobs: string[];
  constructor(target: number, leastBound: number, machines: string[], jobs: string[], unit?: string);
}
//#endregion
//#region src/operations.d.ts
/**
 * Decides who works where and what runs when, and proves how far from the best possible that is.
 * Rejects with an `InputError` for a bad shop or option, and an `UnstaffableError` if the workers cannot run the shop.
 */
declare function plan(shop: Shop, options?: PlanOptions): Promise<Plan>;
/** The allocation with the least bound, without a schedule. Throws as `plan` rejects. */
declare function allocate(shop: Shop, options?: FeasibilityOptions): AllocateResult;
/** Each machine group's bound with 1, 2, … workers. */
declare function bounds(shop: Shop): BoundsResult;
/** Can the shop's workers fill this staffing? Some may be left over. */
declare function feasible(shop: Shop, staffing: StaffingInput, options?: FeasibilityOptions): FeasibleResult;
/** Rechecks any plan, rule by rule. Throws an `InputError` if the value does not have the form of a plan. */
declare function verify(shop: Shop, candidate: unknown): Verification;
/** The skill matrix's measures and weak spots, and what its limits cost. */
declare function skills$1(shop: Shop): SkillsResult;
/**
 * Whom to train or hire, at what cost and for what gain, and who can be spared.
 * Rejects with an `OutOfReachError` if no workforce reaches the `target`.
 */
declare function advise(shop: Shop, options?: AdviceOptions): Promise<Advice>;
/** The shop with the training and hiring of one step of its advice, ready to plan. */
declare function applyAdvice(shop: Shop, step: Pick<AdviceStep, 'train' | 'hire'>): Shop;
//#endregion
//#region src/read-files.d.ts
/**
 * Reads a shop file, a benchmark file, a workbook, a folder of tables, or several tables.
 * Rejects with an `InputError` that lists what is wrong.
 */
declare function readShop(path: string | readonly string[], options?: ReadOptions): Promise<ReadResult>;
//#endregion
export { type Absence, type Advice, type AdviceOptions, type AdviceStep, type AllocateResult, type Allocation, type Assignment, type Bottleneck, type BoundsResult, type Calendar, type Design, type ExtraMachine, type Fault, type FeasibilityOptions, type FeasibleResult, type Floater, type Floating, type Headcount, InputError, type Job, type MachineGroup, type Operation, OutOfReachError, type Plan, type PlanOptions, type PlannedJob, type PlannedWorker, type Problem, type Progress, type ReadOptions, type ReadResult, type ScheduledOperation, type Shift, type Shop, type Shortage, type SkillsResult, type Staffing, type StaffingInput, UnstaffableError, type Verification, type WorkerGroup, advise, allocate, applyAdvice, bounds, feasible, generateShop as generate, plan, readShop, skills$1 as skills, verify };