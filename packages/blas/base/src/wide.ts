import { kernelsFor } from './backend.ts';

/** The dot product of single-precision vectors, with exact products summed in double precision. */
export function wideDot(
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
): number {
  const native = kernelsFor(N, Float32Array, x, y);
  if (native) return native.Float32.wideDot(N, x, strideX, offsetX, y, strideY, offsetY);
  let sum = 0;
  for (let k = 0, i = offsetX, j = offsetY; k < N; k++, i += strideX, j += strideY)
    sum += Math.fround(x[i]) * Math.fround(y[j]);
  return sum;
}
