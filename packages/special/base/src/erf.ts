import { SQRT_2PI } from './constants.ts';
import { erfcxFar, erfcxNear, erfNear, quantileCentre, quantileFar, quantileNear } from './erf.gen.ts';
import { expSquare } from './exact.ts';

// Within 3.5 of 0 the normal tail comes from a table, which spares an exponential and two unpredictable branches.
const GRID = 32;
const REACH = 112;
const TERMS = 8;
/** Zeros until first used. Its length is TERMS for each of the 2 REACH + 1 nodes. */
const taylor = /* @__PURE__ */ new Float64Array(1800);

/** erf(x) for |x| <= 1/2. */
export function smallErf(x: number): number {
  return x * erfNear(x * x);
}

/** exp(x^2) erfc(x) for x >= 0. */
export function scaledErfc(x: number): number {
  return x < 4 ? erfcxNear(x) : erfcxFar(1 / (x * x)) / x;
}

/** The standard normal density. */
export function normalDensity(z: number): number {
  return expSquare(-0.5, z) / SQRT_2PI;
}

/** The standard normal probability above z. */
export function normalTail(z: number): number {
  if (!(Math.abs(z) < REACH / GRID)) return directTail(z);
  const c = taylor;
  if (c[0] === 0) tabulate();
  const node = (z * GRID + (REACH + 0.5)) | 0;
  const h = z - (node - REACH) / GRID;
  const i = node * TERMS;
  const high = c[i + 4] + h * (c[i + 5] + h * (c[i + 6] + h * c[i + 7]));
  return c[i] + h * (c[i + 1] + h * (c[i + 2] + h * (c[i + 3] + h * high)));
}

/** The Taylor coefficients of the tail at each node. Its derivatives are the density times Hermite polynomials. */
function tabulate(): void {
  for (let i = 0, z = -REACH / GRID; i < taylor.length; i += TERMS, z += 1 / GRID) {
    taylor[i] = directTail(z);
    taylor[i + 1] = -normalDensity(z);
    for (let k = 2; k < TERMS; k++) {
      taylor[i + k] = -(z * taylor[i + k - 1] + ((k - 2) / (k - 1)) * taylor[i + k - 2]) / k;
    }
  }
}

function directTail(z: number): number {
  const tail = 0.5 * scaledErfc(Math.abs(z) * Math.SQRT1_2) * expSquare(-0.5, z);
  return z > 0 ? tail : 1 - tail;
}

// The three ranges and their variables are those of Wichura's algorithm AS 241 (1988).

/** The standard normal quantile of 1/2 + q, divided by q, for |q| <= 0.425. */
export function centralSlope(q: number): number {
  return quantileCentre(0.180625 - q * q);
}

/** The z that has the probability exp(logP) above it, for logP in [-750, log 0.075] or -Infinity. */
export function tailScore(logP: number): number {
  const r = Math.sqrt(-logP);
  return r <= 5 ? quantileNear(r - 1.6) : r === Infinity ? r : quantileFar(r - 5);
}

/** The standard normal quantile. */
export function normalScore(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return q * centralSlope(q);
  return q < 0 ? -tailScore(Math.log(p)) : tailScore(Math.log(1 - p));
}
