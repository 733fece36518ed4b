export { refusedKeys } from './accepts.ts';
export { bottleneckOfMachines } from './allocation/bottleneck.ts';
export { allocateClassic, leastAllocation } from './allocation/least-allocation.ts';
export { isExact, type PreparedShop, prepareShop, requireExact } from './allocation/prepared-shop.ts';
export { classicEngine } from './engine.ts';
export { classicRelaxation } from './relaxation.ts';
export { Elite } from './strategy/elite.ts';
export { CLASSIC_TASKS } from './strategy/task.ts';
