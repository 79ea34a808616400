import { BERNOULLI, DIGAMMA_ROOT, digammaCore, real } from '@variates/special-base/internal';

/**
 * The digamma function: the derivative of log Gamma(x).
 *
 * @remarks
 * Near the negative zeros the error is small in absolute terms only.
 *
 * @param x - Any number.
 * @returns psi(x). It is NaN at the negative integers, and -Infinity at 0.
 * @throws TypeError if an argument is not a number.
 * @see trigamma, logGamma
 *
 * @example
 * ```ts
 * digamma(1); // => ~-0.577215664902
 * ```
 */
export function digamma(x: number): number {
  if (real('digamma', 'x', x) < 0) {
    // The reflection formula, DLMF 5.5.4.
    const offset = x - Math.round(x);
    return offset === 0 ? NaN : digamma(1 - x) - Math.PI / Math.tan(Math.PI * offset);
  }
  if (x < 1) return (x - (DIGAMMA_ROOT[0] - 1) - DIGAMMA_ROOT[1]) * digammaCore(x) - 1 / x;
  let sum = 0;
  if (x < 10) {
    while (x > 2) sum += 1 / --x;
    return sum + (x - DIGAMMA_ROOT[0] - DIGAMMA_ROOT[1]) * digammaCore(x - 1);
  }
  // DLMF 5.11.2.
  const r = 1 / (x * x);
  for (let k = 8; k > 0; k--) sum = (sum + BERNOULLI[k - 1] / (2 * k)) * r;
  return Math.log(x) - (0.5 / x + sum);
}
