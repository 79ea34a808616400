import { LN_SQRT_2PI, SQRT_2PI } from './constants.ts';
import { log1pmx, logRatio } from './elementary.ts';
import { BERNOULLI, logGammaCore, peakCore, stirlingCore } from './gamma.gen.ts';

/** log Gamma(1 + a) for a >= -1, to full relative precision near its zeros at 0 and 1. */
export function logGamma1p(a: number): number {
  if (a < -0.5) return logGammaPositive(1 + a);
  if (a <= 2) return a * (a - 1) * logGammaCore(a + 0.5) + 0;
  return logGammaPositive(a) + Math.log(a);
}

/** log Gamma(x) for x >= 0. */
export function logGammaPositive(x: number): number {
  if (x < 0.5) return logGamma1p(x) - Math.log(x);
  if (x <= 3) return logGamma1p(x - 1);
  if (!(x < 10)) return (x - 0.5) * (Math.log(x) - 1) + (LN_SQRT_2PI - 0.5 + stirlingError(x));
  let product = 1;
  while (x > 3) product *= --x;
  return logGamma1p(x - 1) + Math.log(product);
}

/** log Gamma(a + 1) - log(sqrt(2 pi a) (a / e)^a), the error of Stirling's formula, for a >= 0. */
export function stirlingError(a: number): number {
  return a < 1 ? logGamma1p(a) - (a + 0.5) * Math.log(a) + a - LN_SQRT_2PI : stirlingCore(1 / a) / a;
}

/** (a / e)^a / Gamma(a + 1) for a >= 0: the largest value of `poissonTerm(a, x)`. */
export function poissonPeak(a: number): number {
  if (a < 1) return a === 0 ? 1 : Math.exp(a * (Math.log(a) - 1) - logGamma1p(a));
  const t = 1 / a;
  return (1 - t * peakCore(t)) / (SQRT_2PI * Math.sqrt(a));
}

/** stirlingError(a + d) - stirlingError(a) for both arguments from 10 up, with the factor d taken out of each term. */
function stirlingChange(a: number, d: number): number {
  const u = 1 / a;
  const v = 1 / (a + d);
  let quotient = 1; // (u^n - v^n) / (u - v) for n = 2k - 1
  let power = v;
  let sum = 0;
  for (let k = 1; k <= 9; k++) {
    sum += (BERNOULLI[k - 1] / (2 * k * (2 * k - 1))) * quotient;
    quotient = u * u * quotient + power * (u + v);
    power *= v * v;
  }
  return -d * v * u * sum;
}

/** log(Gamma(a + d) / (Gamma(a) (a + d)^d)) for a >= 10 and d >= 0. It tends to 0 as a grows. */
export function logGammaRatioRest(a: number, d: number): number {
  return a * log1pmx(d / a) - 0.5 * Math.log1p(d / a) + stirlingChange(a, d);
}

/** log Gamma(a + d) - log Gamma(a) for a > 0 and a + d >= 0, without cancellation where d is small. */
export function logGammaRatio(a: number, d: number): number {
  if (d < 0) {
    if (a + d <= 0) return a + d === 0 ? Infinity : NaN;
    return -logGammaRatio(a + d, -d);
  }
  if (a >= 10) return d === Infinity ? d : d * Math.log(a + d) + logGammaRatioRest(a, d);
  if (!(d <= 1)) return logGammaPositive(a + d) - logGammaPositive(a);
  if (d > a) return logGamma1p(a + d) - logGamma1p(a) - logRatio(a + d, a);
  let excess = 0; // the product of the factors 1 + d / a, less 1
  for (; a < 10; a++) excess += (d / a) * (1 + excess);
  return logGammaRatio(a, d) - Math.log1p(excess);
}

/** log B(a, b) for a, b >= 0. */
export function logBetaPositive(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (small === 0) return Infinity;
  if (large === Infinity) return -Infinity;
  if (small < 10) return logGammaPositive(small) - logGammaRatio(large, small);
  const ratio = small / large;
  const errors = stirlingError(small) + stirlingError(large) - stirlingError(a + b);
  const main = small * Math.log(ratio / (1 + ratio)) - (large - 0.5) * Math.log1p(ratio);
  return main - 0.5 * Math.log(small) + LN_SQRT_2PI + errors;
}
