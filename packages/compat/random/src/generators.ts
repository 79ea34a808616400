import { checkSource } from '@variates/compat-base/internal';
import { arc4 } from '@variates/prng-arc4';
import type { Rng } from '@variates/prng-base';
import { unpatchedRandom } from './patch.ts';

/** A function that returns numbers on [0, 1). */
export type RNGFn = () => number;
export type Seed = number | string;
export type SeedOrRNG = Seed | RNGFn | RNG;

/** The base class of plug-in generators. */
export abstract class RNG {
  /** The name of the algorithm. */
  abstract get name(): string;
  /** A number on [0, 1). */
  abstract next(): number;
  /** A generator that goes on from the same place. */
  abstract clone(): RNG;
}

/** A generator that calls a function. Its clones share that function. */
export class FunctionRNG extends RNG {
  private readonly source: RNGFn;

  constructor(source: RNGFn) {
    super();
    this.source = checkSource('FunctionRNG', 'source', source);
  }

  get name(): string {
    return this.source.name || 'function';
  }

  next(): number {
    return this.source();
  }

  clone(): FunctionRNG {
    return new FunctionRNG(this.source);
  }
}

/** The generator behind `Math.random`, whether or not `patch` has replaced that. */
export class MathRandomRNG extends RNG {
  get name(): string {
    return 'Math.random';
  }

  next(): number {
    return unpatchedRandom()();
  }

  clone(): MathRandomRNG {
    return new MathRandomRNG();
  }
}

/** The generator of seedrandom, keyed with the text of the seed. */
export class ARC4RNG extends RNG {
  private source: Rng;

  constructor(seed?: Seed) {
    super();
    this.source = arc4(seed === undefined ? seed : String(seed));
  }

  get name(): string {
    return 'arc4';
  }

  next(): number {
    return this.source();
  }

  clone(): ARC4RNG {
    const copy = new ARC4RNG('');
    copy.source = this.source.clone();
    return copy;
  }
}
