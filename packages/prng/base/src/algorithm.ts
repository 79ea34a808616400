import type { StateArray } from './types.ts';

/** A generator's rules, as functions of its state array. `createGenerator` makes an `Rng` of them. */
export interface Algorithm<S, State extends StateArray> {
  /** The name in JSON and in error messages. */
  readonly name: string;
  /** The first state for a seed, which it must check. `undefined` asks for a seed from `entropy`. */
  start(seed: unknown): State;
  /** Returns its argument if that is a sound state of this generator, and throws otherwise. */
  check(state: unknown): State;
  /** The seed that a state records. */
  seed(state: State): S;
  /** The first state of a substream. */
  spawn(state: State, key: number | string): State;
  /** Advances the state and returns a uniform on [0, 1). */
  next(state: State): number;
  /** Advances the state and returns 32 bits. Without it, they are the top bits of `next`. */
  uint32?(state: State): number;
  /** Advances the state and returns the algorithm's own integer. */
  raw?(state: State): number;
  /** A faster way to fill `out` from `next`. */
  fill?(state: State, out: Float64Array): void;
  /** Undoes `count` calls of `next`. An algorithm with this and `fill`, and no `uint32`, is read a block at a time. */
  rewind?(state: State, count: number): void;
  /** Brings the state's checksum up to date before a user can see it. */
  seal?(state: State): void;
}
