export { groupRows, headcountName } from './group-rows.ts';
export { describeBottleneck, describeLateJobs, describeLateness, describeProof, describeResult } from './sentences.ts';
export { type TimeFormat, timeFormat } from './time-format.ts';
export { PLAN_FILES, secondsToMakeFiles } from './plan-files.ts';
