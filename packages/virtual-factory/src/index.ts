export { VirtualFactory } from './iteration.ts';
export { Simulation } from './simulation.ts';
