export { constructSchedule } from './constructive.ts';
export { GroupBound, type GroupBounds, groupBounds } from './group-bound.ts';
export { pooledBound, pooledShop } from './pooling.ts';
export { tightenBound } from './refutation/refute.ts';
export { groupWorkloads, type Workload } from './workload.ts';
