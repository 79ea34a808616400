import { asDouble, type DoubleArray, kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function inBlocks(
  count: number,
  a: number,
  x: ArrayLike<number>,
  offsetX: number,
  y: DoubleArray,
  offsetY: number,
): void {
  for (let k = 0; k < count; k += 8) {
    const i = offsetX + k;
    const j = offsetY + k;
    y[j] += a * x[i];
    y[j + 1] += a * x[i + 1];
    y[j + 2] += a * x[i + 2];
    y[j + 3] += a * x[i + 3];
    y[j + 4] += a * x[i + 4];
    y[j + 5] += a * x[i + 5];
    y[j + 6] += a * x[i + 6];
    y[j + 7] += a * x[i + 7];
  }
}

/**
 * Adds a multiple of one double-precision vector to another: y = alpha x + y.
 *
 * @param alpha - The multiple. With 0, `y` is left untouched.
 * @param x - The vector to add.
 * @param y - The vector that is changed.
 * @returns `y`.
 * @see ddot, dscal
 * @forms blas Float64
 * @single saxpy
 *
 * @example
 * ```ts
 * const x = new Float64Array([1, 2, 3]);
 * const y = new Float64Array([10, 10, 10]);
 * daxpy(3, 2, x, 1, y, 1); // => <Float64Array>[12, 14, 16]
 * ```
 *
 * @example
 * ```ts
 * // Every second element of x from index 1, into y from its end.
 * daxpy.ndarray(2, 10, [1, 2, 3, 4], 2, 1, [0, 0, 0], -1, 2); // => [0, 40, 20]
 * ```
 */
export function daxpy<Y extends DoubleArray>(
  N: number,
  alpha: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  const a = asDouble(alpha);
  if (N <= 0 || a === 0) return y;
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) native.Float64.axpy(N, x, strideX, offsetX, y, strideY, offsetY, a);
  else {
    let k = strideX === 1 && strideY === 1 ? wholeBlocks(N) : 0;
    inBlocks(k, a, x, offsetX, y, offsetY);
    for (let i = offsetX + k, j = offsetY + k; k < N; k++, i += strideX, j += strideY) y[j] += a * x[i];
  }
  return y;
}
