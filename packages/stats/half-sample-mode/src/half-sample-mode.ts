import { contiguous, hasNaN, interpolate, sortedCopy } from '@variates/stats-base/internal';

function width(lo: number, hi: number): number {
  return lo === hi ? 0 : hi - lo;
}

function shortestHalf(sorted: Float64Array): Float64Array {
  const size = Math.ceil(sorted.length / 2);
  let best = 0;
  let least = Infinity;
  for (let i = 0; i + size <= sorted.length; i++) {
    const span = width(sorted[i], sorted[i + size - 1]);
    if (span < least) [best, least] = [i, span];
  }
  return sorted.subarray(best, best + size);
}

/**
 * An estimate of the mode of a continuous sample.
 *
 * @remarks
 * It keeps the shortest interval that holds half of the values, again and again (Bickel and Frühwirth 2006). Of equally
 * short intervals it keeps the lowest.
 *
 * @param x - The sample.
 * @returns The mode, or NaN for no data.
 * @see modes, median
 * @forms statistic
 *
 * @example
 * ```ts
 * halfSampleMode([1, 4, 4.25, 5, 9, 20]); // => 4.125
 * ```
 */
export function halfSampleMode(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const values = contiguous(N, x, strideX, offsetX);
  if (N <= 0 || hasNaN(values)) return NaN;
  let kept = sortedCopy(values);
  while (kept.length > 3) kept = shortestHalf(kept);
  if (kept.length === 3) {
    if (width(kept[0], kept[1]) === width(kept[1], kept[2])) return kept[1];
    kept = shortestHalf(kept);
  }
  return interpolate(kept[0], kept[kept.length - 1], 0.5);
}
