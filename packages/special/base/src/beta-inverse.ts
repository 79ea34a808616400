import { SMALL } from './constants.ts';
import { logRatio } from './elementary.ts';
import { normalScore } from './erf.ts';
import { gammaGuess } from './gamma-inverse.ts';
import { logGamma1p, logGammaRatio } from './gamma.ts';
import { betaTailFrom, betaTailRatio, isBelow, logBetaTail } from './incomplete-beta.ts';
import { finalStep, MAX_STEPS, TailSearch } from './tail-search.ts';
import { betaGap, betaTerm } from './terms.ts';

/** log(a B(a, b)), which is of the order of a when that is small. */
function logScaledBeta(a: number, b: number): number {
  return a <= b ? logGamma1p(a) - logGammaRatio(b, a) : logScaledBeta(b, a) + logRatio(a, b);
}

/** t^2 / nu at which Student's t has both tails sum to p, or NaN too far out (Hill, CACM algorithm 396, 1970). */
function studentOdds(nu: number, p: number): number {
  const square = normalScore(p / 2) ** 2;
  if (square > 4 * nu) return NaN;
  const scale = 48 * (nu - 0.5) ** 2;
  const second = (((0.4 * square + 6.3) * square + 36) * square + 94.5) / (scale + 85);
  const factor = 1 + (second - square - 3) / scale;
  return Math.expm1((square * factor * factor) / (nu - 0.5));
}

/** A first estimate of the odds x / y, for p <= 1/2. */
function guessOdds(a: number, b: number, p: number): number {
  if (b === 0.5 && a >= 1) {
    const odds = studentOdds(2 * a, p);
    if (odds > 0) return 1 / odds;
  } else if (a === 0.5 && b >= 1 && p > 1e-9) return studentOdds(2 * b, 1 - p);
  else if (a >= 1 && b >= 1) {
    // Abramowitz and Stegun 26.5.22.
    const z = -normalScore(p);
    const r = 1 / (2 * a - 1);
    const s = 1 / (2 * b - 1);
    const h = 2 / (r + s);
    const lambda = (z * z - 3) / 6;
    const w = (z * Math.sqrt(h + lambda)) / h - (s - r) * (lambda + 5 / 6 - 2 / (3 * h));
    if (z * z < 4 * h + 4) return (a / b) * Math.exp(-2 * w);
  }
  // x^a / (a B) is the tail near 0, and y^b / (b B) the other near 1.
  const x = Math.exp((Math.log(p) + logScaledBeta(a, b)) / a);
  if (x * Math.max(1, Math.abs(b - 1) / (a + 1)) < 0.3) return x / (1 - x);
  // Beside a larger shape, -log x or -log y is nearly gamma.
  if (a >= 1 && a >= b) return 1 / Math.expm1(gammaGuess(b, p, true) / (a + (b - 1) / 2));
  if (b >= 1) return Math.expm1(gammaGuess(a, p, false) / (b + (a - 1) / 2));
  const y = Math.exp((Math.log1p(-p) + logScaledBeta(b, a)) / b);
  return y < 0.5 ? (1 - y) / y : 1;
}

/** The pair [x, 1 - x] at which I_x(a, b) is p, each to full relative precision. */
export function betaTailInverse(a: number, b: number, p: number): [x: number, y: number] {
  if (!(a > 0 && b > 0 && a + b < Infinity && p >= 0 && p <= 1)) return [NaN, NaN];
  if (p > 0.5) {
    const pair = betaTailInverse(b, a, 1 - p);
    return [pair[1], pair[0]];
  }
  if (p === 0) return [0, 1];
  if (p === 0.5 && a === b) return [0.5, 0.5];
  const odds = guessOdds(a, b, p);
  let x = odds < 1 ? odds / (1 + odds) : 1 / (1 + 1 / odds);
  let y = 1 / (1 + odds);
  if (Math.min(a, b) > 1e30) return [x, y];
  const search = new TailSearch();
  for (let i = 0; i < MAX_STEPS && !search.done && x > 1e-308 && y > 1e-308; i++) {
    const term = betaTerm(a, b, x, y);
    const tail = betaTailFrom(term, a, b, x, y);
    const score = betaGap(a, b, x, y);
    const curvature = -(a + b) * x * y;
    // The step is in log(x / y).
    let step = tail > SMALL ? finalStep((p - tail) / term, score, curvature, y - x, x * y) : NaN;
    if (Number.isNaN(step)) {
      const plain = tail > SMALL || !isBelow(a, b, x, y);
      const g = plain ? Math.log(tail / p) : logBetaTail(a, b, x, y) - Math.log(p);
      step = search.step(g, p, plain ? term / tail : a / betaTailRatio(a, b, x, y), score, curvature);
    } else search.done = true;
    if (Math.abs(step) < 0.5) {
      const growth = Math.expm1(step);
      const shift = (x * y * growth) / (1 + x * growth);
      x += shift;
      y -= shift;
    } else {
      const grown = x * Math.exp(step);
      x = grown / (grown + y);
      y /= grown + y;
    }
    if (x < y) y = 1 - x;
    else x = 1 - y;
  }
  return [x, y];
}
