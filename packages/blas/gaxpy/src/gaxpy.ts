import { daxpy } from '@variates/blas-daxpy';
import type { NumericArray } from '@variates/util-check';

/**
 * Adds a multiple of one vector to another, for any numeric arrays: y = alpha x + y.
 *
 * @param alpha - The multiple. With 0, `y` is left untouched.
 * @param x - The vector to add.
 * @param y - The vector that is changed. Each result is computed in double precision, and `y` converts it as it stores it.
 * @returns `y`.
 * @see daxpy
 * @forms blas
 *
 * @example
 * ```ts
 * gaxpy(3, 2, [1, 2, 3], 1, new Int32Array([10, 10, 10]), 1); // => <Int32Array>[12, 14, 16]
 * ```
 *
 * @example
 * ```ts
 * gaxpy.ndarray(2, 10, new Uint8Array([1, 2, 3]), 1, 1, [0, 0], 1, 0); // => [20, 30]
 * ```
 */
export function gaxpy<Y extends NumericArray>(
  N: number,
  alpha: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  if (x instanceof Float64Array && y instanceof Float64Array)
    return daxpy.ndarray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  if (alpha === 0) return y;
  for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY) y[j] += alpha * x[i];
  return y;
}
