import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { kernelsFor } from '@variates/blas-base/internal';

function swapParts(xs: Float64Array, i: number, ys: Float64Array, j: number): void {
  const kept = xs[i];
  xs[i] = ys[j];
  ys[j] = kept;
}

/**
 * Exchanges the elements of two double-precision complex vectors.
 *
 * @param x - One Complex128Array.
 * @param y - The other.
 * @returns `y`.
 * @see zcopy
 * @forms blas Complex128
 * @single cswap
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2]);
 * zswap(1, x, 1, new Complex128Array([3, 4]), 1).toString(); // => '1 + 2i'
 * x.toString(); // => '3 + 4i'
 * ```
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * zswap.ndarray(1, x, 1, 0, x, 1, 1).toString(); // => '3 + 4i,1 + 2i'
 * ```
 */
export function zswap<Y extends ComplexArrayLike>(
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
  if (native) native.Complex128.swap(N, xs, strideX, offsetX, ys, strideY, offsetY);
  else {
    for (let k = 0, i = 2 * offsetX, j = 2 * offsetY; k < N; k++, i += 2 * strideX, j += 2 * strideY) {
      swapParts(xs, i, ys, j);
      swapParts(xs, i + 1, ys, j + 1);
    }
  }
  return y;
}
