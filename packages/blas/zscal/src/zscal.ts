import type { ComplexArrayLike, ComplexLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function scale(re: number, im: number, xs: Float64Array, i: number): void {
  const u = xs[i];
  const v = xs[i + 1];
  xs[i] = re * u - im * v;
  xs[i + 1] = re * v + im * u;
}

function inBlocks(count: number, re: number, im: number, xs: Float64Array, offsetX: number): void {
  for (let k = 0; k < count; k += 4) {
    const i = 2 * (offsetX + k);
    scale(re, im, xs, i);
    scale(re, im, xs, i + 2);
    scale(re, im, xs, i + 4);
    scale(re, im, xs, i + 6);
  }
}

/**
 * Multiplies a double-precision complex vector by a complex number: x = alpha x.
 *
 * @param alpha - The factor. It is applied even if it is 0, so NaN and the infinities give NaN.
 * @param x - The Complex128Array that is changed.
 * @returns `x`.
 * @see zdscal, zaxpy
 * @forms blas Complex128
 * @single cscal
 *
 * @example
 * ```ts
 * zscal(2, new Complex128(0, 1), new Complex128Array([1, 2, 3, 4]), 1).toString(); // => '-2 + 1i,-4 + 3i'
 * ```
 *
 * @example
 * ```ts
 * zscal.ndarray(1, new Complex128(1, 1), new Complex128Array([1, 2, 3, 4]), 1, 1).toString(); // => '1 + 2i,-1 + 7i'
 * ```
 */
export function zscal<X extends ComplexArrayLike>(
  N: number,
  alpha: ComplexLike,
  x: X,
  strideX: number,
  offsetX: number,
): X {
  if (N <= 0) return x;
  const re = asDouble(alpha.re);
  const im = asDouble(alpha.im);
  const xs = parts64(x);
  const native = kernelsFor(N, Float64Array, xs, xs);
  if (native) native.Complex128.scal(N, xs, strideX, offsetX, re, im);
  else {
    // Below this the call costs more than the blocks save.
    let k = strideX === 1 && N >= 64 ? wholeBlocks(N) : 0;
    if (k > 0) inBlocks(k, re, im, xs, offsetX);
    for (let i = offsetX + k; k < N; k++, i += strideX) scale(re, im, xs, 2 * i);
  }
  return x;
}
