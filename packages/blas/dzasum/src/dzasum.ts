import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { kernelsFor } from '@variates/blas-base/internal';

/**
 * The sum of |re| + |im| over a double-precision complex vector.
 *
 * @param x - A Complex128Array.
 * @returns The sum, or 0 for N <= 0.
 * @see dznrm2, izamax
 * @forms blas Complex128
 * @single scasum
 *
 * @example
 * ```ts
 * dzasum(2, new Complex128Array([1, -2, 3, -4]), 1); // => 10
 * ```
 *
 * @example
 * ```ts
 * dzasum.ndarray(1, new Complex128Array([1, -2, 3, -4]), 1, 1); // => 7
 * ```
 */
export function dzasum(N: number, x: ComplexArrayLike, strideX: number, offsetX: number): number {
  const xs = parts64(x);
  const native = kernelsFor(N, Float64Array, xs, xs);
  if (native) return native.Complex128.asum(N, xs, strideX, offsetX);
  let sum = 0;
  for (let k = 0, i = 2 * offsetX; k < N; k++, i += 2 * strideX) sum += Math.abs(xs[i]) + Math.abs(xs[i + 1]);
  return sum;
}
