export { groupRows, headcountName } from './group-rows.ts';
export {
  describeBottleneck,
  describeFloating,
  describeLateJobs,
  describeLateness,
  describeProof,
  describeResult,
} from './sentences.ts';
export { type TimeFormat, timeFormat } from './time-format.ts';
export { PLAN_FILES, secondsToMakeFiles } from './plan-files.ts';
export { describeChanges, describeExtraMachine, describeSpare, describeStep } from './advice-sentences.ts';
export { insightsOf } from './insights.ts';
export type { ReportData } from './report-data.ts';
export { reportFile } from './report-file.ts';
