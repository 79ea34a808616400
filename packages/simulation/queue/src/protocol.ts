// What a run and its workers agree on. Each model has one BullMQ queue of chunks. Results come back on a channel of the
// run, and listening on a channel is also how each side knows that the other is alive, which needs no keys.
import { deserialize, serialize } from 'node:v8';
import type { Chunk } from '@variates/simulation-base';
import { wrongValue } from '@variates/util-check';
import type { Redis } from 'ioredis';

/** The prefix of every key and channel. Its number is the version of this protocol. */
export const PREFIX = 'variates-1';

/** A job. It names no code: the queue that holds it says which model it is for. */
export interface Task extends Chunk {
  run: string;
  /** The seed and the parameters, packed. */
  input: string;
}

// Channels, unlike keys, are shared by the databases of a server.
export const resultChannel = (run: string): string => `${PREFIX}:run:${run}`;
export const workerChannel = (client: Redis, model: string): string =>
  `${PREFIX}:workers:${client.options.db ?? 0}:${model}`;

/** The structured clone format, which unlike JSON keeps NaN, -0, bigints and typed arrays. */
export const pack = (value: unknown): string => serialize(value).toString('base64');
export const unpack = (text: string): unknown => deserialize(Buffer.from(text, 'base64'));

export function checkName(caller: string, model: string): string {
  if (/^\w[\w.-]{0,99}$/.test(model)) return model;
  throw wrongValue(caller, 'the name of a model on a queue', "up to 100 letters, digits, '_', '.' and '-'", model);
}

export async function listeners(client: Redis, channel: string): Promise<number> {
  const [, count] = (await client.pubsub('NUMSUB', channel)) as [string, number];
  return count;
}

const SWEEP = "if redis.call('EXISTS', KEYS[1], KEYS[2], KEYS[3]) == 0 then redis.call('DEL', unpack(KEYS, 4)) end";

/** Deletes BullMQ's own records of a queue if it has no jobs. It makes them again when needed. */
export async function sweep(client: Redis, model: string): Promise<void> {
  const keys = ['wait', 'active', 'paused', 'id', 'meta', 'events', 'marker', 'stalled', 'stalled-check'].map(
    (key) => `${PREFIX}:${model}:${key}`,
  );
  await client.eval(SWEEP, keys.length, ...keys);
}
