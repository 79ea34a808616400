import { LN_SQRT_2PI } from '@variates/special-base/internal';

/** The variance of a uniform tilted by exp(-theta u). */
function tiltedVariance(theta: number): number {
  return theta < 0.05 ? 1 / 12 - (theta * theta) / 240 : 1 / (theta * theta) - 0.25 / Math.sinh(theta / 2) ** 2;
}

/** The tilt that moves the mean of a uniform to u = 1/2 - gap, from Cohen's (1991) inverse of the Langevin function. */
function saddle(u: number, gap: number): number {
  let theta = (gap * (3 - 4 * gap * gap)) / (u * (1 - u));
  for (let i = 0; i < 4 && theta > 0.05; i++) theta += (1 / theta - 1 / Math.expm1(theta) - u) / tiltedVariance(theta);
  return theta;
}

/** The real and imaginary parts of log((1 - exp(-s)) / s) + s u at s = theta + i t. */
function exponent(theta: number, t: number, u: number, gap: number): [number, number] {
  const size = theta * theta + t * t;
  if (size > 16) {
    const decay = Math.exp(-theta);
    const [re, im] = [1 - decay * Math.cos(t), decay * Math.sin(t)];
    return [Math.log((re * re + im * im) / size) / 2 + theta * u, Math.atan2(im, re) - Math.atan2(t, theta) + t * u];
  }
  // It is also log(1 + d) - s gap, with d = sinh(s/2) / (s/2) - 1. The series of d keeps the digits that n multiplies.
  const [a, b] = [(theta * theta - t * t) / 4, (theta * t) / 2];
  let re = 0;
  let im = 0;
  for (let k = 25; k > 1; k -= 2) {
    const next = (a * (1 + re) - b * im) / (k * (k - 1));
    im = (b * (1 + re) + a * im) / (k * (k - 1));
    re = next;
  }
  return [Math.log1p(re * (2 + re) + im * im) / 2 - theta * gap, Math.atan2(im, 1 + re) - t * gap];
}

/**
 * The logarithm of the density or the cdf at n u of the sum of n > 64 uniforms, for u = 1/2 - gap from 1 / n to 1/2.
 *
 * The Laplace transform is inverted by the trapezoidal rule on the vertical line through the saddle point, which takes
 * a few dozen nodes for any n. The rule's error is the tilted function one period, in standard deviations, away.
 */
export function logContour(n: number, u: number, gap: number, cumulative: boolean): number {
  // The cdf has a pole at 0, from which the line keeps its distance.
  const theta = Math.max(saddle(u, gap), cumulative ? 2 * Math.sqrt(12 / n) : 0);
  const deviation = Math.sqrt(n * tiltedVariance(theta));
  const [peak] = exponent(theta, 0, u, gap);
  const lead = n * peak - Math.log(cumulative ? theta * deviation : deviation);
  // Here the error of the saddle-point approximation is lost in the rounding of the logarithm, and the sum would be noise.
  if (lead < -1e9) return lead - LN_SQRT_2PI;
  const period = cumulative ? 24 : 13;
  const step = (2 * Math.PI) / (period * deviation);
  let sum = 0.5;
  for (let k = 1, size = 1; size > 1e-18; k++) {
    const t = k * step;
    const [re, im] = exponent(theta, t, u, gap);
    const slope = cumulative ? t / theta : 0;
    size = Math.exp(n * (re - peak));
    sum += (size * (Math.cos(n * im) + slope * Math.sin(n * im))) / (1 + slope * slope);
  }
  return lead + Math.log((2 * sum) / period);
}
