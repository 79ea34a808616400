import type { ComplexArrayLike, ComplexLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, kernelsFor } from '@variates/blas-base/internal';

/**
 * Adds a multiple of one double-precision complex vector to another: y = alpha x + y.
 *
 * @param alpha - The multiple. With 0, `y` is left untouched.
 * @param x - The Complex128Array to add.
 * @param y - The Complex128Array that is changed.
 * @returns `y`.
 * @see zscal, daxpy
 * @forms blas Complex128
 * @single caxpy
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * const y = new Complex128Array([10, 10, 10, 10]);
 * zaxpy(2, new Complex128(0, 1), x, 1, y, 1).toString(); // => '8 + 11i,6 + 13i'
 * ```
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * zaxpy.ndarray(1, new Complex128(2, 0), x, 1, 0, x, 1, 1).toString(); // => '1 + 2i,5 + 8i'
 * ```
 */
export function zaxpy<Y extends ComplexArrayLike>(
  N: number,
  alpha: ComplexLike,
  x: ComplexArrayLike,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  const re = asDouble(alpha.re);
  const im = asDouble(alpha.im);
  if (re === 0 && im === 0) return y;
  const xs = parts64(x);
  const ys = parts64(y);
  const native = kernelsFor(N, Float64Array, xs, ys);
  if (native) native.Complex128.axpy(N, xs, strideX, offsetX, ys, strideY, offsetY, re, im);
  else {
    for (let k = 0, i = 2 * offsetX, j = 2 * offsetY; k < N; k++, i += 2 * strideX, j += 2 * strideY) {
      const u = xs[i];
      const v = xs[i + 1];
      ys[j] += re * u - im * v;
      ys[j + 1] += re * v + im * u;
    }
  }
  return y;
}
