import { createRng } from '@variates/prng-default';
import { SimulationError } from '@variates/simulation-base';
import { simulate } from '@variates/simulation-simulate';
import { threads } from '@variates/simulation-threads';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import walk from './models/walk.mjs';

const model = new URL('models/walk.mjs', import.meta.url);
const inline = (code) => `data:text/javascript,export default ${encodeURIComponent(code)}`;

describe('simulate', () => {
  test('gives the moments of the trials of each substream', async () => {
    const squares = [];
    for (let chunk = 0; squares.length < 1001; chunk++) {
      const rng = createRng('s').substream(chunk);
      for (let i = 0; i < 4 && squares.length < 1001; i++) squares.push(walk(rng).square);
    }
    const mean = squares.reduce((a, b) => a + b) / 1001;
    const variance = squares.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 1000;
    const { square } = await simulate({ model, trials: 1001, seed: 's' });
    expect(square.count).toBe(1001);
    expectClose(square.mean, mean, 1e-13);
    expectClose(square.standardError, Math.sqrt(variance / 1001), 1e-13);
  });

  test('gives the same bits in process and on 1, 2 and 3 threads', async () => {
    const run = async (executor) =>
      JSON.stringify(await simulate({ model, params: { steps: 6 }, trials: 30_001, seed: 7n, executor }));
    const expected = await run(undefined);
    expect(Object.keys(JSON.parse(expected))).toEqual(['position', 'square', 'excess']);
    for (const workers of [1, 2, 3]) expect(await run(threads({ workers }))).toBe(expected);
  });

  test('gives each chunk its own parameters', async () => {
    const params = { calls: 0 };
    const { value } = await simulate({ model: inline('(rng, p) => ++p.calls'), params, trials: 512, seed: 0 });
    expect([value.max, params.calls]).toEqual([2, 0]);
  });

  test('reports progress up to the last trial', async () => {
    const seen = [];
    await simulate({ model, trials: 1001, seed: 1, onProgress: ({ completed }) => seen.push(completed) });
    expect(seen).toEqual([...Array.from({ length: 250 }, (_, i) => 4 * i + 4), 1001]);
  });

  describe.each([
    ['in process', undefined],
    ['on threads', threads({ workers: 2 })],
  ])('%s', (_, executor) => {
    test("stops at a model's first failure, and says how to reproduce it", async () => {
      const params = { failAbove: 1.7 };
      const error = await simulate({ model, params, trials: 1e6, seed: 42, executor }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(SimulationError);
      expect(error.message).toBe(
        `simulate: the model failed in trial ${error.trial} of chunk ${error.chunk} with seed 42: walked off the edge`,
      );
      expect(error.cause.name).toBe('RangeError');
      const rng = createRng(error.seed).substream(error.chunk);
      for (let i = 0; i < error.trial; i++) walk(rng, params);
      expect(() => walk(rng, params)).toThrow('walked off the edge');
    });

    test('aborts in the middle of a chunk', async () => {
      const run = simulate({ model, params: { busy: 1 }, trials: 1e12, executor, signal: AbortSignal.timeout(150) });
      await expect(run).rejects.toMatchObject({ name: 'TimeoutError' });
    });

    test('refuses a module that is no model', async () => {
      await expect(simulate({ model: inline('3'), trials: 1, executor })).rejects.toThrow(
        /default export .* must be a function, got 3/,
      );
    });
  });

  test.each([
    [{ trials: 0 }, /trials must be a safe integer >= 1, got 0/],
    [{ model: './walk.mjs' }, /model must be an absolute URL/],
    [{ model: walk }, /model must be the URL of a module/],
    [{ seed: NaN }, /seed must be a finite number/],
    [{ sead: 1 }, /an option must be .* got "sead"/],
    [{ params: { f: [walk] } }, /params.f.0 must be data/],
    [{ params: { law: new (class Law {})() } }, /params.law must be plain data, got an instance of Law/],
    [{ model: inline('() => ({ a: true })') }, /the output "a" must be a number, got true/],
    [{ model: inline('async () => 1') }, /must be a number or an object of numbers, got Promise/],
    [{ signal: AbortSignal.abort() }, /aborted/],
  ])('refuses %o', async (options, message) => {
    await expect(simulate({ model, trials: 10, ...options })).rejects.toThrow(message);
  });
});
