import { asDouble, euclideanNorm, kernelsFor } from '@variates/blas-base/internal';

/**
 * The Euclidean norm of a double-precision vector, free of overflow and underflow on the way.
 *
 * @param x - The vector.
 * @returns The square root of the sum of squares, or 0 for N <= 0.
 * @see dasum, ddot
 * @forms blas Float64
 * @single snrm2
 *
 * @example
 * ```ts
 * dnrm2(2, new Float64Array([3, 4]), 1); // => 5
 * ```
 *
 * @example
 * ```ts
 * dnrm2.ndarray(3, [9, 1, 2, 2], 1, 1); // => 3
 * ```
 */
export function dnrm2(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const squares = kernelsFor(N, Float64Array, x, x)?.Float64.squares(N, x, strideX, offsetX);
  return asDouble(euclideanNorm(N, x, strideX, offsetX, 1, squares));
}
