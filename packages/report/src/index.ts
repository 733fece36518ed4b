export {
  describeChanges,
  describeCounting,
  describeCurveEnd,
  describeExtraMachine,
  describeSpare,
  describeStep,
} from './advice-sentences.ts';
export { describeAllocation } from './allocation-sentences.ts';
export { describeDetails, describeLateJobs, goalWords } from './answer.ts';
export { groupRows, headcountName } from './group-rows.ts';
export { insightsOf, NO_INSIGHTS } from './insights.ts';
export { describeMove, describeMoves, describeShopChange } from './move-sentences.ts';
export { describeCause, planCause } from './plan-cause.ts';
export { type Chunks, PLAN_FILE_NAMES, PLAN_FILES, planFileMaker } from './plan-files.ts';
export { progressWords } from './progress.ts';
export type { ReportData } from './report-data.ts';
export { reportChunks, reportFile } from './report-file.ts';
export { describeFloating, describeJobLateness, describeLateness } from './sentences.ts';
export { describeSetAside } from './set-aside.ts';
export { SCHEDULE_HEADS } from './sheets/schedule-sheet.ts';
export { shiftsWorked } from './shift-crews.ts';
export { dueText, type TimeFormat, timeFormat } from './time-format.ts';
export { mainWaitIn, type MainWaitOf } from './waits/job-waits.ts';
export { describeMainWait } from './waits/wait.ts';
export { peopleShare, weeklyLoads } from './weekly-loads.ts';
