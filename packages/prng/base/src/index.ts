/**
 * The `Rng` shape that every Variates generator has, and the types around it.
 *
 * @packageDocumentation
 */
export type {
  NumpySeed,
  RandomSource,
  RawRng,
  Rng,
  RngJson,
  RngOptions,
  Seed,
  StateArray,
  StdlibMembers,
  Uniform01,
} from './types.ts';
