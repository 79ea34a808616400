import { shuffleBack, weightedIndex } from '@variates/compat-base/internal';
import { checkNumber, type Domain, integersBetween, REAL, wrongType } from '@variates/util-check';
import { createRNG, type SeedOptions } from './create.ts';
import { MathRandomRNG, type RNG, type SeedOrRNG } from './generators.ts';
import { sparseFisherYates } from './helpers.ts';
import { addPatch, isPatchOf, removePatch } from './patch.ts';
import { Samplers } from './samplers.ts';

const WHOLE: Domain = { text: 'an integer', lo: -1.7976931348623157e308, hi: 1.7976931348623157e308, integer: true };

/** One end alone is the upper one. */
function ends(caller: string, domain: Domain, min?: number, max?: number): [number, number] {
  if (max === undefined) return [0, checkNumber(caller, 'max', min ?? 1, domain)];
  return [checkNumber(caller, 'min', min ?? 0, domain), checkNumber(caller, 'max', max, domain)];
}

function checkList<T>(caller: string, array: readonly T[]): readonly T[] {
  if (Array.isArray(array)) return array;
  throw wrongType(caller, 'array', 'an array', array);
}

/**
 * A generator, with draws and samplers over it.
 *
 * @remarks
 * Besides the members below, these return samplers: `normal(mu, sigma)`, `logNormal(mu, sigma)`, `bernoulli(p)`,
 * `binomial(n, p)`, `geometric(p)`, `poisson(lambda)`, `exponential(lambda)`, `irwinHall(n)`, `bates(n)`,
 * `pareto(alpha)` and `weibull(lambda, k)`. So do these, with the parameters of the native classes: `chiSquared(k)`,
 * `cauchy(x0, gamma)`, `fischerF(d1, d2)`, `studentT(nu)`, `negativeBinomial(r, p)`, `gamma(alpha, beta)`,
 * `hyperExponential(phases)`, `beta(alpha, beta)` and `laplace(mu, b)`.
 *
 * @param seedOrRNG - A seed, a function or an `RNG`.
 * @param options - As for `createRNG`.
 */
export class Random extends Samplers {
  private generator: RNG;

  constructor(seedOrRNG: SeedOrRNG = new MathRandomRNG(), options?: SeedOptions) {
    super();
    this.generator = createRNG(seedOrRNG, options);
  }

  /** The generator in use. */
  get rng(): RNG {
    return this.generator;
  }

  /** A new instance over the given seed or generator, or else over a clone of this one's. */
  clone(seedOrRNG: SeedOrRNG = this.generator.clone(), options?: SeedOptions): Random {
    return new Random(seedOrRNG, options);
  }

  /** Changes the generator, also for the samplers already made. */
  use(seedOrRNG: SeedOrRNG, options?: SeedOptions): void {
    this.generator = isPatchOf(this, seedOrRNG) ? new MathRandomRNG() : createRNG(seedOrRNG, options);
  }

  /** Makes `Math.random` draw from this instance. */
  patch(): void {
    addPatch(this, this.source);
  }

  /** Undoes `patch`. */
  unpatch(): void {
    removePatch(this);
  }

  /** A number on [0, 1). */
  next(): number {
    return this.generator.next();
  }

  /** A number on [min, max), by default [0, 1). One argument is `max`. */
  float(min?: number, max?: number): number {
    return this.uniform(min, max)();
  }

  /** An integer on [min, max], by default [0, 1]. One argument is `max`. */
  int(min?: number, max?: number): number {
    return this.uniformInt(min, max)();
  }

  /** The same as `int`. */
  integer(min?: number, max?: number): number {
    return this.int(min, max);
  }

  /** True or false. */
  boolean(): boolean {
    return this.next() >= 0.5;
  }

  /** The same as `boolean`. */
  bool(): boolean {
    return this.boolean();
  }

  /** A sampler of `float`. */
  uniform(min?: number, max?: number): () => number {
    const [lo, hi] = ends('Random.uniform', REAL, min, max);
    return () => this.next() * (hi - lo) + lo;
  }

  /** A sampler of `int`. */
  uniformInt(min?: number, max?: number): () => number {
    const [lo, hi] = ends('Random.uniformInt', WHOLE, min, max);
    return () => Math.floor(this.next() * (hi - lo + 1) + lo);
  }

  /** A sampler of `boolean`. */
  uniformBoolean(): () => boolean {
    return () => this.boolean();
  }

  /** One item, in proportion to its weight if there are weights; undefined if there is none. */
  choice<T>(array: readonly T[], weights?: readonly number[]): T | undefined {
    const { length } = checkList('Random.choice', array);
    if (length === 0) return undefined;
    if (!weights) return array[Math.floor(this.next() * length)];
    return array[weightedIndex('Random.choice', weights, length, this.source, 'lower')];
  }

  /** `k` items without replacement. */
  sample<T>(array: readonly T[], k: number): T[] {
    return this.sampler(array, k)();
  }

  /** A sampler of `sample`. */
  sampler<T>(array: readonly T[], k: number): () => T[] {
    checkNumber('Random.sample', 'k', k, integersBetween(0, checkList('Random.sample', array).length));
    return () => sparseFisherYates(this.generator, array, k);
  }

  /** A copy in random order. */
  shuffle<T>(array: readonly T[]): T[] {
    return this.shuffler(array)();
  }

  /** A sampler of `shuffle`. */
  shuffler<T>(array: readonly T[]): () => T[] {
    const deck = Array.from(checkList('Random.shuffle', array));
    return () => {
      shuffleBack(deck, this.source);
      return deck.slice();
    };
  }
}
