import { type DoubleArray, kernelsFor } from '@variates/blas-base/internal';

/**
 * Exchanges the elements of two double-precision vectors.
 *
 * @param x - One vector.
 * @param y - The other.
 * @returns `y`.
 * @see dcopy
 * @forms blas Float64
 * @single sswap
 *
 * @example
 * ```ts
 * const x = new Float64Array([1, 2]);
 * dswap(2, x, 1, new Float64Array([3, 4]), 1); // => <Float64Array>[1, 2]
 * x; // => <Float64Array>[3, 4]
 * ```
 *
 * @example
 * ```ts
 * // The two halves of one array.
 * const x = [1, 2, 3, 4];
 * dswap.ndarray(2, x, 1, 0, x, 1, 2); // => [3, 4, 1, 2]
 * ```
 */
export function dswap<X extends DoubleArray, Y extends DoubleArray>(
  N: number,
  x: X,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) native.Float64.swap(N, x, strideX, offsetX, y, strideY, offsetY);
  else {
    for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY) {
      const kept = x[i];
      x[i] = y[j];
      y[j] = kept;
    }
  }
  return y;
}
