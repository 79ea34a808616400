import type { RawRng, RngOptions, StateArray } from '@variates/prng-base';
import { minstd } from '@variates/prng-minstd';
import { minstdShuffle } from '@variates/prng-minstd-shuffle';
import { mt19937 } from '@variates/prng-mt19937';
import { checkChoice, isArrayLike } from '@variates/util-check';
import type { RanduName, RanduOptions } from './types.ts';

/** One of stdlib's generators. */
export interface Kind {
  create(options: RngOptions<number | ArrayLike<number>>): RawRng<StateArray>;
  /** The range of the integer output. */
  readonly min: number;
  readonly max: number;
  /** The largest uniform. */
  readonly top: number;
}

export const KINDS: Record<RanduName, Kind> = {
  mt19937: { create: mt19937, min: 0, max: 4294967295, top: 0.9999999999999999 },
  minstd: { create: minstd, min: 1, max: 2147483646, top: 0.9999999995343387 },
  'minstd-shuffle': { create: minstdShuffle, min: 1, max: 2147483646, top: 0.9999999995343387 },
};

/** The named generator, seeded as in stdlib, where [k] is k. */
export function stdlibGenerator(caller: string, options: RanduOptions): RawRng<StateArray> {
  const { name = 'mt19937', seed: given, ...rest } = options;
  const { create } = KINDS[checkChoice(caller, 'name', name, Object.keys(KINDS) as RanduName[])];
  const seed = isArrayLike(given) && given.length === 1 ? given[0] : given;
  return create({ ...rest, seed });
}
