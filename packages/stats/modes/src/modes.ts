import { contiguous, endOfRun, hasNaN, sortedCopy } from '@variates/stats-base/internal';

/**
 * The values that occur most often.
 *
 * @param x - The sample.
 * @returns The modes in ascending order: none for no data, and NaN alone if any value is NaN.
 * @see halfSampleMode, histogram
 * @forms statistic
 *
 * @example
 * ```ts
 * modes([1, 1, 2, 2, 3]); // => [1, 2]
 * ```
 */
export function modes(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number[] {
  const values = contiguous(N, x, strideX, offsetX);
  if (hasNaN(values)) return [NaN];
  const sorted = sortedCopy(values);
  let found: number[] = [];
  for (let start = 0, end = 0, most = 0; start < N; start = end) {
    end = endOfRun(sorted, start);
    if (end - start > most) [found, most] = [[], end - start];
    if (end - start === most) found.push(sorted[start]);
  }
  return found;
}
