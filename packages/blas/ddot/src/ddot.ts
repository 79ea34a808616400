import { kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function inBlocks(count: number, x: ArrayLike<number>, offsetX: number, y: ArrayLike<number>, offsetY: number): number {
  let sum = 0;
  for (let k = 0; k < count; k += 8) {
    const i = offsetX + k;
    const j = offsetY + k;
    sum += x[i] * y[j] + x[i + 1] * y[j + 1] + x[i + 2] * y[j + 2] + x[i + 3] * y[j + 3];
    sum += x[i + 4] * y[j + 4] + x[i + 5] * y[j + 5] + x[i + 6] * y[j + 6] + x[i + 7] * y[j + 7];
  }
  return sum;
}

/**
 * The dot product of two double-precision vectors, summed in double precision.
 *
 * @param x - One vector.
 * @param y - The other.
 * @returns The sum of the products, or 0 for N <= 0.
 * @see dot, dsdot
 * @forms blas Float64
 * @single sdot
 *
 * @example
 * ```ts
 * ddot(3, new Float64Array([1, 2, 3]), 1, new Float64Array([4, 5, 6]), 1); // => 32
 * ```
 *
 * @example
 * ```ts
 * ddot.ndarray(2, [1, 2, 3], 1, 1, [4, 5, 6], -2, 2); // => 24
 * ```
 */
export function ddot(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  if (N <= 0) return 0;
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) return native.Float64.dot(N, x, strideX, offsetX, y, strideY, offsetY);
  let k = strideX === 1 && strideY === 1 ? wholeBlocks(N) : 0;
  let sum = inBlocks(k, x, offsetX, y, offsetY);
  for (let i = offsetX + k, j = offsetY + k; k < N; k++, i += strideX, j += strideY) sum += x[i] * y[j];
  return sum;
}
