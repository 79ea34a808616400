import type { RandomSource } from '@variates/distribution-base/internal';
import { logPoissonTerm } from '@variates/special-base/internal';

/** Above this, counts come near 2^53, where doubles skip integers. */
export const LARGEST_MEAN = 1e15;

function bySearch(source: RandomSource, lambda: number): number {
  let u = source.next();
  let k = 0;
  // The second test ends the search where rounding has left the masses short of u.
  for (let mass = Math.exp(-lambda); u >= mass && mass > 1e-17; mass *= lambda / ++k) u -= mass;
  return k;
}

/** PTRS, for a mean of 10 or more: Hörmann, "The transformed rejection method for generating Poisson random variables" (1993). */
function byRejection(source: RandomSource, lambda: number): number {
  const whole = Math.floor(lambda);
  const b = 0.931 + 2.53 * Math.sqrt(lambda);
  const a = -0.059 + 0.02483 * b;
  const sure = 0.9277 - 3.6224 / (b - 2);
  for (;;) {
    const u = source.open() - 0.5;
    const v = source.next();
    const us = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / us + b) * u + (lambda - whole + 0.43));
    if (us >= 0.07 && v <= sure) return k;
    if (k < 0 || (us < 0.013 && v >= us)) continue;
    if (Math.log((v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (us * us) + b)) <= logPoissonTerm(k, lambda)) return k;
  }
}

/** A Poisson variate of any mean from 0 up, with no set-up. Above `LARGEST_MEAN` it is rounded to a double. */
export function poissonVariate(source: RandomSource, lambda: number): number {
  return lambda < 10 ? bySearch(source, lambda) : lambda < 1e34 ? byRejection(source, lambda) : lambda;
}
