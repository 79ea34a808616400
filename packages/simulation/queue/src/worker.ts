import type { Model, Run } from '@variates/simulation-base';
import { loadModel, portable, runChunk } from '@variates/simulation-base/internal';
import { checkNumber, checkOptions, integersBetween, wrongType, wrongValue } from '@variates/util-check';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { connect, type Connection, redisOptions } from './connection.ts';
import {
  checkName,
  listeners,
  pack,
  PREFIX,
  resultChannel,
  sweep,
  type Task,
  unpack,
  workerChannel,
} from './protocol.ts';

export interface WorkerOptions {
  connection: Connection;
  /** The URL of each model's module, by the name that runs give. */
  models: Record<string, URL | string>;
  /** After how many milliseconds of silence this worker's chunk goes to another; 5,000 by default. */
  lease?: number;
  /** Told of faults that the worker outlives, such as a break in the connection. */
  onError?: (error: Error) => void;
}

export interface RunningWorker {
  /** Finishes the chunks in hand, and disconnects. */
  close(): Promise<void>;
}

const CALLER = 'startWorker';
const CONNECT_TIMEOUT = 10_000;
/** Milliseconds between checks that a run still wants its chunk. */
const WATCH = 200;

/** Runs a chunk and publishes the result, unless its run ends first. */
async function work(client: Redis, name: string, model: Model, task: Task): Promise<void> {
  const channel = resultChannel(task.run);
  if ((await listeners(client, channel)) === 0) return;
  const stop = new AbortController();
  const watch = setInterval(
    () =>
      listeners(client, channel).then(
        (count) => count > 0 || stop.abort(),
        () => {},
      ),
    WATCH,
  );
  const attempt = async (): Promise<unknown> => {
    const { seed, params } = unpack(task.input) as Run;
    return portable(await runChunk(model, { model: name, seed, params }, task, stop.signal));
  };
  const result = await attempt().catch((error: unknown) => portable({ trial: 0, error }));
  clearInterval(watch);
  if (!stop.signal.aborted) await client.publish(channel, pack({ index: task.index, result }));
}

/**
 * Starts a worker that runs chunks of the given models, and of no others, until it is closed.
 *
 * @remarks
 * It uses one processor, so start one for each. It reconnects if Redis restarts.
 *
 * @param options - `connection` as for `queue`; `models`, the URL of each model's module by name; `lease`, the
 * milliseconds of silence after which its chunk goes to another worker (5,000); and `onError`.
 * @returns The worker, with a `close` method.
 * @see queue
 */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  checkOptions(CALLER, options);
  const { connection, models, lease = 5000, onError = (): void => {} } = options;
  const server = { ...redisOptions(CALLER, connection), maxRetriesPerRequest: null };
  checkNumber(CALLER, 'lease', lease, integersBetween(100, 2 ** 31 - 1));
  if (typeof models !== 'object' || models === null)
    throw wrongType(CALLER, 'models', 'an object of URLs by name', models);
  const names = Object.keys(models).map((name) => checkName(CALLER, name));
  if (names.length === 0) throw wrongValue(CALLER, 'the number of models', 'at least 1', 0);
  const loaded = await Promise.all(names.map((name) => loadModel(CALLER, String(models[name]))));

  const client = await connect(CALLER, server, CONNECT_TIMEOUT);
  const presence = client.duplicate().on('error', onError);
  const settings = {
    connection: client,
    prefix: PREFIX,
    lockDuration: lease,
    stalledInterval: lease,
    maxStalledCount: 2 ** 31 - 1,
  };
  const tidy = (name: string): Promise<void> => sweep(client, name).catch(onError);
  const workers = names.map((name, i) =>
    new Worker<Task>(name, (job) => work(client, name, loaded[i], job.data), settings)
      .on('error', onError)
      .on('drained', () => void tidy(name)),
  );
  await presence.subscribe(...names.map((name) => workerChannel(client, name)));

  return {
    async close(): Promise<void> {
      presence.disconnect();
      const reachable = client.status === 'ready';
      await Promise.all(workers.map((worker) => worker.close(!reachable)));
      if (reachable) await Promise.all(names.map(tidy));
      client.disconnect();
    },
  };
}
