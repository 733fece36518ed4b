import { parentPort } from 'node:worker_threads';
import type { Sample } from './design.ts';
import { runSample } from './run-sample.ts';

parentPort?.on('message', (sample: Sample) => parentPort?.postMessage(runSample(sample)));
