// The order of the operations here decides the last digit of a seeded number.
import { checkWeights } from '@variates/random-base/internal';

/** A fair source misses the unit disc this often in a row with probability 1e-668. */
const MOST_MISSES = 1000;

/** Marsaglia's polar method: `x * stretch` and `y * stretch` are independent standard normals. */
export function polarPoint(caller: string, source: () => number): { x: number; y: number; stretch: number } {
  for (let i = 0; i < MOST_MISSES; i++) {
    const x = 2 * source() - 1;
    const y = 2 * source() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return { x, y, stretch: Math.sqrt((-2 * Math.log(square)) / square) };
  }
  throw new RangeError(`${caller}: the generator is not random: ${MOST_MISSES} pairs in a row were rejected`);
}

/** The sum of `n` uniforms, of which a fractional `n` takes that share of the last. */
export function sumOfUniforms(n: number, source: () => number): number {
  let sum = 0;
  for (let left = n; left > 0; left--) sum += Math.min(left, 1) * source();
  return sum;
}

/** The Fisher-Yates shuffle from the back, in place. It takes one number fewer than there are items. */
export function shuffleBack(items: { length: number; [index: number]: unknown }, source: () => number): void {
  for (let size = items.length; size > 1; size--) {
    const place = Math.floor(source() * size);
    const last = items[size - 1];
    items[size - 1] = items[place];
    items[place] = last;
  }
}

/** Draws one of `length` indices by a linear search. `tie` says which of two neighbours owns their boundary. */
export function weightedIndex(
  caller: string,
  weights: readonly number[],
  length: number,
  source: () => number,
  tie: 'lower' | 'upper',
): number {
  checkWeights(caller, weights, length);
  const target = source() * weights.reduce((sum, weight) => sum + weight, 0);
  let chosen = 0;
  for (let i = 0, reached = 0; i < length; i++) {
    if (weights[i] === 0) continue;
    chosen = i;
    reached += weights[i];
    if (target < reached || (tie === 'lower' && target === reached)) break;
  }
  return chosen;
}
