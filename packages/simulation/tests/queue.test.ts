import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { queue, startWorker } from '@variates/simulation-queue';
import { simulate } from '@variates/simulation-simulate';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PREFIX } from '../queue/src/protocol.ts';

const model = new URL('models/walk.mjs', import.meta.url);
const WORKER = fileURLToPath(new URL('../queue/dist/main.js', import.meta.url));
const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) process.stderr.write('Skipped the queue tests, since redis-server is not installed.\n');

async function listen() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

/** Resolves with a child process once it has printed `ready`. */
function launch(command, args, ready) {
  const child = spawn(command, args);
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => ready.test((output += text)) && resolve(child));
    child.on('exit', () => reject(new Error(output)));
  });
}

async function stop(child, signal = 'SIGKILL') {
  if (child.exitCode === null && child.signalCode === null)
    await Promise.all([once(child, 'exit'), child.kill(signal)]);
  return child.exitCode;
}

async function startRedis() {
  const probe = await listen();
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const child = await launch('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], /Ready to accept/);
  return { child, connection: `redis://127.0.0.1:${port}` };
}

describe.runIf(hasRedis)('on a queue', () => {
  let server, connection, client, executor;
  const workerProcess = async () => {
    const child = await launch(
      process.execPath,
      [WORKER, '--redis', connection, '--lease', '400', `walk=${fileURLToPath(model)}`],
      /ready with walk/,
    );
    onTestFinished(() => stop(child));
    return child;
  };
  const localWorker = async () => {
    const worker = await startWorker({ connection, models: { walk: model } });
    onTestFinished(() => worker.close());
  };
  const text = async (options) => JSON.stringify(await simulate({ model: 'walk', seed: [1, 2], executor, ...options }));
  const inProcess = (options) => text({ ...options, model, executor: undefined });

  beforeAll(async () => {
    ({ child: server, connection } = await startRedis());
    client = new Redis(connection);
    executor = queue({ connection });
  });
  afterAll(async () => {
    client.disconnect();
    await stop(server);
  });
  afterEach(async () => {
    // A live worker renews one key of its own, which expires by itself.
    const keys = (await client.keys('*')).filter((key) => !key.endsWith(':stalled-check'));
    if (keys.length > 0) throw new Error(`The run left ${keys.join(', ')}`);
  });

  test('two workers give the bits of one process, also when one is killed in mid-run', async () => {
    const [first, second] = await Promise.all([workerProcess(), workerProcess()]);
    const plain = { trials: 50_001, params: { steps: 5, failAbove: Infinity } };
    expect(await text(plain)).toBe(await inProcess(plain));

    const onProgress = ({ completed }) => completed === 40 && first.kill('SIGKILL');
    expect(await text({ trials: 256, params: { busy: 4 }, onProgress })).toBe(await inProcess({ trials: 256 }));
    expect(first.signalCode).toBe('SIGKILL');
    expect(await stop(second, 'SIGTERM')).toBe(0);
    expect(await client.keys('*')).toEqual([]);
  });

  test('a chunk that is delivered twice counts once, and a job cannot name code', async () => {
    const jobs = new Queue('walk', { connection: client, prefix: PREFIX });
    const run = text({ trials: 1000 });
    await expect.poll(() => jobs.getWaitingCount()).toBeGreaterThan(8);
    for (const { data } of await jobs.getWaiting()) {
      await jobs.add(
        'chunk',
        { ...data, model: 'data:text/javascript,export default () => 1' },
        { removeOnComplete: true, lifo: true },
      );
    }
    await jobs.close();
    await localWorker();
    expect(await run).toBe(await inProcess({ trials: 1000 }));
  });

  test('concurrent runs keep apart', async () => {
    await localWorker();
    const runs = [{ trials: 40 }, { trials: 90, seed: 'other' }];
    expect(await Promise.all(runs.map(text))).toEqual(await Promise.all(runs.map(inProcess)));
  });

  test("a model's failure is the one that it has in process", async () => {
    await localWorker();
    const options = { trials: 1e6, params: { failAbove: 1.7 } };
    const { message } = await inProcess(options).catch((error) => error);
    await expect(text(options)).rejects.toMatchObject({ name: 'SimulationError', message });
  });

  test('an aborted run stops its worker in mid-chunk', async () => {
    await localWorker();
    await expect(text({ trials: 1e12, params: { busy: 1 }, signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test('a model that no worker has is an error', async () => {
    await localWorker();
    await expect(text({ model: 'other', trials: 100, executor: queue({ connection, timeout: 1000 }) })).rejects.toThrow(
      /no worker with the model "other"/,
    );
    await expect(text({ model, trials: 1 })).rejects.toThrow(/the name of a model on a queue/);
  });

  test('a Redis that dies or is down is an error that names it', async () => {
    const doomed = await startRedis();
    const run = () => text({ trials: 100, executor: queue({ connection: doomed.connection }) });
    const observer = new Redis(doomed.connection, { retryStrategy: null }).on('error', () => {});
    const outcome = run().catch((error) => error);
    await expect.poll(() => observer.dbsize()).toBeGreaterThan(5);
    await stop(doomed.child);
    expect((await outcome).message).toMatch(/lost Redis at 127.0.0.1:\d+/);
    await expect(run()).rejects.toThrow(/cannot use Redis at 127.0.0.1:\d+: .*ECONNREFUSED/);
  });
});

test('a server that never answers is an error in bounded time', async () => {
  const mute = await listen();
  onTestFinished(() => void mute.close());
  const executor = queue({ connection: { host: '127.0.0.1', port: mute.address().port }, timeout: 200 });
  await expect(simulate({ model: 'walk', trials: 1, executor })).rejects.toThrow(/cannot use Redis at/);
});

test.each([[undefined], [{}], [{ port: 1 }], [''], ['redis://'], ['http://host']])(
  'the connection %o names no server',
  (connection) => {
    expect(() => queue({ connection })).toThrow(/queue: connection must be/);
  },
);
