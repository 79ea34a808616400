import { scaledErfc } from './erf.ts';

/**
 * The integral of exp(-m t^2 / 2) f(t) from eta away from 0, times m exp(m eta^2 / 2), where f has the Taylor
 * coefficients f[0] = 1 to f[last], `last` is even, and d = m eta^2 / 2. Repeated integration by parts becomes one
 * backward recurrence: Gil, Segura and Temme, "Numerical Methods for Special Functions" (2007), section 8.3.
 */
export function uniformRatio(f: ArrayLike<number>, last: number, m: number, d: number, upper: boolean): number {
  const r = 1 / m;
  const eta = (upper ? 1 : -1) * Math.sqrt(2 * d * r);
  const square = eta * eta;
  let odd = 0;
  let even = 0;
  let oddSum = 0;
  let evenSum = 0;
  for (let k = last; k > 0; k -= 2) {
    odd = f[k] + (k + 1) * r * odd;
    even = f[k - 1] + k * r * even;
    oddSum = oddSum * square + odd;
    evenSum = evenSum * square + even;
  }
  const sum = evenSum + eta * oddSum;
  return Math.sqrt(m * (Math.PI / 2)) * (1 + odd * r) * scaledErfc(Math.sqrt(d)) + (upper ? sum : -sum);
}
