import { millsRatio } from '@variates/distribution-normal/internal';

/** How far the logarithm of the standard normal density falls from z to z + w. */
export function fall(z: number, w: number): number {
  return w * (z + w / 2);
}

/** The standard normal probability of [z, z + w] over the density at z, for z >= 0. */
export function area(z: number, w: number): number {
  const drop = fall(z, w);
  if (!(drop < 0.5)) return millsRatio(z) - Math.exp(-drop) * millsRatio(z + w);
  // The two would cancel. The Taylor terms of exp(-fall) follow the recurrence of the Hermite polynomials.
  let sum = 0;
  for (let k = 1, last = 0, term = 1; Math.abs(term) + Math.abs(last) > 1e-17; k++) {
    sum += term / k;
    const next = (-w * (z * term + w * last)) / k;
    last = term;
    term = next;
  }
  return w * sum;
}
