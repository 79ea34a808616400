import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, kernelsFor } from '@variates/blas-base/internal';

function rotateParts(xs: Float64Array, i: number, ys: Float64Array, j: number, cos: number, sin: number): void {
  const u = xs[i];
  const v = ys[j];
  xs[i] = cos * u + sin * v;
  ys[j] = cos * v - sin * u;
}

/**
 * Applies a real plane rotation to two double-precision complex vectors: (x, y) = (c x + s y, c y - s x).
 *
 * @param x - The first coordinates, a Complex128Array that is changed.
 * @param y - The second coordinates, a Complex128Array that is changed.
 * @param c - The cosine of the angle.
 * @param s - Its sine.
 * @returns `y`.
 * @see drot
 * @forms blas Complex128
 * @single csrot
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2]);
 * zdrot(1, x, 1, new Complex128Array([3, 4]), 1, 0, 1).toString(); // => '-1 - 2i'
 * x.toString(); // => '3 + 4i'
 * ```
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * zdrot.ndarray(1, x, 1, 0, x, 1, 1, 0, -1).toString(); // => '-3 - 4i,1 + 2i'
 * ```
 */
export function zdrot<Y extends ComplexArrayLike>(
  N: number,
  x: ComplexArrayLike,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
  c: number,
  s: number,
): Y {
  const cos = asDouble(c);
  const sin = asDouble(s);
  const xs = parts64(x);
  const ys = parts64(y);
  const native = kernelsFor(N, Float64Array, xs, ys);
  if (native) native.Complex128.mix(N, xs, strideX, offsetX, ys, strideY, offsetY, cos, sin, -sin, cos);
  else {
    for (let k = 0, i = 2 * offsetX, j = 2 * offsetY; k < N; k++, i += 2 * strideX, j += 2 * strideY) {
      rotateParts(xs, i, ys, j, cos, sin);
      rotateParts(xs, i + 1, ys, j + 1, cos, sin);
    }
  }
  return y;
}
