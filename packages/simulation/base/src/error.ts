import type { Seed } from '@variates/prng-base';
import { show } from '@variates/util-check';

/** A model's failure, with what reproduces it. Its `cause` is what the model threw. */
export class SimulationError extends Error {
  override readonly name: string = 'SimulationError';
  /** The seed of the run. */
  readonly seed: Seed;
  /** The chunk, whose generator is `createRng(seed).substream(chunk)`. */
  readonly chunk: number;
  /** How many calls of the model on that generator came before the one that failed. */
  readonly trial: number;

  constructor(seed: Seed, chunk: number, trial: number, cause: unknown) {
    const seedText =
      typeof seed === 'object'
        ? `[${Array.from(seed).join(', ')}]`
        : typeof seed === 'string'
          ? JSON.stringify(seed)
          : show(seed);
    const reason = (cause as Partial<Error> | undefined)?.message ?? show(cause);
    super(`simulate: the model failed in trial ${trial} of chunk ${chunk} with seed ${seedText}: ${reason}`, { cause });
    this.seed = seed;
    this.chunk = chunk;
    this.trial = trial;
  }
}
