export { virtualFactory, type VirtualFactoryResult } from './iteration.ts';
export { Simulation } from './simulation.ts';
