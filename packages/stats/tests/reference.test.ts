import { describe, expect, it } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import * as stats from './all.ts';

const reference = readFixture(new URL('./fixtures/statistics.json', import.meta.url));
const ranjs = readFixture(new URL('./fixtures/ranjs.json', import.meta.url));

function expectAll(actual, expected, tolerance, label) {
  if (!Array.isArray(expected)) return expectClose(actual, expected, tolerance, label);
  expect(actual.length, label).toBe(expected.length);
  expected.forEach((value, i) => expectClose(actual[i], value, tolerance, label));
}

describe.each([
  ['SciPy', reference.scipy, 1e-12],
  ['the definitions in 60 digits', reference.exact, 1e-13],
])('against %s', (_, cases, tolerance) => {
  it.each(Object.entries(cases))('%s', (_name, { arrays, rows }) => {
    for (const [name, args, expected] of rows) {
      const values = args.map((arg) => (typeof arg === 'string' ? Object.freeze(arrays[arg]) : arg));
      expectAll(stats[name](...values), expected, tolerance, name);
    }
  });
});

it('gives the results in the manual of ranjs', () => {
  expect(ranjs.rows.length).toBeGreaterThan(100);
  for (const [name, args, expected] of ranjs.rows) {
    if (expected === 'RangeError') expect(() => stats[name](...args)).toThrow(RangeError);
    else expectAll(stats[name](...args), expected, 1e-14, `${name} of ${JSON.stringify(args)}`);
  }
});

it("gives NumPy's histograms to the bit", () => {
  for (const { x, options, edges, counts } of reference.histograms) {
    expect(stats.histogram(x, options)).toEqual({ edges, counts });
  }
});

describe('hard cases', () => {
  it('holds those on which other libraries have failed', () => {
    expect(stats.geometricMean(Array(500).fill(1e10))).toBe(1e10);
    expect(stats.quantile([500, 468, 454, 469], [0.25, 0.5, 0.75])).toEqual([464.5, 468.5, 476.75]);
    expect(stats.spearman([1, 1, 2], [1, 2, 1])).toBe(-0.5);
    expect(stats.median(Object.freeze([3, 2, 1]))).toBe(2);
  });

  it.each([0.04, 1 / 3, 1e300, 5e-324, Number.MAX_VALUE])('finds no variation in copies of %d', (value) => {
    for (const n of [10, 30, 4999]) {
      const x = new Float64Array(n).fill(value);
      const ramp = x.map((_, i) => i + 0.1);
      for (const name of ['mean', 'median', 'geometricMean', 'harmonicMean', 'midrange', 'trimean', 'halfSampleMode']) {
        expect(stats[name](x), name).toBe(value);
      }
      expect(stats.weightedMean(x, ramp)).toBe(value);
      for (const name of ['variance', 'stdev', 'gini', 'iqr', 'distanceVariance']) expect(stats[name](x), name).toBe(0);
      for (const name of ['skewness', 'kurtosis', 'yuleSkewness']) expect(stats[name](x), name).toBeNaN();
      for (const name of ['pearson', 'spearman', 'kendall']) expect(stats[name](x, ramp), name).toBeNaN();
      expect(stats.distanceCorrelation(x, ramp)).toBe(0);
    }
  });

  it('does not overflow on the way to a finite result', () => {
    const big = 1.5e308;
    expect(stats.sum([big, big, -big])).toBe(big);
    expect(stats.median([big, -big])).toBe(0);
    expectClose(stats.quantile([big, -big], 0.75), big / 2, 1e-15);
    expectClose(stats.mean(new Float64Array(2000).fill(big, 1000)), big / 2, 1e-15);
    expectClose(stats.geometricMean([5e-324, big]), Math.sqrt(5e-324 * big), 1e-15);
    expectClose(stats.moment([2e154, 0, 0, 0], 2), 1e308, 1e-15);
    expectClose(stats.oddsRatio(1e200, 1e-200, 2e200, 1e-200), 0.5, 1e-15);
    expectClose(stats.quartileDispersion([big / 2, big / 2, big, big]), 1 / 3, 1e-15);
    expect(stats.histogram([-big, 1, big], { bins: 2 })).toEqual({ edges: [-big, 0, big], counts: [1, 2] });
  });

  it('gives the limit where there is one', () => {
    expect(stats.mean([1, Infinity])).toBe(Infinity);
    expect(stats.mean([-Infinity, Infinity])).toBeNaN();
    expect(stats.variance([1, Infinity])).toBeNaN();
    expect(stats.quantile([1, 2, Infinity, Infinity], [0, 0.5, 0.9])).toEqual([1, Infinity, Infinity]);
    expect(stats.harmonicMean([1, Infinity])).toBe(2);
    expect(stats.geometricMean([0, 5])).toBe(0);
    expect(stats.geometricMean([-1, -1])).toBeNaN();
    expect(stats.kullbackLeibler([0, 1], [0.5, 0.5])).toBe(Math.LN2);
    expect(stats.kullbackLeibler([0.5, 0.5], [0, 1])).toBe(Infinity);
    expect(stats.trimmedMean([9, 1, 2, 4], 0.5)).toBe(3);
  });

  it('keeps the mean and variance of a long ramp, whose start misleads', () => {
    const n = 100_003;
    const x = Float64Array.from({ length: n }, (_, i) => 1e9 + i / 1024);
    expectClose(stats.mean(x), 1e9 + (n - 1) / 2048, 2e-16);
    expectClose(stats.variance(x), (n * (n + 1)) / 12 / 1024 ** 2, 1e-15);
  });
});
