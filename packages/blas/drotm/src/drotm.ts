import { type DoubleArray, kernelsFor } from '@variates/blas-base/internal';
import { checkNumber, checkNumbers, integersBetween, wrongValue } from '@variates/util-check';

function checkParam(param: ArrayLike<number>): void {
  checkNumbers('drotm', 'param', param);
  if (param.length < 5) throw wrongValue('drotm', 'the length of param', 'at least 5', param.length);
  checkNumber('drotm', 'param[0]', param[0], integersBetween(-2, 1));
}

/**
 * Applies a modified Givens rotation H to two double-precision vectors: (x, y) = (h11 x + h12 y, h21 x + h22 y).
 *
 * @param x - The first coordinates, which are changed.
 * @param y - The second coordinates, which are changed.
 * @param param - `[flag, h11, h21, h12, h22]`, as `drotmg` gives it. With the flag -1 all four entries count; with 0,
 * h11 = h22 = 1; with 1, h12 = 1 and h21 = -1; with -2, H is the identity.
 * @returns `y`.
 * @see drotmg, drot
 * @forms blas Float64
 * @single srotm
 *
 * @example
 * ```ts
 * const x = new Float64Array([1, 2]);
 * drotm(2, x, 1, new Float64Array([3, 4]), 1, [0, 0, -2, 10, 0]); // => <Float64Array>[1, 0]
 * x; // => <Float64Array>[31, 42]
 * ```
 *
 * @example
 * ```ts
 * const point = [1, 1];
 * drotm.ndarray(1, point, 1, 0, point, 1, 1, [-1, 1, 2, 3, 4]); // => [4, 6]
 * ```
 */
export function drotm<X extends DoubleArray, Y extends DoubleArray>(
  N: number,
  x: X,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
  param: ArrayLike<number>,
): Y {
  checkParam(param);
  const flag = param[0];
  if (flag === -2) return y;
  const h11 = flag === 0 ? 1 : param[1];
  const h21 = flag === 1 ? -1 : param[2];
  const h12 = flag === 1 ? 1 : param[3];
  const h22 = flag === 0 ? 1 : param[4];
  const native = kernelsFor(N, Float64Array, x, y);
  if (native) native.Float64.mix(N, x, strideX, offsetX, y, strideY, offsetY, h11, h12, h21, h22);
  else {
    for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY) {
      const u = x[i];
      const v = y[j];
      x[i] = h11 * u + h12 * v;
      y[j] = h21 * u + h22 * v;
    }
  }
  return y;
}
