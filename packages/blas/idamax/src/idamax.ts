import { kernelsFor } from '@variates/blas-base/internal';

/**
 * Finds the element of largest absolute value in a double-precision vector.
 *
 * @param x - The vector.
 * @returns Its position in the walk, counted from 0: the first NaN if there is one, else the first of the largest. -1 for N <= 0.
 * @see dasum
 * @forms blas Float64
 * @single isamax
 *
 * @example
 * ```ts
 * idamax(4, new Float64Array([1, -7, 7, 2]), 1); // => 1
 * ```
 *
 * @example
 * ```ts
 * idamax.ndarray(3, [9, 1, Infinity, NaN], 1, 1); // => 2
 * ```
 */
export function idamax(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const native = kernelsFor(N, Float64Array, x, x);
  if (native) return native.Float64.amax(N, x, strideX, offsetX);
  let index = -1;
  let largest = -1;
  for (let k = 0, i = offsetX; k < N; k++, i += strideX) {
    const size = Math.abs(x[i]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return k;
    index = k;
    largest = size;
  }
  return index;
}
