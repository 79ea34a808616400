import { contiguous, extent } from '@variates/stats-base/internal';

/** 2^400. */
const BIG = 2.5822498780869086e120;

/** The product of positive numbers, as a fraction near 1 and a power of two. */
function productOf(values: Float64Array): [number, number] {
  let product = 1;
  let exponent = 0;
  for (let i = 0; i < values.length; i++) {
    let factor = values[i];
    for (; factor > BIG; factor /= BIG) exponent += 400;
    for (; factor < 1 / BIG; factor *= BIG) exponent -= 400;
    for (product *= factor; product > BIG; product /= BIG) exponent += 400;
    for (; product < 1 / BIG; product *= BIG) exponent -= 400;
  }
  const rest = Math.floor(Math.log2(product));
  return [product / 2 ** rest, exponent + rest];
}

/**
 * The nth root of the product of n values.
 *
 * @remarks
 * The product keeps its own exponent, so it neither overflows nor loses digits as a mean of logarithms does.
 *
 * @param x - The sample.
 * @returns The mean: 0 if a value is 0, and NaN if one is negative or there are none.
 * @see mean, harmonicMean
 * @forms statistic
 *
 * @example
 * ```ts
 * geometricMean([2, 8]); // => 4
 * geometricMean([1, 2, 3]); // => ~1.81712059283214
 * ```
 */
export function geometricMean(N: number, x: ArrayLike<number>, strideX: number, offsetX: number): number {
  const values = contiguous(N, x, strideX, offsetX);
  const [lo, hi] = extent(values);
  if (!(lo >= 0)) return NaN;
  if (lo === 0 || hi === Infinity) return lo * hi;
  const [fraction, exponent] = productOf(values);
  const whole = Math.floor(exponent / N);
  const rest = exponent - whole * N;
  const root = rest < 1000 ? (fraction * 2 ** rest) ** (1 / N) : 2 ** ((rest + Math.log2(fraction)) / N);
  return Math.min(Math.max(root * 2 ** (whole >> 1) * 2 ** (whole - (whole >> 1)), lo), hi);
}
