import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { checkItems, LENGTH, shuffleFront } from '@variates/random-base/internal';
import { checkNumber } from '@variates/util-check';

/** What `shuffled` makes of an array. */
export type Copy<T extends ArrayLike<unknown>> = T extends ArrayBufferView ? T : T[number][];

/**
 * Copies the items in random order.
 *
 * @remarks
 * The order is the one that `shuffle` would give.
 *
 * @param items - An array, typed array or other array-like object, which is not changed.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns A typed array of the same type for a typed array, and otherwise a plain array.
 * @see shuffle, permutation, sample
 *
 * @example
 * ```ts
 * shuffled(['a', 'b', 'c'], () => 0.5); // => ['b', 'c', 'a']
 * shuffled(Uint8Array.of(1, 2, 3)); // => <Uint8Array>
 * ```
 */
export function shuffled<T extends ArrayLike<unknown>>(items: T, rng?: Uniform01): Copy<T> {
  const length = checkItems('shuffled', items, 0);
  const source = resolveSource('shuffled', rng);
  const typed = ArrayBuffer.isView(items);
  if (!typed) checkNumber('shuffled', 'the length of items', length, LENGTH);
  // A Buffer's own `slice` does not copy.
  const copy = typed ? Uint8Array.prototype.slice.call(items) : Array.from(items);
  shuffleFront(source, copy, length);
  return copy as Copy<T>;
}
