import { Complex128, type ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { kernelsFor } from '@variates/blas-base/internal';

/**
 * The dot product of two double-precision complex vectors, with the first conjugated: the sum of conj(x) y.
 *
 * @param x - One Complex128Array.
 * @param y - The other.
 * @returns The sum, or 0 for N <= 0.
 * @see zdotu
 * @forms blas Complex128
 * @single cdotc
 *
 * @example
 * ```ts
 * zdotc(1, new Complex128Array([1, 2]), 1, new Complex128Array([3, 4]), 1).toString(); // => '11 - 2i'
 * ```
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * zdotc.ndarray(1, x, 1, 1, x, 1, 1).toString(); // => '25 + 0i'
 * ```
 */
export function zdotc(
  N: number,
  x: ComplexArrayLike,
  strideX: number,
  offsetX: number,
  y: ComplexArrayLike,
  strideY: number,
  offsetY: number,
): Complex128 {
  const xs = parts64(x);
  const ys = parts64(y);
  const native = kernelsFor(N, Float64Array, xs, ys);
  if (native) return new Complex128(...native.Complex128.dot(N, xs, strideX, offsetX, ys, strideY, offsetY, -1));
  let re = 0;
  let im = 0;
  for (let k = 0, i = 2 * offsetX, j = 2 * offsetY; k < N; k++, i += 2 * strideX, j += 2 * strideY) {
    re += xs[i] * ys[j] + xs[i + 1] * ys[j + 1];
    im += xs[i] * ys[j + 1] - xs[i + 1] * ys[j];
  }
  return new Complex128(re, im);
}
