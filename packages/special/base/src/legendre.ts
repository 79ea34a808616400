import { LEGENDRE } from './legendre.gen.ts';

/** The integral of f over [0, length] by the 48-point Gauss-Legendre rule. It resolves a smooth fall by exp(-40). */
export function gaussLegendre(f: (t: number) => number, length: number): number {
  let sum = 0;
  for (let i = 0; i < LEGENDRE.length; i += 2) {
    const t = length * LEGENDRE[i];
    sum += LEGENDRE[i + 1] * (f(t) + f(length - t));
  }
  return length * sum;
}
