import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';

/**
 * Draws -1 or 1, with equal probability.
 *
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns -1 or 1.
 * @see bool
 *
 * @example
 * ```ts
 * sign(() => 0.25); // => -1
 * Math.abs(sign()); // => 1
 * ```
 */
export function sign(rng?: Uniform01): number {
  return resolveSource('sign', rng).next() < 0.5 ? -1 : 1;
}
