import { wideDot } from '@variates/blas-base/internal';

/**
 * The dot product of two single-precision vectors, summed and returned in double precision.
 *
 * @param x - One vector.
 * @param y - The other.
 * @returns The sum of the products, or 0 for N <= 0.
 * @see sdot, sdsdot
 * @forms blas Float32
 *
 * @example
 * ```ts
 * const x = new Float32Array([1e8, 1, -1e8]);
 * dsdot(3, x, 1, [1], 0); // => 1
 * sdot(3, x, 1, [1], 0); // => 0
 * ```
 *
 * @example
 * ```ts
 * dsdot.ndarray(2, [1, 2, 3], 1, 1, [4, 5], 1, 0); // => 23
 * ```
 */
export function dsdot(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  return wideDot(N, x, strideX, offsetX, y, strideY, offsetY);
}
