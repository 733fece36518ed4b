export {
  describeChanges,
  describeCounting,
  describeCurveEnd,
  describeExtraMachine,
  describeSpare,
  describeStep,
} from './advice/advice-sentences.ts';
export { insightsOf, NO_INSIGHTS } from './advice/insights.ts';
export { describeRelaxation } from './advice/left-out.ts';
export { describeMove, describeMoves, describeShopChange } from './advice/move-sentences.ts';
export { type Chunks, PLAN_FILE_NAMES, PLAN_FILES, planFileMaker } from './files/plan-files.ts';
export { type PackedReport, packReport, type ReportData, unpackReport } from './files/report-data.ts';
export { reportChunks, reportFile } from './files/report-file.ts';
export { type DispatchRow, dispatchRows, OUTSIDE, peopleOn, startSide } from './lists/dispatch.ts';
export { hasExtraColumns } from './lists/extra-columns.ts';
export { groupRows, headcountName } from './lists/group-rows.ts';
export type { List, ListCell } from './lists/list.ts';
export { ownLists } from './lists/own-lists.ts';
export { type Roster, ROSTER_KEY, rosterOf, type RosterWeek } from './lists/roster.ts';
export { type ShiftCrew, shiftCrews, shiftsWorked } from './lists/shift-crews.ts';
export { shopLists } from './lists/shop-lists.ts';
export { describeAllocation, needsNobody } from './plan/allocation-sentences.ts';
export { atBest, describeDetails, describeLateJobs, goalWords, worstJob } from './plan/answer.ts';
export { describeMissedLocks } from './plan/locks.ts';
export { describeCause } from './plan/plan-cause.ts';
export { progressWords } from './plan/progress.ts';
export { describeChangesOfStation, describeRosterGain } from './plan/roster.ts';
export {
  describeClock,
  describeFloating,
  describeJobLateness,
  describeLateness,
  undatedJobs,
} from './plan/sentences.ts';
export { describeSetAside } from './plan/set-aside.ts';
export { describeMainWait, describeStepWaits, tallyWaits } from './plan/waits.ts';
export { SCHEDULE_HEADS } from './sheets/schedule-sheet.ts';
export { dueText, timeFormat, type TimeFormat } from './time/time-format.ts';
