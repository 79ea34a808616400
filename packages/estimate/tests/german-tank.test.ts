import { germanTank } from '@variates/estimate-german-tank';
import { germanTankStudy } from '@variates/estimate-german-tank-study';
import { createRng } from '@variates/prng-default';
import { describe, expect, it } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';

const { confidences, rows } = readFixture(new URL('./fixtures/german-tank.json', import.meta.url));
const FOUR = Object.freeze([60, 19, 42, 37]);
const TEN = [117, 232, 122, 173, 167, 12, 168, 204, 4, 229];

function subsets(n, k) {
  if (k === 0) return [[]];
  return n < k ? [] : [...subsets(n - 1, k), ...subsets(n - 1, k - 1).map((rest) => [...rest, n])];
}

describe('germanTank', () => {
  it.each([
    [FOUR, 74, 75, 80],
    [TEN, 254.2, 255.2, 258],
  ])('gives the known answers for %j', (serials, mvue, gap, simulated) => {
    expectClose(germanTank(serials).estimate, mvue, 1e-15);
    expectClose(germanTank(serials, { method: 'gap' }).estimate, gap, 1e-15);
    expect(germanTank(serials, { method: 'simulated', rng: createRng(1) }).estimate).toBeCloseTo(simulated, 0);
  });

  it.each(rows)(
    'agrees with sums of the likelihood: $serials, first $first',
    ({ serials, first, bayes, simulated, limits }) => {
      expect(confidences.map((confidence) => germanTank(serials, { first, confidence }).interval[1])).toEqual(limits);
      expect(germanTank(serials, { first, method: 'bayes' }).estimate).toBe(bayes);
      expectClose(germanTank(serials, { first, method: 'simulated', rng: createRng(1) }).estimate, simulated, 0.01);
    },
  );

  it.each([1, 'unknown'])('is unbiased and covers, over every capture of 3 from 14, with first %s', (first) => {
    const results = subsets(14, 3).map((serials) => germanTank(serials, { first, confidence: 0.9 }));
    expectClose(results.reduce((sum, { estimate }) => sum + estimate, 0) / results.length, 14, 1e-14);
    const covering = results.filter(({ interval: [lo, hi] }) => lo <= 14 && 14 <= hi);
    expect(covering.length / results.length).toBeGreaterThanOrEqual(0.9);
  });

  it('counts from the first number', () => {
    const { estimate, interval } = germanTank(
      FOUR.map((serial) => serial + 999),
      { first: 1000 },
    );
    expect([estimate, ...interval]).toEqual([74, 60, 125]);
    expect(germanTank([0], { first: 0 })).toMatchObject({ estimate: 1, interval: [1, 19] });
  });

  it('copes with huge serials and with very many', () => {
    expectClose(germanTank([2 ** 52], { confidence: 1 - 2 ** -50 }).interval[1], 2 ** 102, 1e-14);
    const many = Float64Array.from({ length: 50_000 }, (_, i) => (i + 1) * 1e6);
    expectClose(germanTank(many).interval[1] - 5e10, 5e10 * Math.expm1(Math.log(20) / 50_000), 1e-5);
    expectClose(germanTank(many, { method: 'simulated', rng: createRng(1) }).estimate, 5e10, 1e-4);
  });

  it.each([
    [[], {}, 'the number of serials must be at least 1, got 0'],
    [[4, 9, 4], {}, 'serials must be distinct, got the duplicate 4'],
    [[4, 9.5], {}, 'serials[1] must be a safe integer >= 1, got 9.5'],
    [[-4], {}, 'got -4'],
    [[0], {}, 'got 0'],
    [[NaN], {}, 'got NaN'],
    [[4], { first: 5 }, 'a safe integer >= 5'],
    [[4], { first: 'unknown' }, 'at least 2 when first is unknown'],
    [[4], { method: 'bayes' }, 'at least 2 for the bayes method'],
    [[4], { method: 'best' }, 'method must be one of'],
    [[4], { confidence: 95 }, 'confidence must be in (0, 1)'],
  ])('refuses %j with %j', (serials, options, message) => {
    expect(() => germanTank(serials, options)).toThrow(RangeError);
    expect(() => germanTank(serials, options)).toThrow(message);
  });
});

describe('germanTankStudy', () => {
  const study = (options) => germanTankStudy({ total: 200, captured: 5, trials: 3000, rng: createRng(2), ...options });

  it.each([
    [1, (195 * 201) / (5 * 7)],
    ['unknown', (2 * 195 * 201) / (4 * 7)],
  ])('finds the variance that theory gives, with first %s', (first, variance) => {
    const { mvue, gap } = study({ first });
    expect(Math.abs(mvue.bias)).toBeLessThan(4 * Math.sqrt(variance / 3000));
    expectClose(mvue.stdev, Math.sqrt(variance), 0.06);
    expectClose(gap.bias - mvue.bias, 1, 1e-12);
    expectClose(mvue.coverage, 0.95, 0.016);
  });

  it.each([
    ['early', 1 / 3, Math.sqrt(1 / 18)],
    ['late', 2 / 3, Math.sqrt(1 / 18)],
    ['normal', 1 / 2, 0.98658 / 6],
  ])('draws %s serials with the right mean and spread', (draw, mean, stdev) => {
    // From one serial the estimate is twice that serial.
    const { mvue, bayes } = study({ draw, captured: 1, total: 1e6 });
    expectClose((mvue.bias + 1e6) / 2e6, mean, 0.04);
    expectClose(mvue.stdev / 2e6, stdev, 0.04);
    expect(bayes).toEqual({ bias: NaN, stdev: NaN, coverage: NaN });
  });

  it('takes a function for the draw, and repeats from a seed', () => {
    const options = { trials: 20, draw: (rng) => 1 + Math.floor(5 * rng()) };
    expect(study(options).mvue).toEqual({ bias: -195, stdev: 0, coverage: 0 });
    expect(study({ trials: 20 })).toEqual(study({ trials: 20 }));
  });

  it.each([
    [{ captured: 201 }, 'captured must be an integer in [1, 200]'],
    [{ trials: 1e6, captured: 200 }, 'at most 100000000'],
    [{ draw: () => 7 }, 'draw must give 5 distinct serials'],
    [{ draw: () => 0.5 }, 'the result of draw must be an integer in [1, 200]'],
    [{ draw: 'odd' }, 'draw must be one of'],
  ])('refuses %o', (options, message) => {
    expect(() => study(options)).toThrow(message);
  });
});
