import { asDouble } from '@variates/blas-base/internal';

/**
 * Adds a multiple of one double-precision vector to another: y = alpha x + y.
 *
 * @param alpha - The multiple. With 0, `y` is left untouched.
 * @param x - The vector to add.
 * @param y - The vector that is changed.
 * @returns `y`.
 * @forms blas
 * @single saxpy
 *
 * @example
 * ```ts
 * const x = new Float64Array([1, 2, 3]);
 * const y = new Float64Array([10, 10, 10]);
 * daxpy(3, 2, x, 1, y, 1); // => <Float64Array>[12, 14, 16]
 * ```
 */
export function daxpy(
  N: number,
  alpha: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): Float64Array {
  const a = asDouble(alpha);
  if (a === 0) return y;
  for (let i = 0, ix = offsetX, iy = offsetY; i < N; i++, ix += strideX, iy += strideY) y[iy] += asDouble(a * x[ix]);
  return y;
}
