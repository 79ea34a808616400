import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { between, checkRange } from '@variates/random-base/internal';
import { INTEGER } from '@variates/util-check';

/**
 * Draws an integer from `min` to `max`, both included.
 *
 * @remarks
 * Every integer is exactly as likely as any other, over the whole safe range, given a generator with 32 uniform bits.
 *
 * @param min - The smallest result, a safe integer.
 * @param max - The largest result, a safe integer.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns The integer.
 * @throws RangeError if a bound is not a safe integer, or `min` is above `max`.
 * @see fillInt, uniqueInts, float
 *
 * @example
 * ```ts
 * int(1, 6, createRng(42)); // => 3
 * int(1, 6, () => 0.99); // => 6
 * ```
 */
export function int(min: number, max: number, rng?: Uniform01): number {
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) checkRange('int', min, max, INTEGER);
  return between(resolveSource('int', rng), min, max);
}
