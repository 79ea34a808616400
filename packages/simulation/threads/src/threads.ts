import { availableParallelism } from 'node:os';
import type { ChunkResult, Executor, Run, Session } from '@variates/simulation-base';
import { modelUrl } from '@variates/simulation-base/internal';
import { checkNumber, checkOptions, integersBetween } from '@variates/util-check';
import { Piscina } from 'piscina';
import { loaderFlags } from './flags.ts';

export interface ThreadsOptions {
  /** The number of threads; by default, one for each processor. */
  workers?: number;
}

/**
 * An executor for `simulate` that runs the trials on a pool of worker threads.
 *
 * @remarks
 * Each run starts its own pool and ends it, so there is nothing to close.
 *
 * @param options - `workers` is the number of threads, from 1 to 1024; by default, one for each processor.
 * @returns The executor.
 * @see simulate, queue
 *
 * @example
 * ```ts
 * const model = 'data:text/javascript,export default (rng) => rng()';
 * const here = await simulate({ model, trials: 1000, seed: 1 });
 * const pooled = await simulate({ model, trials: 1000, seed: 1, executor: threads({ workers: 2 }) });
 * pooled.value.mean === here.value.mean; // => true
 * ```
 */
export function threads(options: ThreadsOptions = {}): Executor {
  checkOptions('threads', options);
  const { workers = availableParallelism() } = options;
  checkNumber('threads', 'workers', workers, integersBetween(1, 1024));
  return {
    async open(run: Run): Promise<Session> {
      modelUrl('simulate', run.model);
      const filename = new URL('../dist/thread.js', import.meta.url).href;
      const pool = new Piscina({
        filename,
        execArgv: loaderFlags(process.execArgv),
        workerData: run,
        minThreads: workers,
        maxThreads: workers,
        recordTiming: false,
      });
      // A thread that dies between chunks would otherwise take the process down.
      let failure: unknown;
      pool.on('error', (error) => (failure ??= error));
      return {
        width: 4 * workers,
        run: (chunk): Promise<ChunkResult> => (failure === undefined ? pool.run(chunk) : Promise.reject(failure)),
        close: () => pool.destroy(),
      };
    },
  };
}
