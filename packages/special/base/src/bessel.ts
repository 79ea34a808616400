import { DEBYE } from './bessel.gen.ts';
import { logGamma1p, poissonPeak } from './gamma.ts';

/** From this hypot(nu, x) on, Debye's expansion reaches full precision. */
const FAR = 36;

/** DLMF 10.25.2, for nu > -1. */
function series(nu: number, x: number): number {
  const quarter = (x * x) / 4;
  let sum = 0;
  for (let k = 1, term = 1; term > 1e-17 * (1 + sum); k++) sum += term *= quarter / (k * (nu + k));
  const inverseGamma = nu <= 2 ? Math.exp(-logGamma1p(nu)) : (poissonPeak(nu) * Math.exp(nu)) / nu ** nu;
  return x ** nu * 2 ** -nu * inverseGamma * (1 + sum);
}

/** The sum of U_k(p) / nu^k in DLMF 10.41.3, written in r = hypot(nu, x) so that it holds down to nu = 0. */
function debyeSum(nu: number, r: number): number {
  const square = (nu / r) ** 2;
  let sum = 0;
  for (let k = 1, i = 0, power = 1 / r; i < DEBYE.length && power > 1e-24; k++, power /= r) {
    let u = 0;
    for (let j = 0; j <= k; j++) u = u * square + DEBYE[i++];
    sum += u * power;
  }
  return 1 + sum;
}

/** I_nu(x), times exp(-|x|) if `scaled`. The order is above -1 or whole, and it is whole if x is negative. */
export function modifiedBessel(nu: number, x: number, scaled: boolean): number {
  if (Number.isInteger(nu)) {
    if (nu < 0 || x < 0) return (x < 0 && nu % 2 !== 0 ? -1 : 1) * modifiedBessel(Math.abs(nu), Math.abs(x), scaled);
  }
  if (!(nu > -1 && x >= 0)) return NaN;
  if (x === Infinity) return scaled ? 0 : nu < x ? x : NaN;
  if (nu === Infinity) return 0;
  const r = Math.hypot(nu, x);
  if (r < FAR) return scaled ? series(nu, x) * Math.exp(-x) : series(nu, x);
  const exponent = nu * (nu / r / (1 + x / r) - Math.asinh(nu / x));
  const factor = debyeSum(nu, r) / Math.sqrt(r) / Math.sqrt(2 * Math.PI);
  if (scaled) return factor * Math.exp(exponent);
  // In halves, as the product may be finite where the exponential is not.
  const half = x < 1400 && exponent > -1400 ? Math.exp(x / 2) * Math.exp(exponent / 2) : Math.exp((x + exponent) / 2);
  return half * factor * half;
}
