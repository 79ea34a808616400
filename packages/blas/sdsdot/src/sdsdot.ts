import { wideDot } from '@variates/blas-base/internal';

/**
 * A number plus the dot product of two single-precision vectors, summed in double precision and rounded to single.
 *
 * @param scalar - The number to add.
 * @param x - One vector.
 * @param y - The other.
 * @returns The sum, which for N <= 0 is `scalar`.
 * @see sdot, dsdot
 * @forms blas Float32
 *
 * @example
 * ```ts
 * sdsdot(3, 0.5, new Float32Array([1e8, 1, -1e8]), 1, [1], 0); // => 1.5
 * ```
 *
 * @example
 * ```ts
 * sdsdot.ndarray(2, 100, [1, 2, 3], 1, 1, [4, 5], 1, 0); // => 123
 * ```
 */
export function sdsdot(
  N: number,
  scalar: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  return Math.fround(Math.fround(scalar) + wideDot(N, x, strideX, offsetX, y, strideY, offsetY));
}
