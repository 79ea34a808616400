import type { Distribution } from './distribution.ts';

/** A tail this close to p is p but for rounding, unless the next step of the cdf is nearly as close. */
const ROUNDING = 2e-15;

/** An integer between two others: in the middle of their exponents while they are far apart. */
function middle(a: number, b: number): number {
  if (a > 0 && b > 4 * a) return Math.floor(Math.sqrt(a) * Math.sqrt(b));
  return b < 0 && a < 4 * b ? -middle(-b, -a) : a + Math.floor(b / 2 - a / 2);
}

/** The smallest integer at which a discrete law's cdf reaches `p`, or its upper tail falls to `p`. */
export function searchTail(law: Distribution, p: number, upper: boolean, guess: number): number {
  const [lo, hi] = law.support;
  // The answer is above `short` and at most `enough`.
  let short = lo - 1;
  let enough = hi;
  let shortBy = Infinity;
  let spare = Infinity;
  let k = Math.max(Math.min(Number.isFinite(guess) ? Math.round(guess) : 0, hi - 1), lo);
  let stride = Math.max(1, Math.floor(Math.abs(k) * Number.EPSILON));
  while (k > short && k < enough) {
    const excess = upper ? p - law.sf(k) : law.cdf(k) - p;
    if (excess >= 0) {
      enough = k;
      spare = excess;
    } else {
      short = k;
      shortBy = -excess;
    }
    // Strides grow until one would leave the bracket, which is then halved.
    k = Math.max(Math.min(excess >= 0 ? k - stride : k + stride, Number.MAX_VALUE), -Number.MAX_VALUE);
    if (!(k > short && k < enough)) k = middle(short, enough);
    stride *= stride < 2 ** 20 ? 2 : stride;
  }
  const tolerance = ROUNDING * Math.min(p, 1 - p);
  return shortBy <= tolerance && spare > 1e3 * tolerance ? short : enough;
}
