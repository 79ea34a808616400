/** Any source of uniform numbers on [0, 1), such as `Math.random` or an {@link Rng}. */
export type Uniform01 = () => number;

/** A seed of the default generator. Seeds of different types are different seeds. */
export type Seed = number | bigint | string | ArrayLike<number>;

/** A seed that NumPy takes: an integer >= 0 of any size, or an array of them. */
export type NumpySeed = number | bigint | ArrayLike<number | bigint>;

/** A generator's whole state, seed included. */
export type StateArray = Uint32Array | Int32Array;

/** Where a generator starts. */
export interface RngOptions<S = Seed> {
  /** Without a seed or a state, the generator is seeded from `crypto`. */
  seed?: S;
  /** A saved state. It takes precedence over `seed`. */
  state?: StateArray;
  /** With `false` the generator works on `state` itself, so all that are given that array draw from one stream. */
  copy?: boolean;
}

/** What `JSON.stringify` saves of a generator, and `restoreRng` reads. */
export interface RngJson {
  type: 'PRNG';
  name: string;
  /** Absent from stdlib's JSON and from `randu`'s, as is `checksum`. */
  version?: number;
  state: { type: 'Uint32Array' | 'Int32Array'; data: number[] };
  checksum?: number;
  params: never[];
}

/** A seeded generator. Calling it gives a uniform number on [0, 1). */
export interface Rng<S = Seed, State extends StateArray = Uint32Array> {
  (): number;
  /** A uniform integer on [0, 2^32). */
  uint32(): number;
  /**
   * Fills `out` with the numbers that single calls would give: `uint32()` for a `Uint32Array`, and otherwise
   * uniforms on [0, 1). In a `Float32Array`, a number that would round to 1 becomes the float below it.
   */
  fill<T extends Float64Array | Float32Array | Uint32Array | number[]>(out: T): T;
  /** A new generator that depends on this one's seed and on `key` alone, not on what has been drawn. */
  substream(key: number | string): this;
  /** A generator at the same position that goes on by itself. */
  clone(): this;
  /** Reading gives a copy of the state; assigning moves the generator to that state. */
  state: State;
  /** A seed that starts this stream again. */
  readonly seed: S;
  /** The number of elements in `seed`; 1 for a number. */
  readonly seedLength: number;
  /** The number of elements in `state`. */
  readonly stateLength: number;
  /** The size of `state` in bytes. */
  readonly byteLength: number;
  /** The form that `restoreRng` reads. */
  toJSON(): RngJson;
}

/** A generator whose algorithm has an integer output of its own. */
export interface RawRng<State extends StateArray> extends Rng<number | State, State> {
  /** The algorithm's next integer. */
  raw(): number;
}

/** The view of a generator that a distribution's sampler is given. */
export interface RandomSource {
  /** A uniform number on [0, 1). */
  next(): number;
  /** A uniform number on (0, 1), safe to take the logarithm of or to divide by. */
  open(): number;
  /** A uniform integer on [0, 2^32). */
  uint32(): number;
  /** Fills `out` with the numbers that `next` would give. */
  fill(out: Float64Array): void;
}

/** The members by which stdlib's generators and streams show their state. */
export interface StdlibMembers<State extends StateArray = StateArray> {
  /** The seed, always as an array. */
  readonly seed: State;
  readonly seedLength: number;
  /** Reading gives a copy of the state; assigning moves the generator to that state. */
  state: State;
  readonly stateLength: number;
  /** The size of `state` in bytes. */
  readonly byteLength: number;
}
