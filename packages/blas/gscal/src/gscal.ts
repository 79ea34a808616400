import { dscal } from '@variates/blas-dscal';
import type { NumericArray } from '@variates/util-check';

/**
 * Multiplies any numeric array by a number: x = alpha x.
 *
 * @param alpha - The factor. It is applied even if it is 0, so NaN and the infinities give NaN.
 * @param x - The vector that is changed. Each result is computed in double precision, and `x` converts it as it stores it.
 * @returns `x`.
 * @see dscal
 * @forms blas
 *
 * @example
 * ```ts
 * gscal(3, 2, new Int16Array([1, 2, 3]), 1); // => <Int16Array>[2, 4, 6]
 * ```
 *
 * @example
 * ```ts
 * gscal.ndarray(2, -1, [1, 2, 3], 1, 1); // => [1, -2, -3]
 * ```
 */
export function gscal<X extends NumericArray>(N: number, alpha: number, x: X, strideX: number, offsetX: number): X {
  if (x instanceof Float64Array) return dscal.ndarray(N, alpha, x, strideX, offsetX);
  for (let k = 0, i = offsetX; k < N; k++, i += strideX) x[i] *= alpha;
  return x;
}
