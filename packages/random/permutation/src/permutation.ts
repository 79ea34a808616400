import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { LENGTH, shuffleFront } from '@variates/random-base/internal';
import { checkNumber } from '@variates/util-check';

/**
 * Draws the integers 0 to n - 1 in random order.
 *
 * @param n - How many, up to 2^26.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns A plain array.
 * @throws RangeError if `n` is not an integer in [0, 2^26].
 * @see shuffle, uniqueInts
 *
 * @example
 * ```ts
 * permutation(3, () => 0.5); // => [1, 2, 0]
 * ```
 */
export function permutation(n: number, rng?: Uniform01): number[] {
  checkNumber('permutation', 'n', n, LENGTH);
  const source = resolveSource('permutation', rng);
  const order: number[] = [];
  for (let i = 0; i < n; i++) order.push(i);
  shuffleFront(source, order, n);
  return order;
}
