import type { ComplexArrayLike, ComplexLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function addTo(re: number, im: number, xs: Float64Array, i: number, ys: Float64Array, j: number): void {
  const u = xs[i];
  const v = xs[i + 1];
  ys[j] += re * u - im * v;
  ys[j + 1] += re * v + im * u;
}

function inBlocks(
  count: number,
  re: number,
  im: number,
  xs: Float64Array,
  offsetX: number,
  ys: Float64Array,
  offsetY: number,
): void {
  for (let k = 0; k < count; k += 4) {
    const i = 2 * (offsetX + k);
    const j = 2 * (offsetY + k);
    addTo(re, im, xs, i, ys, j);
    addTo(re, im, xs, i + 2, ys, j + 2);
    addTo(re, im, xs, i + 4, ys, j + 4);
    addTo(re, im, xs, i + 6, ys, j + 6);
  }
}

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
  if (N <= 0 || (re === 0 && im === 0)) return y;
  const xs = parts64(x);
  const ys = parts64(y);
  const native = kernelsFor(N, Float64Array, xs, ys);
  if (native) native.Complex128.axpy(N, xs, strideX, offsetX, ys, strideY, offsetY, re, im);
  else {
    let k = strideX === 1 && strideY === 1 ? wholeBlocks(N) : 0;
    inBlocks(k, re, im, xs, offsetX, ys, offsetY);
    for (let i = offsetX + k, j = offsetY + k; k < N; k++, i += strideX, j += strideY)
      addTo(re, im, xs, 2 * i, ys, 2 * j);
  }
  return y;
}
