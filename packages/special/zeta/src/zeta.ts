import { BERNOULLI, logGamma1p, poissonPeak, real, sinPi } from '@variates/special-base/internal';

/** The sum for s >= 0 by the Euler-Maclaurin formula. `excess` is s - 1, which may be known better than s. */
function eulerMaclaurin(s: number, excess: number, q: number): number {
  let head = 0;
  let k = 0;
  for (; q + k < 9 + 0.6 * s; k++) {
    const term = (q + k) ** -s;
    head += term;
    if (term <= 1e-18 * head) return head;
  }
  const x = q + k;
  let sum = 0.5;
  for (let j = 1, factor = s / x / 2; j <= BERNOULLI.length; j++) {
    sum += BERNOULLI[j - 1] * factor;
    factor *= (((s + 2 * j - 1) / x) * ((s + 2 * j) / x)) / ((2 * j + 1) * (2 * j + 2));
  }
  return head + x ** -excess * (1 / excess + sum / x);
}

/**
 * The Riemann zeta function, and with a second argument Hurwitz's: the sum of (q + k)^-s over k = 0, 1, 2, ...
 *
 * @remarks
 * For s below 1 the error is small in absolute terms only near the zeros of the Hurwitz function.
 *
 * @param s - The exponent. Below 1 the function is the analytic continuation, and below 0 it needs q = 1.
 * @param q - The first base, above 0.
 * @returns zeta(s, q), which is Infinity at s = 1, or NaN outside the domain.
 * @throws TypeError if an argument is not a number.
 *
 * @example
 * ```ts
 * zeta(2); // => ~1.64493406685
 * zeta(3, 0.25); // => ~64.6638699688
 * zeta(-1); // => ~-0.0833333333333
 * ```
 */
export function zeta(s: number, q: number = 1): number {
  real('zeta', 's', s);
  if (!(real('zeta', 'q', q) > 0)) return NaN;
  if (s >= (q === 1 ? 0.5 : 0)) return s === Infinity ? (q === 1 ? 1 : q ** -s) : eulerMaclaurin(s, s - 1, q);
  if (q !== 1 || !(s > -Infinity)) return NaN;
  if (Math.abs(s) < 1e-17) return -0.5;
  if (s % 2 === 0) return 0;
  // The reflection formula, DLMF 25.4.2.
  const mirrored = (sinPi(s / 2) * eulerMaclaurin(1 - s, -s, 1)) / Math.PI;
  if (s > 0) return mirrored * (2 * Math.PI) ** s * Math.exp(logGamma1p(-s));
  const half = (-s / (2 * Math.PI * Math.E)) ** (-s / 2);
  return (mirrored / poissonPeak(-s)) * half * half;
}
