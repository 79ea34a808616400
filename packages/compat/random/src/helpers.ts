import { shuffleBack } from '@variates/compat-base/internal';
import { checkNumber, integersBetween } from '@variates/util-check';
import type { RNG, Seed } from './generators.ts';

/** Folds the text of a seed into the bytes of an RC4 key as seedrandom does, and returns the key. */
export function mixKey(seed: Seed, key: number[]): number[] {
  const text = String(seed);
  for (let at = 0, carried = 0; at < text.length; at++) {
    carried ^= 19 * (key[at % 256] ?? 0);
    key[at % 256] = (carried + text.charCodeAt(at)) & 255;
  }
  return key.length > 0 ? key : [0];
}

/** Puts an array in random order. */
export function shuffleInPlace<T>(rng: RNG, array: T[]): void {
  shuffleBack(array, () => rng.next());
}

/** Draws `k` items without replacement, in O(k) time and memory. */
export function sparseFisherYates<T>(rng: RNG, array: readonly T[], k: number): T[] {
  checkNumber('sparseFisherYates', 'k', k, integersBetween(0, array.length));
  const moved = new Map<number, number>();
  const at = (place: number): number => moved.get(place) ?? place;
  return Array.from({ length: k }, (_, drawn) => {
    const left = array.length - drawn;
    const place = Math.floor(rng.next() * left);
    const item = array[at(place)];
    moved.set(place, at(left - 1));
    return item;
  });
}
