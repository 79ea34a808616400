import { asDouble, type DoubleArray, kernelsFor } from '@variates/blas-base/internal';

/**
 * Rotates the points of two double-precision vectors in their plane: (x, y) = (c x + s y, c y - s x).
 *
 * @param x - The first coordinates, which are changed.
 * @param y - The second coordinates, which are changed.
 * @param c - The cosine of the angle.
 * @param s - Its sine.
 * @returns `y`.
 * @see drotg, drotm
 * @forms blas Float64
 * @single srot
 *
 * @example
 * ```ts
 * const x = new Float64Array([1, 2]);
 * drot(2, x, 1, new Float64Array([3, 4]), 1, 0, 1); // => <Float64Array>[-1, -2]
 * x; // => <Float64Array>[3, 4]
 * ```
 *
 * @example
 * ```ts
 * const point = [3, 4];
 * drot.ndarray(1, point, 1, 0, point, 1, 1, 0.8, 0.6); // => [~4.80000, ~1.40000]
 * ```
 */
export function drot<X extends DoubleArray, Y extends DoubleArray>(
  N: number,
  x: X,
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
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) native.Float64.mix(N, x, strideX, offsetX, y, strideY, offsetY, cos, sin, -sin, cos);
  else {
    for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY) {
      const u = x[i];
      const v = y[j];
      x[i] = cos * u + sin * v;
      y[j] = cos * v - sin * u;
    }
  }
  return y;
}
