import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { checkItems, shuffleFront } from '@variates/random-base/internal';
import { wrongType } from '@variates/util-check';

/**
 * Puts the items in random order, in place.
 *
 * @remarks
 * It is the Fisher-Yates shuffle with unbiased integers.
 *
 * @param items - An array or typed array, which is changed.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns `items`.
 * @throws TypeError if the array is frozen.
 * @see shuffled, permutation, sample
 *
 * @example
 * ```ts
 * const cards = ['a', 'b', 'c'];
 * shuffle(cards, () => 0.5); // => ['b', 'c', 'a']
 * cards; // => ['b', 'c', 'a']
 * ```
 */
export function shuffle<T extends { length: number; [index: number]: unknown }>(items: T, rng?: Uniform01): T {
  const length = checkItems('shuffle', items, 0);
  if (length > 0 && Object.isFrozen(items)) throw wrongType('shuffle', 'items', 'an array that is not frozen', items);
  shuffleFront(resolveSource('shuffle', rng), items, length);
  return items;
}
