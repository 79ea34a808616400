import { asDouble, type DoubleArray, kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function inBlocks(count: number, a: number, x: DoubleArray, offsetX: number): void {
  for (let k = 0; k < count; k += 8) {
    const i = offsetX + k;
    x[i] *= a;
    x[i + 1] *= a;
    x[i + 2] *= a;
    x[i + 3] *= a;
    x[i + 4] *= a;
    x[i + 5] *= a;
    x[i + 6] *= a;
    x[i + 7] *= a;
  }
}

/**
 * Multiplies a double-precision vector by a number: x = alpha x.
 *
 * @param alpha - The factor. It is applied even if it is 0, so NaN and the infinities give NaN.
 * @param x - The vector that is changed.
 * @returns `x`.
 * @see daxpy
 * @forms blas Float64
 * @single sscal
 *
 * @example
 * ```ts
 * dscal(2, 10, new Float64Array([1, 2, 3]), 2); // => <Float64Array>[10, 2, 30]
 * ```
 *
 * @example
 * ```ts
 * dscal.ndarray(2, -1, [1, 2, 3], 1, 1); // => [1, -2, -3]
 * ```
 */
export function dscal<X extends DoubleArray>(N: number, alpha: number, x: X, strideX: number, offsetX: number): X {
  if (N <= 0) return x;
  const a = asDouble(alpha);
  const native = kernelsFor(N, Float64Array, x, x);
  if (native) native.Float64.scal(N, x, strideX, offsetX, a);
  else {
    let k = strideX === 1 ? wholeBlocks(N) : 0;
    inBlocks(k, a, x, offsetX);
    for (let i = offsetX + k; k < N; k++, i += strideX) x[i] *= a;
  }
  return x;
}
