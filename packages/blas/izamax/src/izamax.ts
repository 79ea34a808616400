import type { ComplexArrayLike } from '@variates/array-complex';
import { parts64 } from '@variates/array-complex/internal';
import { kernelsFor } from '@variates/blas-base/internal';

/**
 * Finds the element of largest |re| + |im| in a double-precision complex vector.
 *
 * @param x - A Complex128Array.
 * @returns Its position in the walk, counted from 0: the first NaN if there is one, else the first of the largest. -1 for N <= 0.
 * @see dzasum
 * @forms blas Complex128
 * @single icamax
 *
 * @example
 * ```ts
 * izamax(2, new Complex128Array([5, 0, 3, -3]), 1); // => 1
 * ```
 *
 * @example
 * ```ts
 * izamax.ndarray(2, new Complex128Array([9, 9, 3, 3, 5, 0]), 1, 1); // => 0
 * ```
 */
export function izamax(N: number, x: ComplexArrayLike, strideX: number, offsetX: number): number {
  const xs = parts64(x);
  const native = kernelsFor(N, Float64Array, xs, xs);
  if (native) return native.Complex128.amax(N, xs, strideX, offsetX);
  let index = -1;
  let largest = -1;
  for (let k = 0, i = 2 * offsetX; k < N; k++, i += 2 * strideX) {
    const size = Math.abs(xs[i]) + Math.abs(xs[i + 1]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return k;
    index = k;
    largest = size;
  }
  return index;
}
