import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { asDouble, euclideanNorm, kernelsFor } from '@variates/blas-base/internal';

/**
 * The Euclidean norm of a double-precision complex vector, free of overflow and underflow on the way.
 *
 * @param x - A Complex128Array.
 * @returns The square root of the sum of squared moduli, or 0 for N <= 0.
 * @see dzasum, zdotc
 * @forms blas Complex128
 * @single scnrm2
 *
 * @example
 * ```ts
 * dznrm2(2, new Complex128Array([1, 2, 2, 4]), 1); // => 5
 * ```
 *
 * @example
 * ```ts
 * dznrm2.ndarray(1, new Complex128Array([1, 2, 3, 4]), 1, 1); // => 5
 * ```
 */
export function dznrm2(N: number, x: ComplexArrayLike, strideX: number, offsetX: number): number {
  const xs = parts64(x);
  const squares = kernelsFor(N, Float64Array, xs, xs)?.Complex128.squares(N, xs, strideX, offsetX);
  return asDouble(euclideanNorm(N, xs, strideX, offsetX, 2, squares));
}
