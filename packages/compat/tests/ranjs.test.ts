import whole, * as ran from '@variates/compat-ranjs';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import { ranCore, ranStatistics, ranTests } from './calls.mjs';
import { expectMembers, recorded } from './fixtures.ts';

const original = recorded('ranjs');

test('no export or method is missing, by name or from the default', () => {
  for (const [space, names] of Object.entries(original.exports)) {
    expectMembers(ran[space], names);
    expect(whole[space]).toBe(ran[space]);
  }
  expectMembers(new ran.dist.Pareto(), original.methods);
});

test("core gives ranjs's values, and takes as many numbers", () => expect(ranCore(ran)).toEqual(original.core));

describe('the statistics', () => {
  /** What is right where ranjs is not, by the definitions. Null is undefined. */
  const corrected = {
    'geometricMean([-1,0,1])': null,
    'geometricMean([-1,2,3])': null,
    'dCor([1,2,3],[1,2,3,4])': null,
    'entropy([0.5,0.5,0])': Math.LN2,
    'kullbackLeibler([0,0.5,0.5],[0.1,0.3,0.6])': 0.5 * Math.log(0.5 / 0.3) + 0.5 * Math.log(0.5 / 0.6),
  };

  test("are ranjs's, with undefined for its NaN and infinities", () => {
    const results = ranStatistics(ran);
    expect(Object.keys(results)).toEqual(Object.keys(original.statistics));
    for (const [call, value] of Object.entries({ ...original.statistics, ...corrected })) {
      if (Number.isFinite(value)) expectClose(results[call] ?? NaN, value, 1e-14, call, 1);
      else expect(results[call], call).toEqual(typeof value === 'number' ? null : value);
    }
  });

  test('keep a NaN that comes from the data, and leave the data as they were', () => {
    expect(ran.location.mean([1, NaN])).toBeNaN();
    const frozen = Object.freeze([3.5, 2, 1]);
    expect([ran.location.median(frozen), ran.location.mode(frozen), ran.shape.quantile(frozen, 1)]).toEqual([
      2, 1.5, 3.5,
    ]);
  });

  test('serve as callbacks, and under the name that the manual uses', () => {
    expect([[1, 3], [5]].map(ran.dispersion.variance)).toEqual([2, undefined]);
    expectClose(ran.dependence.dVar([1, 2, 3]), 0.7027283689263066, 1e-15);
  });
});

describe('the tests', () => {
  test("give ranjs's statistics and verdicts on clear cases", () => {
    const results = ranTests(ran);
    for (const [name, { stat, passed }] of Object.entries(original.tests)) {
      expectClose(results[name].stat, stat, 1e-12, name);
      expect(results[name], name).toEqual({ stat: expect.any(Number), passed });
    }
  });

  test('mannWhitney compares with the two-sided critical value', () => {
    // U = 3 of 25 has the exact two-sided p-value 14 / 252 = 0.056.
    const sets = [
      [1, 2, 3, 4, 8],
      [5, 6, 7, 9, 10],
    ];
    expect(ran.test.mannWhitney(sets)).toEqual({ stat: 3, passed: true });
    expect(ran.test.mannWhitney(sets, 0.06).passed).toBe(false);
  });

  test.each([
    [() => ran.test.bartlett([[1, 2]]), 'test.bartlett: the length of dataSets must be at least 2'],
    [() => ran.test.levene([[1, 2], [3]]), 'dataSets[1] must be at least 2'],
    [
      () =>
        ran.test.hsic([
          [1, 2],
          [3, 4],
        ]),
      'at least 6',
    ],
    [() => ran.test.hsic([ran.core.float(0, 1, 6), ran.core.float(0, 1, 7)]), 'length'],
    [() => ran.test.mannWhitney([[1], [2], [3]]), 'must be 2'],
  ])('refuse bad input %#', (call, message) => expect(call).toThrow(message));
});
