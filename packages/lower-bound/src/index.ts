export { constructSchedule } from './constructive.ts';
export { GroupBound, type GroupBounds, groupBounds } from './group-bound.ts';
export { type GroupProblem, groupProblems } from './group-problem.ts';
export { tightenBound } from './refutation/refute.ts';
export { pooledBound, pooledShop } from './pooling.ts';
