// What the apps use. The published library is `library.ts`.
export { nodeHost } from './host.ts';
export { allocate, plan } from './operations.ts';
export { readInput, readShop } from './read-files.ts';
export { prepareOutputs, writeAll, writeAtomically } from './write-files.ts';
