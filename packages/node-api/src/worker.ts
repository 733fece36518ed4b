import { parentPort } from 'node:worker_threads';
import { serveTasks } from '@shopcrew/planner';

parentPort?.on(
  'message',
  serveTasks(
    (result) => parentPort?.postMessage(result),
    () => performance.now(),
  ),
);
