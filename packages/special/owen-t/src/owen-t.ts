import { expSquare, gaussLegendre, normalTail, real } from '@variates/special-base/internal';

/** T(h, a) for a <= 1 and a h <= 8.6. */
function wedge(h: number, a: number): number {
  const area = gaussLegendre((t) => Math.exp(-0.5 * (h * t) ** 2) / (1 + t * t), a);
  return (expSquare(-0.5, h) * area) / (2 * Math.PI);
}

/**
 * Owen's T function, `owens_t` in SciPy.
 *
 * @param h - Any number.
 * @param a - Any number.
 * @returns The integral of exp(-h^2 (1 + t^2) / 2) / (2 pi (1 + t^2)) over t from 0 to a.
 * @throws TypeError if an argument is not a number.
 * @see normalCdf
 *
 * @example
 * ```ts
 * owenT(1, 0.5); // => ~0.0430646911208
 * ```
 */
export function owenT(h: number, a: number): number {
  const height = Math.abs(real('owenT', 'h', h));
  const slope = Math.abs(real('owenT', 'a', a));
  if (height === 0 || a === 0) return Number.isNaN(h) ? NaN : Math.atan(a) / (2 * Math.PI);
  const far = height * slope;
  // What lies beyond is less than 1e-17 of the whole.
  if (far > 8.6) return (Math.sign(a) * normalTail(height)) / 2;
  if (slope <= 1) return Math.sign(a) * wedge(height, slope);
  // Owen (1956) relates T(h, a) to T(a h, 1 / a).
  const p = normalTail(height);
  const q = normalTail(far);
  return Math.sign(a) * ((p + q) / 2 - p * q - wedge(far, 1 / slope));
}
