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
  /** More about some of the machines that the groups list. */
  machines?: Machine[];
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
  /** Machines run on while nobody is there. All times are then minutes of the wall clock. */
  lightsOut?: boolean;
}
interface Shift {
  /** Those who name this shift are there then. Without a name, everyone is. */
  name?: string;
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
  /** The first that matches gives the time. With none, or within one family, it is 0. */
  changeovers?: Changeover[];
}
/** The time to set a machine up for another family. What is left out matches anything. */
interface Changeover {
  from?: string;
  to?: string;
  machine?: string;
  duration: number;
}
/** Leave or downtime, up to but not including `to`. With a calendar, each may be a moment such as `2027-03-04T12:00`. */
interface Away {
  from: number | string;
  to: number | string;
}
interface Machine {
  id: string;
  /** It is there only in that shift. Default: always. */
  shift?: string;
  away?: Away[];
  /** What it is set up for at the start. */
  family?: string;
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
  /** They are there only in that shift. Default: in all. */
  shift?: string;
  away?: Away[];
  /** By machine group, a whole percentage. At 80, work of 60 takes 75. Default: 100. */
  speeds?: Record<string, number>;
  /** Machines of their groups that they may not run. */
  except?: string[];
}
interface Job {
  id: string;
  /** The earliest start. Default: 0. */
  release?: number;
  /** Negative when the job is already overdue. */
  due: number;
  /** Jobs that must be complete before its first step starts. */
  after?: string[];
  /** It counts in the weighted totals. With 0 the job has no due date of its own, and is never late. Default: 1. */
  weight?: number;
  /** In route order. */
  operations: Operation[];
}
/** One way to do a step. Its times default to the step's. */
interface OperationOption {
  machine: string;
  duration?: number;
  unattended?: number;
  /** Only these people do it and its changeover, and their speeds do not apply. */
  workerGroup?: string;
}
/** One step of a job. It names its `machine`, or a `group` of which any machine serves, or `options`, or is `outside`. */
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
  /** The last part of `duration`, which needs no person. */
  unattended?: number;
  /** One of them is taken. */
  options?: OperationOption[];
  /** It takes its duration, and no machine or person. */
  outside?: boolean;
  /** After it the job waits this long by the wall clock, holding nothing. */
  wait?: number;
  /** A changeover comes first, by the family of the operation before it on the machine. */
  family?: string;
}
//#endregion
//#region ../core-model/src/changes/change.d.ts
/** A time in the shop's own numbers or, with a calendar, a moment such as `2027-03-04T12:00`. */
type When = number | string;
/** One thing that a manager may change. `workers` are people or whole worker groups, by the names that a plan uses. */
type ShopChange = {
  kind: 'train';
  workers: string[];
  machineGroup: string;
} | {
  kind: 'hire';
  machineGroup: string;
  shift?: string;
} /** With null they work in every shift. */ | {
  kind: 'shift';
  workers: string[];
  shift: string | null;
} /** On a date such as `2027-03-06`, from `06:00` to `12:00`. A `to` that is not after `from` is on the next day. */ | {
  kind: 'overtime';
  workers: string[];
  date: string;
  from: string;
  to: string;
} /** Each is up to but not including `to`. */ | {
  kind: 'leave';
  workers: string[];
  from: When;
  to: When;
} | {
  kind: 'down';
  machines: string[];
  from: When;
  to: When;
} | {
  kind: 'job';
  job: string;
  due?: When;
  weight?: number;
} | {
  kind: 'order';
  job: Omit<Job, 'due'> & {
    due: When;
  };
};
//#endregion
//#region ../primitives/src/input-error.d.ts
/** One thing that is wrong with the input. */
interface Problem {
  place: string;
  message: string;
  suggestion: string;
}
/** A point that the input leaves open. */
interface Question {
  /** What to give the answer under. */
  id: string;
  place: string;
  message: string;
  choices: string[];
  likeliest: string;
  /** What each choice means, in a few words. */
  meanings: Record<string, string>;
}
/** The input or an option is wrong. `problems` lists what to mend. */
declare class InputError extends Error {
  readonly name = "InputError";
  readonly code = "bad-input";
  readonly problems: Problem[];
  /** True when there are further problems than those listed. */
  readonly truncated: boolean;
  /** The problems that an answer would settle. */
  readonly questions: Question[];
  constructor(problems: Problem[], truncated?: boolean, questions?: Question[]);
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
  /** In a real shop: the machines that are short, where they are not a whole group; and the shift with the least room. */
  machines?: string[];
  shift?: string;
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
  /** Empty for a step that is done outside. */
  machine: string;
  /** Of whoever begins the run. Null if it needs nobody. */
  workerGroup: string | null;
  /** Unique to one person. Null if it needs nobody. */
  worker: string | null;
  start: number;
  end: number;
  /** With a calendar. An operation pauses while the shop is closed. */
  startsAt?: string;
  endsAt?: string;
  /** In the plan of a real shop, unless one person does it all from `start` to `end`. It may be empty. */
  work?: Piece[];
}
/** A stretch of one person's work on an operation. */
interface Piece {
  kind: 'changeover' | 'run';
  worker: string;
  workerGroup: string;
  start: number;
  end: number;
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
/**
 * What a plan is to make small, and what breaks ties. `latest`: `lmax`, then `weightedLateness`, then `weightedLateJobs`.
 * `total`: `weightedLateness`, then `lmax`. `count`: `weightedLateJobs`, then `weightedLateness`.
 */
type Goal = 'latest' | 'total' | 'count';
/** A job that is late whatever one does. */
interface HopelessJob {
  job: string;
  /** It cannot be complete sooner, even if it never waits for other work. */
  completion: number;
  /** It is at least so late. Above 0. */
  lateness: number;
}
/** The lateness that planning can change: that of the shop in which each job that is set aside is due at its soonest completion. */
interface Avoidable {
  /** The latest first. */
  setAside: HopelessJob[];
  /** As in the plan, but under those due dates. */
  lmax: number;
  lowerBound: number;
  bottleneck: Bottleneck | null;
}
/** Why the search for the goal's first figure ended. */
type StopReason = 'optimal' | 'stalled' | 'time-limit' | 'iterations' | 'interrupted';
interface Plan extends Allocation {
  version: 1;
  /** With a calendar: time 0, as `2027-03-01T08:00`. */
  start?: string;
  /** What was guessed or left out when the shop was read. The plan and its proof hold for the shop as it was read. */
  warnings?: Problem[];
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
  /** The sum of weight × lateness over the late jobs, and the sum of their weights. */
  weightedLateness?: number;
  weightedLateJobs?: number;
  /** A plan without one was made for `latest`. */
  goal?: Goal;
  /** No allowed plan has less of the goal's first figure. For `latest` it is `lowerBound`. */
  goalBound?: number;
  /** Only if some job is late whatever one does. */
  avoidable?: Avoidable;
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
  /** `reason` stands in for a shortage that is not one of numbers alone. */
  constructor(shortage: Shortage, reason?: string);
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
//#region ../allocation/src/staffing.d.ts
/** Workers by machine group: a list in the shop's order, or by id, where a group that is left out has none. */
type StaffingInput = readonly number[] | Staffing;
//#endregion
//#region ../allocation/src/floaters/choose.d.ts
type WhoFloats = 'auto' | 'none' | 'all' | readonly string[];
//#endregion
//#region ../allocation/src/set-aside.d.ts
/** The same answer for the shop in which each job that is set aside is due at its soonest completion. */
type AvoidablePart<T> = {
  setAside: HopelessJob[];
} & Omit<T, 'avoidable'>;
//#endregion
//#region ../allocation/src/least-allocation.d.ts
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
  /**
   * For a real shop: the bound of this allocation, and one that holds for every allocation. Where they are the same, it is
   * proved to be the least, and is the `preemptiveBound` too.
   */
  bound?: number;
  lowerBound?: number;
  /** Only if some job is late whatever one does. Its allocation may be another. */
  avoidable?: AvoidablePart<AllocateResult>;
}
//#endregion
//#region ../allocation/src/bounds.d.ts
interface BoundsResult {
  /**
   * By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. In a real shop they are
   * the most who are at work there at once, of those who are trained for it.
   */
  bounds: Record<string, number[] | null>;
  /** Only if some job is late whatever one does. */
  avoidable?: AvoidablePart<BoundsResult>;
}
//#endregion
//#region ../allocation/src/feasible.d.ts
/** `iterations` counts the method's own steps. `leftOut` has the keys of a real shop: people are counted by their training alone. */
type FeasibleResult = {
  leftOut?: string[];
} & (({
  feasible: true;
  iterations: number;
} & Pick<Allocation, 'staffing' | 'assignments' | 'unassigned'>) | {
  feasible: false;
  iterations: number;
  shortage: Shortage;
});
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
  /** Today's bound. Null if the shop has no work, or cannot be staffed, or if keys are `leftOut`. */
  preemptiveBound: number | null;
  /** The bound if everyone could do everything. Null if the shop has no work, or too few people even then, or if keys are `leftOut`. */
  completeFlexibilityBound: number | null;
  /** The keys of a real shop. The matrix and its measures count training alone, and leave these out. */
  leftOut?: string[];
  /** Only if some job is late whatever one does, and no keys are `leftOut`. */
  avoidable?: AvoidablePart<CostOfLimits>;
}
type CostOfLimits = Pick<SkillsResult, 'preemptiveBound' | 'completeFlexibilityBound'>;
/** Measures the skill matrix of a valid shop, and what its limits cost. */
//#endregion
//#region ../plan-checker/src/faults.d.ts
type Rule = 'unknown-name' | 'coverage' | 'duration' | 'release' | 'route-order' | 'wrong-machine' | 'machine-overlap' | 'worker-overlap' | 'worker-identity' | 'skill' | 'allocation' | 'staffing' | 'running' | 'pinned' | 'moves' | 'changeover' | 'presence' | 'pieces' | 'after' | 'dates' | 'totals' | 'bound';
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
  /** What the search is improving just now, if that is not `lmax`, and the best plan's figures. */
  improving?: 'weightedLateness' | 'weightedLateJobs';
  lateJobs?: number;
  weightedLateness?: number;
  weightedLateJobs?: number;
}
interface PlanOptions extends FeasibilityOptions, SearchOptions {
  /** What to make small. Default: `latest`. */
  goal?: Goal;
  /** Fixes how many people work in each machine group. */
  staffing?: StaffingInput;
  /**
   * Who may change group. `auto`: nobody or, if the shop cannot then be staffed, as few as make it workable. `all`:
   * everyone who has several skills and is not pinned. A list names people or whole worker groups. Default: `auto`.
   */
  float?: WhoFloats;
  /** `thesis` is LBSA followed by the plain Virtual Factory. Default: `best`. */
  method?: 'best' | 'thesis';
  /** From reading the shop. The plan carries them to whoever reads it. */
  warnings?: readonly Problem[];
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
  /** Make a machine shop on two shifts instead. Only `seed` and `jobs` may go with it. */
  twoShifts?: boolean;
}
//#endregion
//#region ../shop-generator/src/generate.d.ts
/** A shop of the thesis's design (§4.1), or a machine shop on two shifts. */
declare function generateShop(options?: Partial<Design>): Shop;
//#endregion
//#region ../shop-tables/src/mapping/mapping.d.ts
/**
 * How a planner's tables are to be read. It names headings and words, so it serves every export of the same form. Any part
 * may be left out, or be `"?"`, and is then proposed. See docs/mapping.md.
 */
