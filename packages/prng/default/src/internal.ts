import type { Rng, Uniform01 } from '@variates/prng-base';
import { type Source, sourceOf } from '@variates/prng-base/internal';
import { createRng } from './default.ts';

let shared: Rng | undefined;

/** The source for an optional `rng` argument: without one, that of a shared generator seeded from `crypto`. */
export function resolveSource(caller: string, rng: Uniform01 | undefined): Source {
  return sourceOf(caller, rng === undefined ? (shared ??= createRng()) : rng);
}
