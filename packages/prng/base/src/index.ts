/**
 * The `Rng` shape that every Variates generator has, and the types around it.
 *
 * @packageDocumentation
 */
export type { RandomSource, Rng, RngJson, RngOptions, Seed, StateArray, Uniform01 } from './types.ts';
