import * as laws from '@variates/distribution';
import { fit } from '@variates/estimate-fit';
import { goodnessOfFit } from '@variates/estimate-goodness-of-fit';
import { rankFits } from '@variates/estimate-rank-fits';
import { createRng } from '@variates/prng-default';
import { describe, expect, test } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import { LAWS, THOROUGH } from '../../distribution/tests/laws.ts';

const {
  Arcsine,
  Binomial,
  Continuous,
  Exponential,
  Gamma,
  GeneralizedExtremeValue,
  LogNormal,
  Normal,
  Poisson,
  Triangular,
  Uniform,
  Weibull,
} = laws;
const draw = (law, n, seed = 1) => law.samples(n, createRng(seed));

describe('fit', () => {
  test.each(readFixture(new URL('fixtures/fits.json', import.meta.url)).cases)(
    'agrees with SciPy on $name',
    ({ name, fixed, data, params, logLikelihood }) => {
      const result = fit(laws[name], Object.freeze(data), { fixed });
      expect(result.converged).toBe(true);
      for (const [i, value] of Object.values(result.distribution.params).entries())
        expectClose(value, params[i], 1e-4, name);
      expectClose(result.logLikelihood, logLikelihood, 1e-9, name);
      const free = params.length - Object.keys(fixed).length;
      expectClose(result.aic, 2 * free - 2 * logLikelihood, 1e-9);
      expectClose(result.bic, Math.log(60) * free - 2 * logLikelihood, 1e-9);
    },
  );

  test.each(LAWS)('reaches the likelihood of the true $name, or says that there is no maximum', ({ Family, cases }) => {
    for (const { law, label } of THOROUGH ? cases : [cases[1] ?? cases[0]]) {
      // The heaviest tails overflow, and the steepest poles put draws on an end of the support.
      const data = draw(law, 2000, label).filter((x) => Number.isFinite(law.logPdf(x)));
      const result = fit(Family, data);
      if (/no maximum/.test(result.reason))
        expect(
          result.distribution.support.map((end) => result.distribution.pdf(end)),
          label,
        ).toContain(Infinity);
      else {
        expect(result.logLikelihood, label).toBeGreaterThanOrEqual(law.logLikelihood(data) - 1e-6);
        expectClose(result.logLikelihood, result.distribution.logLikelihood(data), 1e-12, label, 1);
        expect(result.converged || THOROUGH, label).toBe(true);
      }
    }
  });

  test.each([
    [Arcsine, draw(new Arcsine(), 500), /no maximum: the density is infinite at an end/],
    [GeneralizedExtremeValue, draw(new GeneralizedExtremeValue(1.5), 500), /no maximum/],
    [Gamma, [0, 1, 2, 4], /no maximum: the density can be infinite at the datum 0/],
    [Normal, [3, 3, 3], /need at least as many distinct values/],
    [laws.Cauchy, [0, 0, 0, 0, 0, 1, 3, 8], /no maximum: the law can shrink onto the datum 0/],
    [laws.Cauchy, [7, 7, 7, 7, 7, 1, 3, 8], /no maximum: the law can shrink onto the datum 7/],
    [Normal, [], /no data/],
    [Normal, [1, NaN, 2], /hold NaN/],
  ])('does not converge in case %#', (family, data, reason) => {
    expect(fit(family, data)).toMatchObject({ converged: false, reason: expect.stringMatching(reason) });
  });

  test.each([
    [Gamma, [1, -2, 3], {}, 'cannot come from Gamma, because -2 is below its support, which starts at 0'],
    [laws.Beta, [0.5, 0.2, 3], {}, '3 is above its support, which ends at 1'],
    [Poisson, [1, 2.5], {}, '2.5 is not a whole number'],
    [LogNormal, [0, 1, 2], {}, 'it gives 0 no density'],
    [Normal, [0, Infinity], {}, 'they hold Infinity'],
    [Binomial, [1, 12], { n: 10 }, '12 is above its support, which ends at 10'],
    [Gamma, [1, 2], { shape: 1 }, 'each key of fixed must be one of alpha, beta, got "shape"'],
    [Gamma, [1, 2], { alpha: -1 }, 'fixed.alpha must be a finite number > 0, got -1'],
  ])('refuses case %#', (family, data, fixed, message) => {
    expect(() => fit(family, data, { fixed })).toThrow(RangeError);
    expect(() => fit(family, data, { fixed })).toThrow(message);
  });

  test('holds any of the parameters', () => {
    for (const law of [
      new Weibull(3, 2),
      new Triangular(-1, 6, 2),
      new Binomial(30, 0.2),
      new laws.TruncatedNormal(2, 1.5, -1, 6),
      new laws.Frechet(3, 2, 1),
    ]) {
      const data = draw(law, 400);
      for (const fixed of [...Object.entries(law.params).map((entry) => Object.fromEntries([entry])), law.params]) {
        const result = fit(law.constructor, data, { fixed });
        expect(result).toMatchObject({ converged: true, distribution: { params: fixed } });
        expect(result.logLikelihood).toBeGreaterThanOrEqual(law.logLikelihood(data) - 1e-9);
      }
    }
  });

  test('follows a change of units', () => {
    const data = draw(new laws.Gumbel(), 300);
    const { mu, beta } = fit(laws.Gumbel, data).distribution.params;
    for (const [shift, unit] of [
      [0, 1e-200],
      [0, 1e200],
      [1e9, 1],
    ]) {
      const { params } = fit(
        laws.Gumbel,
        data.map((x) => shift + unit * x),
      ).distribution;
      expectClose((params.mu - shift) / unit, mu, 1e-4, 'mu', 1);
      expectClose(params.beta / unit, beta, 1e-4);
    }
  });

  test("fits a user's own law", () => {
    class Ramp extends Continuous {
      static definition = {
        name: 'Ramp',
        parameters: { top: { text: 'above 0', lo: 5e-324, hi: 1e308, integer: false } },
      };
      constructor(top = 1) {
        super(Ramp.definition, { top }, 0, top);
      }
      logDensity(x) {
        return Math.log((2 * x) / this.hi ** 2);
      }
      lower(x) {
        return (x / this.hi) ** 2;
      }
    }
    expect(fit(Ramp, [30, 70, 55])).toMatchObject({ converged: true, distribution: { params: { top: 70 } } });
  });
});

