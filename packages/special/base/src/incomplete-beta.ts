import { SMALL } from './constants.ts';
import { logGamma1p, logGammaRatio, logGammaRatioRest } from './gamma.ts';
import { betaDeviance, betaGap, betaTerm, logBetaTerm, reducedShape } from './terms.ts';
import { uniformRatio } from './uniform-expansion.ts';

const ORDER = 14;
let root: Float64Array | undefined;
let taylor: Float64Array | undefined;

/**
 * The Taylor coefficients of eta / u in the uniform expansion (DLMF 8.18.9), where x = x0 + x0 y0 u and
 * x0 = a / (a + b). They follow from u u' = eta (1 + y0 u) (1 - x0 u).
 */
function expansion(x0: number, y0: number): Float64Array {
  const v = (root ??= new Float64Array(ORDER + 1)); // u / eta
  const f = (taylor ??= new Float64Array(ORDER + 1));
  v[0] = f[0] = 1;
  // Coefficients k - 2 and k - 1 of v^2.
  for (let k = 1, older = 0, old = 1; k <= ORDER; k++) {
    const square = (2 * ((y0 - x0) * v[k - 1] - x0 * y0 * older)) / (k + 2);
    let cross = 0;
    let mixed = 0;
    for (let j = 1; j < k; j++) {
      cross += v[j] * v[k - j];
      mixed += v[j] * f[k - j];
    }
    v[k] = (square - cross) / 2;
    f[k] = -v[k] - mixed;
    older = old;
    old = square;
  }
  return f;
}

/**
 * a I / betaTerm, by the continued fraction of DiDonato and Morris (ACM TOMS 708, 1992), summed by Steed's method.
 * As it takes a - (a + b) x ready made, it does not cancel when one shape is huge.
 */
function fraction(a: number, b: number, x: number, y: number, gap: number): number {
  let r = 1 / (a + 1);
  let sum = (gap + 1) * r;
  let change = 0;
  let d = 0;
  for (let n = 1; n < 1000; n++) {
    const w = (b - n) * x * r * n;
    const alpha = (a + b + (n - 1)) * x * w;
    const carried = n === 1 ? 0 : (a + (n - 1)) * r * alpha * d;
    const next = 1 / (a + (2 * n + 1));
    d = 1 / (n + w + (a + n) * next * (gap + 1 + n * (1 + y)) + carried);
    change = n === 1 ? alpha * d * r : -carried * d * change;
    sum += change;
    if (!(Math.abs(change) > 3e-17 * sum)) break;
    r = next;
  }
  return 1 / sum;
}

/** a I / betaTerm for a whole b: the binomial masses of the tail, from the largest. */
function massSum(a: number, b: number, x: number, y: number): number {
  const odds = x / y;
  let sum = 1;
  for (let k = 1, mass = 1; mass > 2e-17 * sum; k++) sum += mass *= ((b - k) * odds) / (a + k);
  return sum / y;
}

/** 1 - I_x(a, b) for a < 1 and x on the lower side, where I may be near 1 (DLMF 8.17.7). */
function smallShapeUpper(a: number, b: number, x: number): number {
  const scaled = (a + b) * x;
  const power =
    b >= 10 && scaled > SMALL ? a * Math.log(scaled) + logGammaRatioRest(b, a) : a * Math.log(x) + logGammaRatio(b, a);
  const head = Math.expm1(power - logGamma1p(a));
  let sum = 0;
  for (let k = 1, term = -1; Math.abs(term) > 1e-17; k++) sum += (term *= ((k - b) * x) / k) / (a + k);
  return a * (1 + head) * sum - head;
}

/** Whether the shapes are whole and so small that `binomialSum` is the fastest way. */
function isShort(a: number, b: number): boolean {
  return a + b <= 32 && a === Math.floor(a) && b === Math.floor(b);
}

/** I_x(a, b) for whole shapes: x^a times the sum of C(a + k - 1, k) y^k over k < b, a negative binomial tail. */
function binomialSum(a: number, b: number, x: number, y: number): number {
  let sum = 1;
  for (let k = b - 1; k > 0; k--) sum = 1 + ((a + k - 1) / k) * y * sum;
  for (let k = 0; k < a; k++) sum *= x;
  return sum;
}

/** Whether x is below (a + 1) / (a + b + 2), where the fraction for the lower tail converges fast. */
export function isBelow(a: number, b: number, x: number, y: number): boolean {
  return betaGap(a, b, x, y) >= x - y;
}

/** a I_x(a, b) / betaTerm(a, b, x, y), for x on the lower side. */
export function betaTailRatio(a: number, b: number, x: number, y: number, gap: number = betaGap(a, b, x, y)): number {
  // Within five standard deviations of the mean, the length of the fraction grows with the shapes.
  if (a > 400 && b > 400) {
    const m = reducedShape(a, b);
    if (m > 400 && gap * (gap / m) < 25) {
      const d = betaDeviance(a, b, x, y);
      const f = expansion(m / b, m / a);
      // The side changes just off the mean, and there the expansion gives the other tail.
      const ratio = (a / m) * uniformRatio(f, ORDER, m, d, gap < 0);
      return gap < 0 ? a / betaTerm(a, b, x, y) - ratio : ratio;
    }
  } else if (b === Math.floor(b)) return massSum(a, b, x, y);
  return fraction(a, b, x, y, gap);
}

/** I_x(a, b) for x in (0, 1), given `betaTerm(a, b, x, y)`. */
export function betaTailFrom(term: number, a: number, b: number, x: number, y: number): number {
  const gap = betaGap(a, b, x, y);
  if (gap >= x - y) {
    const near = term === 0 ? 0 : term * (betaTailRatio(a, b, x, y, gap) / a);
    return near >= 0.99 ? 1 - smallShapeUpper(a, b, x) : near;
  }
  const near = term === 0 ? 0 : term * (betaTailRatio(b, a, y, x, -gap) / b);
  return near >= 0.8 && b < 1 ? smallShapeUpper(b, a, y) : 1 - near;
}

/**
 * I_x(a, b) for a, b > 0 with a finite sum. Of x and y = 1 - x, the smaller is taken as exact.
 * The upper tail is `betaTail(b, a, y, x)`.
 */
export function betaTail(a: number, b: number, x: number, y: number): number {
  if (!(a > 0 && b > 0 && a + b < Infinity && x >= 0 && y >= 0)) return NaN;
  if (x === 0 || y === 0) return x === 0 ? 0 : 1;
  if (a === b && x === y) return 0.5;
  if (!isShort(a, b)) return betaTailFrom(betaTerm(a, b, x, y), a, b, x, y);
  return a * y >= b * x ? binomialSum(a, b, x, y) : 1 - binomialSum(b, a, y, x);
}

/** The logarithm of `betaTail`. */
export function logBetaTail(a: number, b: number, x: number, y: number): number {
  const tail = betaTail(a, b, x, y);
  if (tail > 0.75) return Math.log1p(-betaTail(b, a, y, x)) + 0;
  if (!(tail <= SMALL) || x === 0) return Math.log(tail);
  if (isBelow(a, b, x, y)) return logBetaTerm(a, b, x, y) + Math.log(betaTailRatio(a, b, x, y)) - Math.log(a);
  return Math.log(tail);
}
