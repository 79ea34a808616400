// Moments and entropy by adaptive Gauss-Legendre quadrature over the logarithm of the probability. It shares nothing with
// the library's own rule, and uses only the functions that the reference tables vouch for.

const HALF_NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const HALF_WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

/** Masses within this distance of the median are summed. */
const WINDOW = 30_000;

const add = (a, b) => a.map((value, i) => value + b[i]);

function panel(f, a, b) {
  let sum = [0, 0, 0, 0, 0];
  for (const [i, node] of HALF_NODES.entries()) {
    for (const sign of [-1, 1])
      sum = add(
        sum,
        f((a + b + sign * node * (b - a)) / 2).map((y) => (y * HALF_WEIGHTS[i] * (b - a)) / 2),
      );
  }
  return sum;
}

function refine(f, a, b, whole, wanted, depth) {
  const middle = (a + b) / 2;
  const [left, right] = [panel(f, a, middle), panel(f, middle, b)];
  const sum = add(left, right);
  if (depth === 0 || wanted.every((i) => !(Math.abs(sum[i] - whole[i]) > 1e-9 * (1 + Math.abs(sum[i]))))) return sum;
  return add(refine(f, a, middle, left, wanted, depth - 1), refine(f, middle, b, right, wanted, depth - 1));
}

/** The integral of g(inverse(p)) over p from 0 to `mass`. */
function tail(g, inverse, mass, wanted, depth) {
  const f = (t) => g(inverse(mass * Math.exp(-t)), mass * Math.exp(-t));
  let sum = [0, 0, 0, 0, 0];
  for (let a = 0, b = 1; mass * Math.exp(-a) > 1e-250; a = b, b = Math.min(3 * b, b + 60)) {
    const part = refine(f, a, b, panel(f, a, b), wanted, depth);
    sum = add(sum, part);
    if (b > 20 && wanted.every((i) => !(Math.abs(part[i]) > 1e-6 * (1 + Math.abs(sum[i]))))) break;
  }
  return sum;
}

/** The means of -logPdf and of the first four powers of (X - centre) / scale. Only those in `wanted` are refined. */
export function expectations(law, centre, scale, wanted) {
  const g = (x, weight) =>
    [0, 1, 2, 3, 4].map((j) => (j === 0 ? -weight * law.logPdf(x) : ((weight ** (1 / j) * (x - centre)) / scale) ** j));
  const [quantile, isf] = [(p) => law.quantile(p), (p) => law.isf(p)];
  if (law.kind === 'continuous') return add(tail(g, quantile, 0.5, wanted, 22), tail(g, isf, 0.5, wanted, 22));
  const first = Math.max(law.quantile(1e-40), law.median - WINDOW);
  const last = Math.min(law.isf(1e-60) + 1, law.median + WINDOW);
  let sum = add(tail(g, quantile, law.cdf(first - 1), wanted, 3), tail(g, isf, law.sf(last), wanted, 3));
  for (let k = first; k <= last; k++) if (law.pdf(k) > 0) sum = add(sum, g(k, law.pdf(k)));
  return sum;
}

/** The order from which moments diverge in one tail, as its quantiles show it. */
export function tailIndex(law, upper) {
  const at = (p) => Math.abs((upper ? law.isf(p) : law.quantile(p)) - law.median);
  if (Number.isFinite(law.support[upper ? 1 : 0])) return Infinity;
  const p = [1e-140, 1e-40, 1e-10, 1e-3].find((level) => at(level * level) < 1e300);
  if (p === undefined) return 0;
  // A tail may turn heavy only below the smallest probability, where its logarithm still shows it.
  const logTail = (x) => (upper ? law.logSf(x) : law.logCdf(-x));
  const furthest = (logTail(1e250) - logTail(1e300)) / Math.log(1e50);
  const seen = -Math.log(p) / Math.log(at(p * p) / at(p));
  // A tail that is a power of log x is heavier than any power of x.
  if (furthest < 0.01 && logTail(1e200) - logTail(1e300) < 0.7 * (logTail(1e100) - logTail(1e200))) return 0;
  return furthest > 0 && furthest < seen / 2 ? furthest : seen;
}

/** Whether a tail is like the log-normal's: heavy over the doubles, but steepening, so that a moment exists. */
export function steepens(law, upper, order) {
  const logTail = (x) => (upper ? law.logSf(x) : law.logCdf(-x));
  const [near, far] = [1e100, 1e200].map((x) => (logTail(x) - logTail(x * 1e100)) / Math.log(1e100));
  return far > 1.3 * near || (near > order && far > near * (1 + 1e-9));
}
