import type { Uniform01 } from '@variates/prng-base';
import type { Source } from '@variates/prng-base/internal';
import { resolveSource } from '@variates/prng-default/internal';
import { checkRange, Deck } from '@variates/random-base/internal';
import { INTEGER } from '@variates/util-check';

function* deal(deck: Deck, source: Source): Generator<number, undefined> {
  while (!deck.empty) yield deck.deal(source);
}

/**
 * Creates an iterator over the integers from `min` to `max` in random order, without repeats.
 *
 * @remarks
 * Its memory grows with the number of draws, not with the range. It ends when every integer has been drawn.
 *
 * @param min - The smallest result, a safe integer.
 * @param max - The largest result, a safe integer.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns The iterator.
 * @throws RangeError if a bound is not a safe integer, or `min` is above `max`.
 * @see permutation, sample, int
 *
 * @example
 * ```ts
 * [...uniqueInts(1, 3, () => 0.5)]; // => [2, 3, 1]
 * const [a, b] = uniqueInts(0, 1e15);
 * a === b; // => false
 * ```
 */
export function uniqueInts(min: number, max: number, rng?: Uniform01): Generator<number, undefined> {
  checkRange('uniqueInts', min, max, INTEGER);
  return deal(new Deck(min + 0, max), resolveSource('uniqueInts', rng));
}
