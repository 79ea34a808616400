// The fast methods against their plain definitions.
import { createRng } from '@variates/prng-default';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import * as stats from './all.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const average = (values) => total(values) / values.length;
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const overPairs = (x, term) => total(x.map((_, i) => total(x.map((__, j) => term(i, j)))));

function holds(value, check) {
  const pairs = fc.array(fc.tuple(value, value), { minLength: 2, maxLength: 110, size: 'max' });
  const property = fc.property(pairs, (points) =>
    check(
      points.map(([x]) => x),
      points.map(([, y]) => y),
    ),
  );
  fc.assert(property, { seed: 5, numRuns: 60 });
}

const tied = fc.integer({ min: -3, max: 3 });
const anyDouble = fc.oneof(fc.double({ noNaN: true }), tied, fc.constant(-0));
const moderate = fc.oneof(
  tied,
  fc.integer({ min: -1e6, max: 1e6 }).map((k) => k / 1000),
);

function centredDistances(x) {
  const rows = x.map((a) => average(x.map((b) => Math.abs(a - b))));
  const grand = average(rows);
  return (i, j) => Math.abs(x[i] - x[j]) - rows[i] - rows[j] + grand;
}

describe('equals its definition over all pairs', () => {
  it.each([
    ['ties', tied],
    ['any doubles', anyDouble],
  ])('kendall, somersD and rank, with %s', (_, value) => {
    holds(value, (x, y) => {
      const score = (a, b) => overPairs(a, (i, j) => order(a[i], a[j]) * order(b[i], b[j]));
      expectClose(stats.kendall(x, y), score(x, y) / Math.sqrt(score(x, x) * score(y, y)), 1e-15);
      expectClose(stats.somersD(x, y), score(x, y) / score(x, x), 1e-15);
      expect([...stats.rank(x)]).toEqual(x.map((a) => (x.length + 1 + total(x.map((b) => order(a, b)))) / 2));
    });
  });

  it('the mean absolute difference and gini', () => {
    holds(moderate, (signed) => {
      const x = signed.map(Math.abs);
      const difference = overPairs(x, (i, j) => Math.abs(x[i] - x[j])) / x.length ** 2;
      expectClose(stats.meanAbsoluteDifference(x), difference, 1e-13);
      expectClose(stats.gini(x), difference / average(x) / 2, 1e-13);
    });
  });

  it('the distance covariance family', () => {
    holds(moderate, (x, y) => {
      const [a, b] = [centredDistances(x), centredDistances(y)];
      const [ab, aa, bb] = [
        [a, b],
        [a, a],
        [b, b],
      ].map(([u, v]) => overPairs(x, (i, j) => u(i, j) * v(i, j)) / x.length ** 2);
      expectClose(stats.distanceVariance(x) ** 2, aa, 1e-12);
      expectClose(stats.distanceCovariance(x, y) ** 2, ab, 1e-12);
      expectClose(stats.distanceCorrelation(x, y) ** 2, ab / Math.sqrt(aa * bb) || 0, 1e-12);
    });
  });
});

describe('agrees with a plain sort on long samples', () => {
  const n = 9001;
  const rng = createRng(5);
  const shapes = {
    random: () => rng() - 0.5,
    ascending: (i) => i,
    descending: (i) => -i,
    'organ pipe': (i) => Math.min(i, n - i),
    sawtooth: (i) => i % 17,
    'two values': () => Math.round(rng()),
    'equal high words': () => (rng() < 0.5 ? -1 : 1) * (1e9 + rng()),
    'short runs of equal high words': (i) => (i % 120) + 1 + rng() * 1e-9,
    'all magnitudes': () => (rng() - 0.5) * 10 ** (620 * rng() - 310),
  };

  it.each(Object.entries(shapes))('%s', (_, shape) => {
    const x = Float64Array.from({ length: n }, (__, i) => shape(i) + 0);
    const sorted = x.toSorted();
    const eighths = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    const expected = eighths.map((k) => sorted[(k * (n - 1)) / 8]);
    expect(
      stats.quantile(
        x,
        eighths.map((k) => k / 8),
      ),
    ).toEqual(expected);
    expect(eighths.map((k) => stats.quantile(x, k / 8))).toEqual(expected);
    const even = x.subarray(1).toSorted();
    expect(stats.median(x.subarray(1))).toBe((even[4499] + even[4500]) / 2);
    const first = new Map([...sorted].map((value, i) => [value, i]).toReversed());
    const last = new Map([...sorted].map((value, i) => [value, i]));
    expect(stats.rank(x).findIndex((rank, i) => rank !== 1 + (first.get(x[i]) + last.get(x[i])) / 2)).toBe(-1);
  });

  it('where the subsample that guides the selection misleads', () => {
    const x = Float64Array.from({ length: n }, () => rng());
    for (let i = 0; i < 500; i++) {
      const at = Math.floor(((i * 0.6180339887498949) % 1) * (n - 1));
      x[at] += 10;
    }
    expect(stats.median(x)).toBe(x.toSorted()[4500]);
  });

  it('kendall, when one block of a ramp is moved to its end', () => {
    const x = Float64Array.from({ length: 200_000 }, (_, i) => i);
    const y = x.map((i) => (i + 70_000) % x.length);
    expectClose(stats.kendall(x, y), 1 - (4 * 70_000 * 130_000) / (200_000 * 199_999), 1e-14);
  });
});
