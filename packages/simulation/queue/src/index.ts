/**
 * Runs `simulate` on many machines, through BullMQ and Redis.
 *
 * @remarks
 * Start workers with `variates-worker --redis redis://HOST:PORT NAME=./model.js`, or with `startWorker`, and pass
 * `{ model: 'NAME', executor: queue({ connection }) }` to `simulate`.
 *
 * @packageDocumentation
 */
export type { Connection } from './connection.ts';
export { queue, type QueueOptions } from './queue.ts';
export { type RunningWorker, startWorker, type WorkerOptions } from './worker.ts';
