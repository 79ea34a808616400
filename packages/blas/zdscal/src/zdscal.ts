import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, kernelsFor } from '@variates/blas-base/internal';

/**
 * Multiplies a double-precision complex vector by a real number: x = alpha x.
 *
 * @param alpha - The factor, applied to each part by itself.
 * @param x - The Complex128Array that is changed.
 * @returns `x`.
 * @see zscal
 * @forms blas Complex128
 * @single csscal
 *
 * @example
 * ```ts
 * zdscal(2, 10, new Complex128Array([1, 2, 3, 4]), 1).toString(); // => '10 + 20i,30 + 40i'
 * ```
 *
 * @example
 * ```ts
 * zdscal.ndarray(1, -1, new Complex128Array([1, 2, 3, 4]), 1, 1).toString(); // => '1 + 2i,-3 - 4i'
 * ```
 */
export function zdscal<X extends ComplexArrayLike>(
  N: number,
  alpha: number,
  x: X,
  strideX: number,
  offsetX: number,
): X {
  const a = asDouble(alpha);
  const xs = parts64(x);
  const native = kernelsFor(N, Float64Array, xs, xs);
  if (native) native.Complex128.realScal(N, xs, strideX, offsetX, a);
  else {
    for (let k = 0, i = 2 * offsetX; k < N; k++, i += 2 * strideX) {
      xs[i] *= a;
      xs[i + 1] *= a;
    }
  }
  return x;
}
