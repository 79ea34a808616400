import { kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function inBlocks(count: number, x: ArrayLike<number>, offsetX: number): number {
  let sum = 0;
  for (let k = 0; k < count; k += 8) {
    const i = offsetX + k;
    sum += Math.abs(x[i]) + Math.abs(x[i + 1]) + Math.abs(x[i + 2]) + Math.abs(x[i + 3]);
    sum += Math.abs(x[i + 4]) + Math.abs(x[i + 5]) + Math.abs(x[i + 6]) + Math.abs(x[i + 7]);
  }
  return sum;
}

/**
 * The sum of the absolute values of a double-precision vector.
 *
 * @param x - The vector.
 * @returns The sum, or 0 for N <= 0.
 * @see dnrm2, idamax
 * @forms blas Float64
 * @single sasum
 *
 * @example
 * ```ts
 * dasum(3, new Float64Array([1, -2, 3]), 1); // => 6
 * ```
 *
 * @example
 * ```ts
 * dasum.ndarray(2, [1, -2, 3, -4], 2, 1); // => 6
 * ```
 */
export function dasum(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  if (N <= 0) return 0;
  const native = kernelsFor(N, Float64Array, x, x);
  if (native) return native.Float64.asum(N, x, strideX, offsetX);
  let k = strideX === 1 ? wholeBlocks(N) : 0;
  let sum = inBlocks(k, x, offsetX);
  for (let i = offsetX + k; k < N; k++, i += strideX) sum += Math.abs(x[i]);
  return sum;
}