describe('rankFits', () => {
  const names = (fits) => fits.map(({ distribution }) => distribution.name);

  test.each([
    new Gamma(3, 2),
    new LogNormal(1, 0.8),
    new Normal(-5, 2),
    new Uniform(2, 9),
    new laws.NegativeBinomial(2, 0.2),
  ])('puts the true $name first', (law) => {
    const fits = rankFits(draw(law, 3000));
    expect(names(fits)[0]).toBe(law.name);
    expect(fits.map(({ aic }) => aic)).toEqual(fits.map(({ aic }) => aic).sort((a, b) => a - b));
  });

  test('never ranks a density against a mass, and drops what does not fit', () => {
    expect(names(rankFits([1, 2, 2, 5], [Normal, Poisson]))).toEqual(['Poisson']);
    expect(names(rankFits([-1, 2, 2, 5], [Normal, Poisson]))).toEqual(['Normal']);
    expect(names(rankFits([-1, 2.5, 3], [Poisson, Gamma, Arcsine, Normal]))).toEqual(['Normal']);
  });
});

describe('goodnessOfFit', () => {
  test('measures the distance from the fitted cdf', () => {
    // Uniform(0, 4) fits; the widest gap is at 1, where 3/4 of the data stand against 1/4.
    expect(goodnessOfFit(Uniform, [0, 0.5, 1, 4], { rng: createRng(1), resamples: 9 }).statistic).toBe(0.5);
  });

  test.each([new Gamma(2, 3), new Normal(), new Poisson(4)])('rejects a true $name at its stated rate', (law) => {
    const rng = createRng(law.name);
    const pValues = Array.from(
      { length: 600 },
      () => goodnessOfFit(law.constructor, law.samples(25, rng), { rng, resamples: 19 }).pValue,
    );
    for (const alpha of [0.05, 0.5]) {
      const excess = (pValues.filter((p) => p <= alpha).length / 600 - alpha) / Math.sqrt((alpha * (1 - alpha)) / 600);
      expect(law.kind === 'discrete' ? excess : Math.abs(excess)).toBeLessThan(3);
    }
  });

  test('rejects a wrong family, and has no answer without a fit', () => {
    expect(goodnessOfFit(Exponential, draw(new Gamma(3), 200), { rng: createRng(2), resamples: 199 }).pValue).toBe(
      0.005,
    );
    expect(goodnessOfFit(Normal, [1])).toEqual({ statistic: NaN, pValue: NaN });
    expect(() => goodnessOfFit(Normal, [1, 2], { resamples: 1e12 })).toThrow(
      /resamples must be at most 10000000 for 2 values/,
    );
  });
});
