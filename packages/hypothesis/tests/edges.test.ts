import { DiscreteUniform } from '@variates/distribution-discrete-uniform';
import { Normal } from '@variates/distribution-normal';
import { Poisson } from '@variates/distribution-poisson';
import { Uniform } from '@variates/distribution-uniform';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import * as tests from './all.ts';

const X = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8];
const Y = [2, 7, 1, 8, 2, 8, 1, 8, 2, 8, 4, 15];
const normal = new Normal(4, 2);
const copies = (n, value) => Array(n).fill(value);

const OF_TWO_SAMPLES = {
  ...Object.fromEntries(
    ['anova', 'bartlett', 'levene', 'brownForsythe'].map((name) => [
      name,
      (x, y, options) => tests[name]([x, y], options),
    ]),
  ),
  tTest: tests.tTest,
  mannWhitney: tests.mannWhitney,
  kolmogorovSmirnov: tests.kolmogorovSmirnov,
  hsic: tests.hsic,
};
const ALL = {
  ...OF_TWO_SAMPLES,
  'kolmogorovSmirnov of a law': (x, _, options) => tests.kolmogorovSmirnov(x, normal, options),
  andersonDarling: (x, _, options) => tests.andersonDarling(x, normal, options),
  chiSquare: (x, _, options) => tests.chiSquare(x, undefined, options),
  chiSquareFit: (x, _, options) => tests.chiSquareFit([...x, ...x], new Poisson(4), options),
};

describe.each(Object.entries(ALL))('%s', (_, run) => {
  it('gives NaN and rejects nothing for NaN or no data', () => {
    for (const outcome of [run(X.with(3, NaN), Y), run([], [])]) {
      expect(outcome).toMatchObject({ statistic: NaN, pValue: NaN, rejected: false });
    }
  });

  it('rejects at the level that it is given, and changes nothing', () => {
    const [x, y] = [Float64Array.from(X), Float64Array.from(Y)];
    const { pValue } = run(x, y);
    expect([[...x], [...y]]).toEqual([X, Y]);
    expect(run(X, Y, { alpha: pValue }).rejected).toBe(true);
    expect(run(X, Y, { alpha: pValue * 0.99 }).rejected).toBe(false);
  });

  it('refuses wrong options and wrong types', () => {
    expect(() => run(X, Y, { alpha: 5 })).toThrow('alpha must be in (0, 1), got 5');
    expect(() => run(X, Y, { alternative: 'bigger' })).toThrow(RangeError);
    expect(() => run(X, Y, 0.05)).toThrow(TypeError);
    expect(() => run(X.with(0, '3'), Y)).toThrow(TypeError);
  });
});

it.each(Object.entries(OF_TWO_SAMPLES))('%s is the same far from zero and at extreme scales', (_, run) => {
  for (const move of [(v) => v + 1e15, (v) => v * 1e200, (v) => v * 1e-200]) {
    expectClose(run(X.map(move), Y.map(move)).pValue, run(X, Y).pValue, 1e-12);
  }
});

it('takes no rounding noise for variation', () => {
  for (const name of ['tTest', 'anova', 'bartlett', 'levene', 'brownForsythe']) {
    expect(ALL[name](copies(10, 0.04), copies(30, 0.04)).pValue, name).toBeNaN();
  }
  expect(tests.tTest(copies(10, 0.04), 0.04).pValue).toBeNaN();
  expect(tests.hsic(copies(12, 0.04), Y).pValue).toBeNaN();
  expect(tests.mannWhitney(copies(10, 0.04), copies(30, 0.04)).pValue).toBe(1);
});

it('is certain where the data rule the hypothesis out', () => {
  const certain = { statistic: Infinity, pValue: 0, rejected: true };
  expect(tests.tTest([2, 2], [1, 1])).toMatchObject(certain);
  expect(
    tests.anova([
      [2, 2],
      [1, 1],
    ]),
  ).toMatchObject(certain);
  expect(tests.bartlett([[2, 2], X])).toMatchObject(certain);
  expect(tests.andersonDarling([0.5, 2], new Uniform(0, 1))).toMatchObject(certain);
  expect(tests.chiSquareFit([...X, 2.5], new Poisson(4))).toMatchObject(certain);
  expect(tests.chiSquareFit([...X, -1], new Poisson(4))).toMatchObject(certain);
  expect(tests.kolmogorovSmirnov([2, 3], new Uniform(0, 1))).toEqual({ ...certain, statistic: 1 });
});

it('gives samples that do not overlap the chance of one arrangement', () => {
  const low = Array.from({ length: 400 }, (_, i) => i);
  const chance = (m, n) => low.slice(0, m).reduce((p, i) => (p * (i + 1)) / (n + i + 1), 1);
  expectClose(
    tests.kolmogorovSmirnov(
      low,
      low.map((i) => i + 400),
    ).pValue,
    2 * chance(400, 400),
    1e-12,
  );
  expectClose(tests.mannWhitney(low, [-1, -2, -3, -4, -5], { alternative: 'greater' }).pValue, chance(5, 400), 1e-14);
});

it('pools only the cells that expect fewer than five', () => {
  const die = new DiscreteUniform(1, 6);
  const rolls = (n) => Array.from({ length: n }, (_, i) => 1 + (i % 6));
  expect([30, 29, 9].map((n) => tests.chiSquareFit(rolls(n), die).df)).toEqual([5, 2, NaN]);
  expect(tests.chiSquareFit(rolls(30), die, { ddof: 2 }).df).toBe(3);
});

it('needs two values in each group only where spreads are compared', () => {
  expect(ALL.levene([1, 4], [2, 9]).pValue).toBeNaN();
  expectClose(tests.anova([[4], [0, 2]]).statistic, 3, 1e-15);
  for (const name of ['bartlett', 'levene', 'brownForsythe', 'tTest']) expect(ALL[name]([4], X).pValue, name).toBeNaN();
});

it.each([
  [() => tests.anova([X]), RangeError, 'anova: the number of groups must be at least 2, got 1'],
  [() => tests.levene(X), TypeError, 'groups[0] must be an array of numbers'],
  [() => tests.anova([X, Y], { alternative: 'less' }), RangeError, 'alternative must be two-sided'],
  [() => tests.tTest(X, [1, 2], { paired: true }), RangeError, 'the length of y'],
  [() => tests.tTest(X, 3, { paired: true }), RangeError, 'paired must be false'],
  [() => tests.tTest(X, NaN), RangeError, 'y must be a sample or a finite number'],
  [() => tests.hsic(X, [1]), RangeError, 'the length of y'],
  [() => tests.hsic(new Float64Array(10_001), new Float64Array(10_001)), RangeError, 'at most 10000'],
  [() => tests.chiSquare([10, 20], [0.5, 0.5]), RangeError, 'the sum of expected must be that of observed, 30, got 1'],
  [() => tests.kolmogorovSmirnov(X, new Poisson(4)), RangeError, 'use chiSquareFit'],
  [() => tests.kolmogorovSmirnov(X, Normal), TypeError, 'y must be a continuous distribution'],
  [() => tests.chiSquareFit(X, normal), RangeError, 'distribution must be discrete'],
])('names the cause of a wrong argument: %#', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
