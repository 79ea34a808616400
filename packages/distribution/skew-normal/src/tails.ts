import { expSquare, gaussLegendre } from '@variates/special-base/internal';
import { erf } from '@variates/special-erf';
import { erfcx } from '@variates/special-erfcx';
import { logNormalCdf } from '@variates/special-log-normal-cdf';
import { normalCdf } from '@variates/special-normal-cdf';
import { owenT } from '@variates/special-owen-t';

// The short tail at -h, for h, a >= 0, is the integral of exp(-h^2 (1 + t^2) / 2) / (pi (1 + t^2)) from t = a up.

/** From this a h on, the short tail is integrated. Below it, Owen's T gives it with the loss of under two bits. */
const FAR = 0.5;

/** The short tail times (h^2 + u^2) / h exp((h^2 + u^2) / 2), where u = a h. The variable is h (t - a). */
function scaledShortTail(h: number, u: number): number {
  const square = h * h + u * u;
  const length = 80 / (u + Math.sqrt(u * u + 80));
  return gaussLegendre((v) => Math.exp(-v * (u + v / 2)) / (1 + (v * (2 * u + v)) / square), length) / Math.PI;
}

function shortTail(h: number, a: number): number {
  const u = a * h;
  if (h > 40 || u > 40) return 0;
  if (u >= FAR) return (h / (h * h + u * u)) * scaledShortTail(h, u) * expSquare(-0.5, h) * expSquare(-0.5, u);
  if (a <= 1) return normalCdf(-h) - 2 * owenT(h, a);
  return 2 * owenT(u, 1 / a) - normalCdf(-u) * erf(h * Math.SQRT1_2);
}

function logShortTail(h: number, a: number): number {
  const u = a * h;
  const square = h * h + u * u;
  if (square > 1e40) return -square / 2;
  if (u >= FAR) return Math.log(h) + Math.log(scaledShortTail(h, u) / square) - square / 2;
  if (h < 30) return Math.log(shortTail(h, a));
  // Now a < 1/60, and the part from 0 to a is taken from the whole.
  const part = gaussLegendre((t) => Math.exp(-0.5 * (h * t) ** 2) / (1 + t * t), a) / Math.PI;
  return Math.log(erfcx(h * Math.SQRT1_2) / 2 - part) - 0.5 * h * h;
}

/** The cdf of the standard skew-normal law, as a sum of positive terms wherever it is small. */
export function skewCdf(z: number, alpha: number): number {
  if (alpha < 0) return normalCdf(z) + 2 * owenT(z, -alpha);
  return shortTail(Math.abs(z), alpha) + (z > 0 ? erf(z * Math.SQRT1_2) : 0);
}

/** The logarithm of `skewCdf`, where that is small. */
export function logSkewCdf(z: number, alpha: number): number {
  if (z > 0) return Math.log(skewCdf(z, alpha));
  const short = logShortTail(-z, Math.abs(alpha));
  if (alpha >= 0) return short;
  // The tails at alpha and -alpha sum to twice the normal one.
  const normal = logNormalCdf(z);
  return short < normal ? normal + Math.log(2 - Math.exp(short - normal)) : normal;
}
