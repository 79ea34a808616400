// The null distribution of the Anderson-Darling statistic.

/** Up to this statistic, where p is 0.005, the correction of Marsaglia and Marsaglia holds. */
const BODY = 4.5;

/**
 * The limit of P(A > z) as n grows. A tends to a sum of chi-square variables with weights 1 / (j (j + 1)), and
 * Smirnov's formula gives the tail of such a sum as alternating integrals between the reciprocals of the weights.
 * With those written as (w^2 - 1) / 4 and w = 4 k + sin t, each integrand is smooth and periodic in t.
 */
function limitTail(z: number): number {
  // The cdf is below 1e-25 here, and the tail underflows there.
  if (z < 0.02 || z > 750) return z < 1 ? 1 : 0;
  const nodes = 24 + 6 * Math.ceil(Math.sqrt(z));
  let sum = 0;
  for (let k = Math.ceil(Math.sqrt(20 / z)) + 1; k > 0; k--) {
    let integral = 0;
    for (let i = 0; i < nodes; i++) {
      const t = Math.PI * ((i + 0.5) / nodes - 0.5);
      const w = 4 * k + Math.sin(t);
      const root = (w * w - 1) / 4;
      integral +=
        (Math.exp((-z * root) / 2) * w * Math.cos(t)) / Math.sqrt(root * Math.cos((Math.PI / 2) * Math.sin(t)));
    }
    sum = integral - sum;
  }
  return (sum * Math.sqrt(Math.PI)) / (2 * nodes);
}

/** The cdf for n values less its limit x, as fitted by Marsaglia and Marsaglia (2004). */
function correction(x: number, n: number): number {
  if (x > 0.8) return (-130.2137 + (745.2337 - (1705.091 - (1950.646 - (1116.36 - 255.7844 * x) * x) * x) * x) * x) / n;
  const knot = 0.01265 + 0.1757 / n;
  if (x < knot) {
    const t = x / knot;
    return (Math.sqrt(t) * (1 - t) * (49 * t - 102) * (0.00006 + (0.00078 + 0.0037 / n) / n)) / n;
  }
  const t = (x - knot) / (0.8 - knot);
  const shape = -0.00022633 + (6.54034 - (14.6538 - (14.458 - (8.259 - 1.91864 * t) * t) * t) * t) * t;
  return (shape * (0.04213 + 0.01365 / n)) / n;
}

/** P(A >= z) for n values. */
export function tail(z: number, n: number): number {
  if (n === 1) {
    const product = Math.min(4 * Math.exp(-1 - z), 1);
    return product / (1 + Math.sqrt(1 - product));
  }
  const limit = limitTail(z);
  if (z <= BODY) return limit - correction(1 - limit, n);
  // Their correction would never let p fall below 0.0006 / n. For z far above n, all values lie in one tail and p tends
  // to 2 exp(-z) / sqrt(2 pi n), which is sqrt(2 z / (3 n)) times the limit. The factor (s + 1) / (s + 3) that leads
  // from one to the other was chosen to fit importance sampling at n = 2, 5, 10 and 30.
  const ratio = tail(BODY, n) / limitTail(BODY);
  const s = (z - BODY) / n;
  return limit === 0 ? 0 : limit * Math.sqrt(ratio * ratio + ((2 * s) / 3) * ((s + 1) / (s + 3)));
}
