import { type DoubleArray, kernelsFor, wholeBlocks } from '@variates/blas-base/internal';

function inBlocks(count: number, x: ArrayLike<number>, offsetX: number, y: DoubleArray, offsetY: number): void {
  for (let k = 0; k < count; k += 8) {
    const i = offsetX + k;
    const j = offsetY + k;
    y[j] = x[i];
    y[j + 1] = x[i + 1];
    y[j + 2] = x[i + 2];
    y[j + 3] = x[i + 3];
    y[j + 4] = x[i + 4];
    y[j + 5] = x[i + 5];
    y[j + 6] = x[i + 6];
    y[j + 7] = x[i + 7];
  }
}

/**
 * Copies one double-precision vector to another: y = x.
 *
 * @param x - The vector to copy.
 * @param y - The vector that is overwritten.
 * @returns `y`.
 * @see dswap
 * @forms blas Float64
 * @single scopy
 *
 * @example
 * ```ts
 * dcopy(3, [1, 2, 3], -1, new Float64Array(3), 1); // => <Float64Array>[3, 2, 1]
 * ```
 *
 * @example
 * ```ts
 * dcopy.ndarray(2, [7], 0, 0, [1, 2, 3], 1, 1); // => [1, 7, 7]
 * ```
 */
export function dcopy<Out extends DoubleArray>(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: Out,
  strideY: number,
  offsetY: number,
): Out {
  if (N <= 0) return y;
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) native.Float64.copy(N, x, strideX, offsetX, y, strideY, offsetY);
  else {
    let k = strideX === 1 && strideY === 1 ? wholeBlocks(N) : 0;
    inBlocks(k, x, offsetX, y, offsetY);
    for (let i = offsetX + k, j = offsetY + k; k < N; k++, i += strideX, j += strideY) y[j] = x[i];
  }
  return y;
}
