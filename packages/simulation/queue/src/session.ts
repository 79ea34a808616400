import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { Chunk, ChunkResult, Run, Session } from '@variates/simulation-base';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { addressOf } from './connection.ts';
import { listeners, pack, PREFIX, resultChannel, sweep, type Task, unpack, workerChannel } from './protocol.ts';

/** Milliseconds between looks at the workers. */
const WATCH = 250;

interface Waiter {
  resolve(result: ChunkResult): void;
  reject(error: Error): void;
}

/** One run on a queue. It ends with an error if Redis or all the workers are gone. */
export class QueueSession implements Session {
  width: number = 16;
  private readonly id: string = randomUUID();
  private readonly model: string;
  private readonly input: string;
  private readonly client: Redis;
  private readonly subscriber: Redis;
  private readonly timeout: number;
  private readonly jobs: Queue<Task>;
  private readonly waiting: Map<number, Waiter> = new Map();
  private failure: Error | undefined = undefined;

  constructor({ model, seed, params }: Run, client: Redis, subscriber: Redis, timeout: number) {
    this.model = model;
    this.input = pack({ seed, params });
    this.client = client;
    this.subscriber = subscriber;
    this.timeout = timeout;
    this.jobs = new Queue<Task>(model, { connection: client, prefix: PREFIX, streams: { events: { maxLen: 100 } } });
    this.jobs.on('error', (error) => this.lost(error));
    for (const connection of [client, subscriber])
      connection.on('end', () => this.lost(new Error('the connection closed')));
    subscriber.on('message', (_, message) => this.receive(message));
  }

  async start(): Promise<void> {
    await this.subscriber.subscribe(resultChannel(this.id));
    this.watch().catch((error: Error) => this.lost(error));
  }

  run(chunk: Chunk): Promise<ChunkResult> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.set(chunk.index, { resolve, reject });
      const options = { jobId: `${this.id}-${chunk.index}`, removeOnComplete: true, removeOnFail: true };
      this.jobs
        .add('chunk', { ...chunk, run: this.id, input: this.input }, options)
        .catch((error: Error) => this.lost(error));
    });
  }

  async close(): Promise<void> {
    this.fail(new Error('simulate: the run has ended'));
    this.subscriber.disconnect();
    try {
      await this.removeJobs();
      await sweep(this.client, this.model);
    } catch {
      // Redis is gone. If it comes back with the jobs, the workers drop them, since nobody listens for their results.
    } finally {
      await this.jobs.close();
      this.client.disconnect();
    }
  }

  /** A chunk that was delivered twice finds no waiter the second time. */
  private receive(message: string): void {
    try {
      const { index, result } = unpack(message) as { index: number; result: ChunkResult };
      this.waiting.get(index)?.resolve(result);
      this.waiting.delete(index);
    } catch (cause) {
      this.fail(
        new Error("simulate: a worker's result cannot be read; run the workers on this version of Node", { cause }),
      );
    }
  }

  private async watch(): Promise<void> {
    for (let seen = Date.now(); this.failure === undefined; await delay(WATCH, undefined, { ref: false })) {
      const workers = await listeners(this.client, workerChannel(this.client, this.model));
      this.width = Math.max(16, 4 * workers);
      if (workers > 0) seen = Date.now();
      else if (Date.now() - seen > this.timeout) {
        this.fail(
          new Error(
            `simulate: no worker with the model "${this.model}" has been at ${addressOf(this.client.options)} for ${this.timeout} ms`,
          ),
        );
      }
    }
  }

  /** A job that a worker holds goes when the worker sees that the run has ended, or when its lock expires. */
  private async removeJobs(): Promise<void> {
    for (const deadline = Date.now() + this.timeout; Date.now() < deadline; await delay(20)) {
      const ids = (await this.jobs.getRanges(['waiting', 'active'])).filter((id) => id.startsWith(this.id));
      if (ids.length === 0) return;
      await Promise.all(ids.map((id) => this.jobs.remove(id)));
    }
  }

  private lost(cause: Error): void {
    this.fail(new Error(`simulate: lost Redis at ${addressOf(this.client.options)}: ${cause.message}`, { cause }));
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.values()) reject(this.failure);
    this.waiting.clear();
  }
}
