import type { Rng, RngJson, RngOptions, StateArray, StdlibMembers } from '@variates/prng-base';

/** The generators that can stand behind `randu`. */
export type RanduName = 'mt19937' | 'minstd' | 'minstd-shuffle';

/** Which generator `randu.factory` uses, and where it starts. */
export interface RanduOptions extends RngOptions<number | ArrayLike<number>> {
  /** 'mt19937' by default. */
  name?: RanduName;
}

/** A function with the members of a stdlib generator. */
export interface StdlibGenerator extends StdlibMembers {
  (): number;
  readonly NAME: string;
  /** The smallest number that a call can give. */
  readonly MIN: number;
  /** The largest number that a call can give. */
  readonly MAX: number;
  /** stdlib's JSON form, which `restoreRng` reads too. */
  toJSON(): RngJson;
}

/** A generator of uniform numbers on [0, 1) with both stdlib's members and those of an `Rng`. */
export interface RanduGenerator extends Rng<StateArray, StateArray>, Pick<StdlibGenerator, 'NAME' | 'MIN' | 'MAX'> {
  /** The generator underneath. A call gives its own integer, and `normalized()` a uniform. */
  readonly PRNG: StdlibGenerator & { readonly normalized: StdlibGenerator };
}

/** The type of `randu`. */
export interface Randu extends RanduGenerator {
  /** Creates another generator. */
  factory(options?: RanduOptions): RanduGenerator;
}
