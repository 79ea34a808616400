import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { kernelsFor } from '@variates/blas-base/internal';

/**
 * Copies one double-precision complex vector to another: y = x.
 *
 * @param x - The Complex128Array to copy.
 * @param y - The Complex128Array that is overwritten.
 * @returns `y`.
 * @see zswap
 * @forms blas Complex128
 * @single ccopy
 *
 * @example
 * ```ts
 * zcopy(2, new Complex128Array([1, 2, 3, 4]), -1, new Complex128Array(2), 1).toString(); // => '3 + 4i,1 + 2i'
 * ```
 *
 * @example
 * ```ts
 * zcopy.ndarray(1, new Complex128Array([1, 2]), 1, 0, new Complex128Array(2), 1, 1).toString(); // => '0 + 0i,1 + 2i'
 * ```
 */
export function zcopy<Y extends ComplexArrayLike>(
  N: number,
  x: ComplexArrayLike,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  const xs = parts64(x);
  const ys = parts64(y);
  const native = kernelsFor(N, Float64Array, xs, ys);
  if (native) native.Complex128.copy(N, xs, strideX, offsetX, ys, strideY, offsetY);
  else {
    for (let k = 0, i = 2 * offsetX, j = 2 * offsetY; k < N; k++, i += 2 * strideX, j += 2 * strideY) {
      ys[j] = xs[i];
      ys[j + 1] = xs[i + 1];
    }
  }
  return y;
}
