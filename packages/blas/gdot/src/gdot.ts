import { ddot } from '@variates/blas-ddot';

/**
 * The dot product of any two numeric arrays, summed in double precision.
 *
 * @param x - One vector.
 * @param y - The other.
 * @returns The sum of the products, or 0 for N <= 0.
 * @see ddot, dot
 * @forms blas
 *
 * @example
 * ```ts
 * gdot(2, new Int8Array([100, 100]), 1, [2, 3], 1); // => 500
 * ```
 *
 * @example
 * ```ts
 * gdot.ndarray(2, [1, 2, 3], 1, 1, [4, 5], 1, 0); // => 23
 * ```
 */
export function gdot(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  // Other arrays have a loop of their own: V8 slows a loop for good once it has seen many types.
  if (x instanceof Float64Array && y instanceof Float64Array)
    return ddot.ndarray(N, x, strideX, offsetX, y, strideY, offsetY);
  let sum = 0;
  for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY) sum += x[i] * y[j];
  return sum;
}
