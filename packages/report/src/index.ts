export {
  describeChanges,
  describeCurveEnd,
  describeExtraMachine,
  describeSpare,
  describeStep,
} from './advice-sentences.ts';
export { causeOf, describeAllocationBound, describeCause } from './cause.ts';
export { groupRows, headcountName } from './group-rows.ts';
export { insightsOf } from './insights.ts';
export { PLAN_FILES, secondsToMakeFiles } from './plan-files.ts';
export type { ReportData } from './report-data.ts';
export { reportFile } from './report-file.ts';
export { describeFloating, describeLateJobs, describeLateness, describeProof, describeResult } from './sentences.ts';
export { describeSetAside } from './set-aside.ts';
export { type TimeFormat, timeFormat } from './time-format.ts';
