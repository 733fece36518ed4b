// What the apps use. The published library is `library.ts`.
export { asFlag } from './flags.ts';
export { quickGzip } from './gzip.ts';
export { nodeHost } from './host.ts';
export { allocate, plan } from './operations.ts';
export { mappingBeside, openFiles, publicPart, type ReadOptions, readShop } from './read-files.ts';
export { readInput } from './read-input.ts';
export { type Inputs, type Output, prepareOutputs, writeAll, writeAtomically, writeOutput } from './write-files.ts';
