import { describe, expect, test } from 'vitest';
import { relativeError } from '../../../tools/testing/src/numbers.ts';
import { expectations, steepens, tailIndex } from './expectations.ts';
import { faultsOf, LAWS, THOROUGH } from './laws.ts';

const MOMENTS = ['mean', 'variance', 'skewness', 'kurtosis'];

function checkMoments(need, { label, law }) {
  const index = Math.min(tailIndex(law, false), tailIndex(law, true));
  const values = MOMENTS.map((key) => law[key]);
  for (const [i, value] of values.entries()) {
    if ([false, true].some((upper) => tailIndex(law, upper) < i + 1.001 && !steepens(law, upper, i + 1)))
      need(!Number.isFinite(value), () => `${label}.${MOMENTS[i]} = ${value}, but the tail index is ${index}`);
  }
  const [mean, variance] = values;
  const scale = Math.sqrt(variance) < Infinity ? Math.sqrt(variance) : law.isf(0.25) - law.quantile(0.25) || 1;
  if (law.support[0] === law.support[1])
    return need(mean === law.median && variance === 0 && law.entropy === 0, () => `${label} is not a point`);

  // Quadrature cannot reach a moment that barely exists, nor the entropy of mass that doubles do not resolve.
  const resolved = [1e-9, 1 - 1e-9]
    .map((p) => law.quantile(p))
    .every(
      (x) =>
        Math.abs(x) < 1e300 &&
        (law.kind === 'discrete' || (!law.support.includes(x) && Math.abs(x) * law.pdf(x) < 1e4) || law.pdf(x) < 1e6),
    );
  const orders = [1, 2, 3, 4].filter((order) => index > 1.12 * order);
  const centre = Number.isFinite(mean) ? mean : law.median;
  const [entropy, m1, m2, m3, m4] = expectations(law, centre, scale, [...(resolved ? [0] : []), ...orders]);
  const expected = [centre + scale * m1, scale * scale * m2, m3 / m2 ** 1.5, m4 / m2 ** 2 - 3];
  const tolerance = law.kind === 'discrete' && law.isf(1e-20) - law.median > 30_000 ? 1e-5 : 1e-7;
  const agrees = (key, value, floor) =>
    need(
      relativeError(law[key], value, floor) < tolerance,
      () => `${label}.${key} = ${law[key]}, but quadrature gives ${value}`,
    );
  for (const order of orders) agrees(MOMENTS[order - 1], expected[order - 1], [scale, 0, 1, 1][order - 1]);
  if (resolved && Number.isFinite(entropy)) agrees('entropy', entropy, 1);
  else need(Number.isFinite(law.entropy) || index === 0, () => `${label}.entropy = ${law.entropy}`);
}

describe.each(LAWS)('$name', ({ cases }) => {
  test('has the moments and entropy that its quantiles imply', () => {
    expect(faultsOf((need) => cases.slice(0, THOROUGH ? 4 : 2).forEach((rows) => checkMoments(need, rows)))).toEqual(
      [],
    );
  });
});
