import { BERNOULLI, real, sinPi } from '@variates/special-base/internal';

/**
 * The trigamma function: the second derivative of log Gamma(x).
 *
 * @param x - Any number.
 * @returns psi'(x), which is Infinity at 0 and the negative integers.
 * @throws TypeError if an argument is not a number.
 * @see digamma
 *
 * @example
 * ```ts
 * trigamma(1); // => ~1.64493406685
 * ```
 */
export function trigamma(x: number): number {
  // DLMF 5.15.6, 5.15.5 and 5.15.8.
  if (real('trigamma', 'x', x) < 0) return (Math.PI / sinPi(x)) ** 2 - trigamma(1 - x);
  const shift = x < 10 ? Math.ceil(10 - x) : 0;
  const r = 1 / (x + shift);
  let sum = 0;
  for (let k = 8; k >= 0; k--) sum = (sum + BERNOULLI[k]) * r * r;
  sum = r + r * (r / 2 + sum);
  for (let k = shift - 1; k >= 0; k--) sum += 1 / (x + k) / (x + k);
  return sum;
}
