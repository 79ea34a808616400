import { SMALL } from './constants.ts';
import { normalScore } from './erf.ts';
import { logGamma1p, logGammaPositive } from './gamma.ts';
import { gammaTailFrom, gammaTailRatio, logGammaTail } from './incomplete-gamma.ts';
import { finalStep, MAX_STEPS, TailSearch } from './tail-search.ts';
import { poissonTerm } from './terms.ts';

/** A first estimate of the x at which the given tail is p. */
export function gammaGuess(a: number, p: number, upper: boolean): number {
  const z = upper ? -normalScore(p) : normalScore(p);
  // The cube root is nearly normal (Wilson and Hilferty, 1931).
  const root = 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a));
  const cube = a * root * root * root;
  if (a >= 1 && root > 0.7 && root < 1.7) return cube;
  if (upper) {
    // Q is near x^a exp(-x) / (Gamma(a) (x + 1 - a)).
    const level = -Math.log(p) - logGammaPositive(a);
    let x = a >= 1 ? cube : level;
    if (x > Math.max(1, a)) {
      for (let i = 0; i < 2; i++) x = level + a * Math.log(x) - Math.log(x + 1 - a);
      return x > 0 && x < Infinity ? x : cube;
    }
  }
  // P is near x^a exp(-x a / (a + 1)) / Gamma(a + 1).
  const head = Math.exp(((upper ? Math.log1p(-p) : Math.log(p)) + logGamma1p(a)) / a);
  const r = head / (a + 1);
  return head * (1 + r * (1 + (r * (1.5 * a + 2.5)) / (a + 2)));
}

/** The x at which P(a, x), or Q(a, x) if `upper`, is p. */
export function gammaTailInverse(a: number, p: number, upper: boolean): number {
  if (!(a > 0 && a < Infinity && p >= 0 && p <= 1)) return NaN;
  if (p > 0.5) return gammaTailInverse(a, 1 - p, !upper);
  if (p === 0) return upper ? Infinity : 0;
  let x = gammaGuess(a, p, upper);
  if (x < 1e-307 || a > 1e30) return x;
  const sign = upper ? -1 : 1;
  const search = new TailSearch();
  for (let i = 0; i < MAX_STEPS && !search.done; i++) {
    const term = poissonTerm(a, x);
    const tail = gammaTailFrom(term, a, x, upper);
    const last = tail > SMALL ? finalStep((sign * (p - tail)) / (a * term), a - x, -x, 1, 0) : NaN;
    if (!Number.isNaN(last)) return x + x * Math.expm1(last);
    const plain = tail > SMALL || (upper && x < 1);
    const g = plain ? Math.log(tail / p) : logGammaTail(a, x, upper) - Math.log(p);
    const slope = plain ? a * (term / tail) : a / gammaTailRatio(a, x);
    const step = sign * search.step(g, p, slope, sign * (a - x), -x);
    x = step > -0.5 ? x + x * Math.expm1(step) : x * Math.exp(step);
  }
  return x;
}
