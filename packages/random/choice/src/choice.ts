import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { below, checkItems } from '@variates/random-base/internal';

/**
 * Draws one item, each as likely as any other.
 *
 * @param items - An array or typed array.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns The item.
 * @throws RangeError if there are no items.
 * @see sample, weighted
 *
 * @example
 * ```ts
 * choice(['rock', 'paper', 'scissors'], createRng(42)); // => 'paper'
 * ```
 */
export function choice<T>(items: ArrayLike<T>, rng?: Uniform01): T {
  const length = checkItems('choice', items, 1);
  return items[below(resolveSource('choice', rng), length)];
}
