import { logGamma1p, poissonPeak, real, sinPi } from '@variates/special-base/internal';

/** (x / e)^(x / 2), which stays finite where its square does not. */
function halfPower(x: number): number {
  return x ** (x / 2) * Math.exp(-x / 2);
}

/**
 * The gamma function. For a whole number n, `gamma(n + 1)` is n!.
 *
 * @remarks
 * Factorials are exact as far as doubles hold them, which is up to 22!.
 *
 * @param x - Any number.
 * @returns Gamma(x), which overflows above x = 171.6. It is NaN at the negative integers, and infinite with the sign of x at 0.
 * @throws TypeError if an argument is not a number.
 * @see logGamma, digamma, beta
 *
 * @example
 * ```ts
 * gamma(5); // => 24
 * gamma(0.5); // => ~1.77245385091
 * ```
 */
export function gamma(x: number): number {
  if (real('gamma', 'x', x) > 171.7) return Infinity;
  if (x < 0 && x === Math.floor(x)) return NaN;
  if (x > 23) return (halfPower(x) / (x * poissonPeak(x))) * halfPower(x);
  // The reflection formula, DLMF 5.5.3.
  if (x < -200) return sinPi(x) < 0 ? -0 : 0;
  if (x < -23) return (Math.PI * poissonPeak(-x)) / sinPi(x) / halfPower(-x) / halfPower(-x);
  let product = 1;
  if (x < 0.5) {
    for (; x < -0.5; x++) product *= x;
    return Math.exp(logGamma1p(x)) / (product * x);
  }
  while (x > 2) product *= --x;
  return product * Math.exp(logGamma1p(x - 1));
}
