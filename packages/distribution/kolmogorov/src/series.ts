/** The two series of the law meet here. Below it, two terms of one reach full precision; above it, six of the other. */
export const SPLIT = 0.75;

/** pi^2 / 8 */
export const DEPTH = 1.2337005501361697;

/** sum((-1)^(k-1) k^order exp(-2 (k^2 - 1) x^2)), for x >= SPLIT: a tail or the density over its first term. */
export function alternating(x: number, order: 0 | 2): number {
  const r = Math.exp(-2 * x * x);
  let sum = 1;
  for (let k = 2, term = 1, factor = -r; k <= 6; k++) {
    factor *= r * r;
    term *= factor;
    sum += order === 0 ? term : k * k * term;
  }
  return sum;
}

/** sum((m^2 - 1 / (2 w)) exp(-(m^2 - 1) w)) over odd m, for w = DEPTH / x^2 with x <= SPLIT. It is below 1. */
export function thetaSlope(w: number): number {
  return 1 - 0.5 / w + (9 - 0.5 / w) * Math.exp(-8 * w);
}
