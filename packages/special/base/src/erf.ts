import { SQRT_2PI } from './constants.ts';
import { erfcxFar, erfcxNear, erfNear, quantileCentre, quantileFar, quantileNear } from './erf.gen.ts';
import { expSquare } from './exact.ts';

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
  const x = z * Math.SQRT1_2;
  if (Math.abs(x) <= 0.5) return 0.5 - 0.5 * smallErf(x);
  const tail = 0.5 * scaledErfc(Math.abs(x)) * expSquare(-0.5, z);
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
