import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { AliasTable, checkItems, checkWeights } from '@variates/random-base/internal';

/**
 * Creates a function that draws items in proportion to their weights.
 *
 * @remarks
 * Building it takes O(n) and a draw O(1), by the alias method. Later changes to the arrays do not reach it.
 *
 * @param items - An array or typed array.
 * @param weights - A finite number >= 0 for each item. They need not sum to 1.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns A function that gives one item at each call.
 * @throws RangeError if a weight is negative or not finite, all are 0, or the lengths differ.
 * @see sample, choice
 *
 * @example
 * ```ts
 * const draw = weighted(['never', 'always'], [0, 5]);
 * draw(); // => 'always'
 * ```
 */
export function weighted<T>(items: ArrayLike<T>, weights: ArrayLike<number>, rng?: Uniform01): () => T {
  checkWeights('weighted', weights, checkItems('weighted', items, 1));
  const source = resolveSource('weighted', rng);
  const table = new AliasTable(weights);
  const kept = Array.from(items);
  return (): T => kept[table.draw(source.begin())];
}