interface Mapping {
  $schema?: string;
  /** The file format. Default: 1. */
  version?: 1;
  /** For people: what it is for, and where its facts come from. */
  name?: string;
  comment?: string;
  tables: TableMapping[];
  /** `dmy` or `mdy`, for dates whose own column does not show it. */
  dateOrder?: string;
  /** `point` or `comma`, for numbers whose own table does not show it. */
  decimal?: string;
  /** As the flags of these names. */
  minLevel?: number;
  encoding?: string;
  /** What to do about the tables as a whole, by the name of the rule. */
  rules?: Record<string, string>;
}
/** How one sheet or file is to be read. */
interface TableMapping {
  /** Its name. A sheet with another name is known by its headings. */
  sheet?: string;
  /** Or by any one of these sets of headings. */
  knownBy?: string[][];
  /** The kind of table, or `ignore`. */
  is?: string;
  /** By heading: what the column holds. */
  columns?: Record<string, string>;
  /** By heading: the unit of its times. */
  units?: Record<string, string>;
  /** By heading, then by word: what a status, a unit or a type means. */
  words?: Record<string, Record<string, string>>;
  /** What each skill mark means. */
  marks?: Record<string, string>;
  /** The machine group that another name stands for. */
  names?: Record<string, string>;
  /** By its first text: whether a row is data. */
  rows?: Record<string, string>;
  rules?: Record<string, string>;
}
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
  /** How the tables are to be read, as an earlier reading gave it. The options above override it. */
  mapping?: Mapping;
  /** The choice for each question, by its `id`. */
  answers?: Record<string, string>;
  /** Turns each warning that an answer would settle into a question. */
  strict?: boolean;
}
//#endregion
//#region ../shop-tables/src/review.d.ts
/** One step, from its row to what is planned. */
interface WorkedStep {
  place: string;
  job: string;
  /** Its number and its name, as far as it has them. */
  step: string;
  /** The machine, the group, the machines to choose from, or `outside`. */
  where: string;
  /** The sum that gives the duration, such as `20 min setup + 10 × 7 min`. */
  working: string;
  duration: number;
  running: boolean;
  /** A date, or a time from the start. Null if the job has none. */
  due: string | number | null;
}
interface GroupTotal {
  machineGroup: string;
  machines: number;
  /** The people who are trained for it and present. */
  trained: number;
  operations: number;
  work: number;
}
/** How the input is read, without a plan. While there are questions, it shows what their likeliest answers would give. */
interface Review {
  /** Null for a shop file or a benchmark file. */
  mapping: Mapping | null;
  steps: WorkedStep[];
  groups: GroupTotal[];
  notes: string[];
  warnings: Problem[];
  questions: Question[];
  /** What is wrong, whatever the answers. */
  problems: Problem[];
}
//#endregion
//#region ../shop-io/src/read-options.d.ts
interface ParseOptions extends TableOptions {
  /** For a benchmark file: make the shop one group with this many workers. Default: a worker at every machine. */
  workers?: number;
  /** People, or whole worker groups, to leave out: `Ana` for the whole plan, or `Ana=2027-03-04..2027-03-05`. */
  absent?: readonly string[];
  /** Machines, or whole machine groups, that are down, written the same way. */
  down?: readonly string[];
  /** Of text that is not UTF-8 or UTF-16: a name such as `shift_jis`, or a code page such as `1250`. Default: 1252. */
  encoding?: string;
}
//#endregion
//#region ../shop-io/src/read.d.ts
interface ReadResult {
  shop: Shop;
  /** What was understood, assumed, ignored or rounded, for the person who gave the input. */
  notes: string[];
}
interface ShopReading extends ReadResult {
  /** Each guess or default that was taken, and each thing left out, that may change the plan. */
  warnings: Problem[];
  /** How the tables were read, to be saved and given again. Null for a shop file or a benchmark file. */
  mapping: Mapping | null;
  /** The goal that the tables' settings ask for, to be given to `plan`. */
  goal?: Goal;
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
interface MoveCosts extends Costs {
  /** For one person to work one hour more. Default: 0.1. */
  overtimeCost?: number;
  /** For one person to change shift. Default: 0.5. */
  shiftCost?: number;
  /** For one person to float. Default: 0.2. */
  floatCost?: number;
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
//#region ../workforce-advice/src/moves/move.d.ts
/** As in a plan. */
interface PlanFigures {
  lmax: number;
  lateJobs: number;
  totalLateness: number;
  weightedLateness: number;
  weightedLateJobs: number;
}
/** One thing that a manager could do, complete in itself. It was found by trial, and is not proved best. */
interface Move {
  /** None, if it only lets someone float. */
  changes: ShopChange[];
  /** Those whom it lets float, beside any who float today. That is an option of a plan, and no part of a shop. */
  float?: string[];
  cost: number;
  /** The share of the goal's first figure that it takes away, and half that of the second. */
  gain: number;
  /** Of a plan of the changed shop, in that shop's own time, to which overtime may add. */
  after: PlanFigures;
}
interface MoveAdvice {
  goal: Goal;
  /** Of the best plan of the unchanged shop, which had the same trials as the moves. */
  today: PlanFigures;
  /** Who floats in that plan. */
  floaters: string[];
  /** How many moves were planned, and how many more the time limit or the iterations left out. */
  tried: number;
  untried: number;
  /** Those that help, the most gain for the cost first. */
  found: Move[];
}
//#endregion
//#region ../workforce-advice/src/advice.d.ts
/** All bounds are for plans that keep each person in one group. A real shop has no curve: only `moves` is filled in. */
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
  /** Only if some job is late whatever one does: the advice on the lateness that planning can change. */
  avoidable?: AvoidablePart<Advice>;
  /** What was found by trying a manager's moves. It is not in `avoidable`. */
  moves?: MoveAdvice;
}
//#endregion
//#region ../workforce-advice/src/options.d.ts
interface MoveOptions extends MoveCosts, SearchOptions {
  /** What the moves are to make small. Default: `latest`. */
  goal?: Goal;
}
/** One `timeLimit` covers the plans of all steps, while each plan gets all the `iterations`. */
interface AdviceOptions extends MoveOptions {
  /** A lateness under the shop's own due dates. The last step is then the cheapest whose bound reaches it. */
  target?: number;
  /** In place of `target`: the same for the steps of `avoidable`. Where no job is set aside, the two are alike. */
  avoidableTarget?: number;
}
//#endregion
//#region ../workforce-advice/src/out-of-reach.d.ts
interface Target {
  lateness: number;
  /** The shop's own due dates, which each job alone could meet or some could not; or those with the soonest for such jobs. */
  dates: 'attainable' | 'hopeless' | 'soonest';
}
/** No training or hiring reaches the target: these machines and jobs are the limit. */
declare class OutOfReachError extends Error {
  readonly name = "OutOfReachError";
  readonly code = "out-of-reach";
  /** The bound with a person at every machine. */
  readonly leastBound: number;
  /** Empty where a job's own route is too long. */
  readonly machines: string[];
  readonly jobs: string[];
  constructor(target: number, leastBound: number, machines: string[], jobs: string[], unit?: string, dates?: Target['dates']);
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
 * Rejects with an `OutOfReachError` if no workforce reaches the `target` or the `avoidableTarget`.
 */
declare function advise(shop: Shop, options?: AdviceOptions): Promise<Advice>;
/** The shop with the training and hiring of one step of its advice, or the changes of one move, ready to plan. Its due dates stay as they are. */
declare function applyAdvice(shop: Shop, step: Pick<AdviceStep, 'train' | 'hire'> | Pick<Move, 'changes'>): Shop;
//#endregion
//#region src/read-files.d.ts
interface ReadOptions extends Omit<ParseOptions, 'mapping'> {
  /** How the tables are to be read, or the path of a file that says so. Default: a `shopcrew.mapping.json` beside them. */
  mapping?: Mapping | string;
}
/**
 * Reads a shop file, a benchmark file, a workbook, a folder of tables, or several tables.
 * Rejects with an `InputError` that lists what is wrong, and the `questions` that `answers` can settle.
 */
declare function readShop(path: string | readonly string[], options?: ReadOptions): Promise<ShopReading>;
/** Shows how `readShop` reads the files. It returns the tables' questions and problems, where that would reject. */
declare function review(path: string | readonly string[], options?: ReadOptions): Promise<Review>;
//#endregion
export { type Absence, type Advice, type AdviceOptions, type AdviceStep, type AllocateResult, type Allocation, type Assignment, type Avoidable, type Away, type Bottleneck, type BoundsResult, type Calendar, type Changeover, type Design, type ExtraMachine, type Fault, type FeasibilityOptions, type FeasibleResult, type Floater, type Floating, type Goal, type Headcount, type HopelessJob, InputError, type Job, type Machine, type MachineGroup, type Mapping, type Move, type MoveAdvice, type Operation, type OperationOption, OutOfReachError, type Piece, type Plan, type PlanFigures, type PlanOptions, type PlannedJob, type PlannedWorker, type Problem, type Progress, type Question, type ReadOptions, type ReadResult, type Review, type ScheduledOperation, type Shift, type Shop, type ShopChange, type ShopReading, type Shortage, type SkillsResult, type Staffing, type StaffingInput, UnstaffableError, type Verification, type WorkerGroup, advise, allocate, applyAdvice, bounds, feasible, generateShop as generate, plan, readShop, review, skills$1 as skills, verify };