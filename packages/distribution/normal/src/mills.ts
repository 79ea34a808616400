import { erfcx } from '@variates/special-erfcx';

const SQRT_HALF_PI = 1.2533141373155003;

/** Mills' ratio M(z): the standard normal upper tail over the density. */
export function millsRatio(z: number): number {
  return SQRT_HALF_PI * erfcx(Math.SQRT1_2 * z);
}

/**
 * M(z) - M(z + 2r) for r >= 0 and z >= -r, with no cancellation at a small r.
 *
 * About c = z + r it is 2 (r I_1 + r^3 I_3 + ...), where I_n = |M^(n)(c)| / n! obeys I_(n-1) = c I_n + (n + 1) I_(n+1) from I_(-1) = 1.
 * The recurrence is run forwards for a small c, and otherwise backwards as a continued fraction.
 */
export function millsDifference(z: number, r: number): number {
  const c = z + r;
  if (r > Math.max(c, 2) / 8) return millsRatio(z) - millsRatio(c + r);
  let sum = 0;
  if (c < 2) {
    let even = millsRatio(c);
    let odd = 1 - c * even;
    for (let n = 1, power = r; n < 20; n += 2, power *= r * r) {
      sum += power * odd;
      even = (even - c * odd) / (n + 1);
      odd = (odd - c * even) / (n + 2);
    }
    return 2 * sum;
  }
  // The error of the fraction falls as exp(-2c sqrt(n)).
  let ratio = 0;
  for (let n = 21 + 2 * Math.ceil(200 / (c * c)); n > 0; n -= 2) {
    const odd = 1 / (c + (n + 1) * ratio);
    ratio = 1 / (c + n * odd);
    sum = r * odd * ratio * (1 + r * sum);
  }
  return 2 * sum;
}
