// In a sum of squares above SAFE, the terms lost to underflow (each below 2^-1074) do not show.
const SAFE = 1e-270;
// 2^600: the square of any double that matters to the sum is a normal number once scaled up or down by it.
const SCALE = 4.149515568880993e180;

/**
 * The Euclidean norm of a walk, summed in double precision. An element takes `parts` places in `x`.
 * `squares` is the plain sum of squares, if it is known. Should that overflow or underflow, a second pass sums again
 * after an exact scaling.
 */
export function euclideanNorm(
  N: number,
  x: ArrayLike<number>,
  stride: number,
  offset: number,
  parts: 1 | 2,
  squares?: number,
): number {
  const sumAt = (scale: number): number =>
    sumOfSquares(N, x, parts * stride, parts * offset, scale) +
    (parts === 2 ? sumOfSquares(N, x, 2 * stride, 2 * offset + 1, scale) : 0);
  const plain = squares ?? sumAt(1);
  if (!(plain < SAFE || plain === Infinity)) return Math.sqrt(plain);
  const scale = plain < SAFE ? SCALE : 1 / SCALE;
  return Math.sqrt(sumAt(scale)) / scale;
}

function sumOfSquares(N: number, x: ArrayLike<number>, stride: number, offset: number, scale: number): number {
  let sum = 0;
  for (let k = 0, i = offset; k < N; k++, i += stride) {
    const scaled = scale * x[i];
    sum += scaled * scaled;
  }
  return sum;
}
