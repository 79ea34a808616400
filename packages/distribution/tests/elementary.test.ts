import { Arcsine } from '@variates/distribution-arcsine';
import { Bates } from '@variates/distribution-bates';
import { Benini } from '@variates/distribution-benini';
import { BenktanderII } from '@variates/distribution-benktander-ii';
import { Burr } from '@variates/distribution-burr';
import { Dagum } from '@variates/distribution-dagum';
import { DoubleWeibull } from '@variates/distribution-double-weibull';
import { ExponentiatedWeibull } from '@variates/distribution-exponentiated-weibull';
import { Frechet } from '@variates/distribution-frechet';
import { GammaGompertz } from '@variates/distribution-gamma-gompertz';
import { GeneralizedExtremeValue } from '@variates/distribution-generalized-extreme-value';
import { GeneralizedLogistic } from '@variates/distribution-generalized-logistic';
import { GeneralizedPareto } from '@variates/distribution-generalized-pareto';
import { Gompertz } from '@variates/distribution-gompertz';
import { Hyperexponential } from '@variates/distribution-hyperexponential';
import { IrwinHall } from '@variates/distribution-irwin-hall';
import { Kumaraswamy } from '@variates/distribution-kumaraswamy';
import { LogCauchy } from '@variates/distribution-log-cauchy';
import { LogLaplace } from '@variates/distribution-log-laplace';
import { LogLogistic } from '@variates/distribution-log-logistic';
import { Logistic } from '@variates/distribution-logistic';
import { Lomax } from '@variates/distribution-lomax';
import { Makeham } from '@variates/distribution-makeham';
import { Mielke } from '@variates/distribution-mielke';
import { Muth } from '@variates/distribution-muth';
import { Normal } from '@variates/distribution-normal';
import { PowerLaw } from '@variates/distribution-power-law';
import { QExponential } from '@variates/distribution-q-exponential';
import { RaisedCosine } from '@variates/distribution-raised-cosine';
import { ShiftedLogLogistic } from '@variates/distribution-shifted-log-logistic';
import { Triangular } from '@variates/distribution-triangular';
import { TukeyLambda } from '@variates/distribution-tukey-lambda';
import { createRng } from '@variates/prng-default';
import { describe, expect, test } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';

const fixture = readFixture(new URL('fixtures/elementary.json', import.meta.url));

const label = (law) => `${law.name}(${Object.values(law.params)})`;
const labelled = (rows) => rows.map((row) => [label(row[0]), ...row]);

describe('the density at an end of the support', () => {
  test.each(
    labelled([
      [new Arcsine(2, 3), 3, Infinity],
      [new Bates(1, 0, 4), 4, 0.25],
      [new Burr(1, 3), 0, 3],
      [new Burr(0.5, 3), 0, Infinity],
      [new Dagum(0.25, 4, 2), 0, 0.5],
      [new ExponentiatedWeibull(4, 2, 0.5), 0, 0.25],
      [new GammaGompertz(2, 3, 4), 0, 1.5],
      [new GeneralizedExtremeValue(1, 0, 2), 2, 0.5],
      [new GeneralizedExtremeValue(-1, 0, 2), -2, 0],
      [new GeneralizedPareto(0, 4, -1), 4, 0.25],
      [new GeneralizedPareto(0, 4, -2), 2, Infinity],
      [new Kumaraswamy(3, 1), 1, 3],
      [new Kumaraswamy(1, 3), 0, 3],
      [new LogCauchy(), 0, Infinity],
      [new LogLaplace(0, 1), 0, 0.5],
      [new Mielke(1, 49), 0, 1],
      [new Muth(1), 0, 0],
      [new ShiftedLogLogistic(0, 2, -1), 2, 0.5],
      [new Triangular(0, 4, 4), 4, 0.5],
      [new TukeyLambda(1), 1, 0.5],
      [new TukeyLambda(2), 0.5, 1],
      [new TukeyLambda(0.5), -2, 0],
    ]),
  )('%s', (_, law, x, limit) => {
    expect(law.support).toContain(x);
    expectClose(law.pdf(x), limit, 1e-14);
  });
});

describe('a special case that is computed another way', () => {
  test.each(
    labelled([
      [new Bates(2, -1, 3), new Triangular(-1, 3, 1)],
      [new BenktanderII(2, 1), new GeneralizedPareto(1, 0.5, 0)],
      [new GeneralizedExtremeValue(-0.25, 2, 0.5), new Frechet(4, 2, 0)],
      [new GeneralizedLogistic(1, 2, 1), new Logistic(1, 2)],
      [new Kumaraswamy(2.5, 1), new PowerLaw(2.5)],
      [new Makeham(3, 2, 0), new Gompertz(1.5, 2)],
      [new QExponential(1.125, 2), new Lomax(4, 7)],
      [new ShiftedLogLogistic(2, 0.25, 0.125), new LogLogistic(2, 8)],
      [new TukeyLambda(0), new Logistic()],
    ]),
  )('%s', (_, law, same) => {
    for (const p of [1e-5, 0.1, 0.4]) {
      for (const method of ['quantile', 'isf']) {
        const x = same[method](p);
        expectClose(law[method](p), x, 1e-13);
        for (const of of ['pdf', 'cdf', 'sf', 'hazard']) expectClose(law[of](x), same[of](x), 1e-11);
      }
    }
    for (const key of ['mean', 'variance', 'skewness', 'kurtosis', 'entropy'])
      expect(law[key], key).toBeCloseTo(same[key], 10);
  });
});

describe('moments', () => {
  const families = { Benini, BenktanderII, DoubleWeibull, ExponentiatedWeibull, Frechet, GeneralizedExtremeValue };

  test.each(fixture.moments)('%s %j match mpmath', (name, params, moments) => {
    const law = new families[name](...params);
    for (const key in moments) expectClose(law[key], moments[key], 1e-11);
  });

  test.each([1e-250, 1e250])('by quadrature keep their shape at a rate of %d', (rate) => {
    for (const key of ['skewness', 'kurtosis']) expectClose(new Gompertz(2, rate)[key], new Gompertz(2, 1)[key], 1e-12);
  });

  test('overflow to Infinity', () => {
    expect(new Gompertz(2, 1e-250).variance).toBe(Infinity);
    expect(new BenktanderII(1.01, 3e-7).kurtosis).toBe(Infinity);
  });
});

test('an end of the support at 0 keeps the digits of the points beside it', () => {
  expectClose(new ShiftedLogLogistic(1, 1, 1).cdf(1e-80), 1e-80, 1e-13);
  expectClose(new GeneralizedPareto(-1, 1, -1).sf(-1e-80), 1e-80, 1e-13);
  expectClose(new RaisedCosine(1, 1).cdf(1e-80), (Math.PI ** 2 / 12) * 1e-240, 1e-14);
  expectClose(new Triangular(-1, 0, -1).sf(-1e-80), 1e-160, 1e-14);
});

describe('the sum of uniforms', () => {
  test.each(fixture.irwinHallLogCdf)('of %d has the exact logCdf at %d', (n, x, expected) => {
    expectClose(new IrwinHall(n).logCdf(x), expected, 1e-14);
  });

  test.each([64, 1e4])('of %d has a cdf whose differences are the next density', (n) => {
    const [law, next] = [new IrwinHall(n), new IrwinHall(n + 1)];
    for (const p of [1e-80, 1e-20, 1e-3, 0.3, 0.5]) {
      const x = Math.round(law.quantile(p) * 64) / 64;
      expectClose(next.pdf(x), law.cdf(x) - law.cdf(x - 1), 1e-12);
    }
  });

  test.each([1e10, 9e15])('of %d follows its Edgeworth series', (n) => {
    const [law, normal] = [new Bates(n, -1, 1), new Normal(0, 1 / Math.sqrt(3 * n))];
    for (const z of [-6, -2, -0.1, 1]) {
      const x = z / Math.sqrt(3 * n);
      expectClose(law.cdf(x), normal.cdf(x) + (new Normal().pdf(z) * z * (z * z - 3)) / (20 * n), 1e-13);
    }
  });

  test.each([65, 100, 1e3, 1e6])('of %d lies between the bounds that its sampler assumes', (n) => {
    const [law, normal] = [new IrwinHall(n), new Normal(n / 2, Math.sqrt(n / 12))];
    for (let z = 0; z < 13; z += 0.02) {
      const x = n / 2 + z * Math.sqrt(n / 12);
      const ratio = law.pdf(x) / normal.pdf(x);
      expect(ratio).toBeLessThan(1 + 0.32 / n);
      expect(ratio).toBeGreaterThan(1 - (z ** 4 + 3) / (19 * n));
    }
  });

  test('draws its own kurtosis, which is five standard errors from the normal one', () => {
    const draws = new Bates(65, -1, 1).samples(2e6, createRng(4));
    const moment = (order) => draws.reduce((sum, x) => sum + x ** order, 0) / draws.length;
    expect(Math.abs(moment(4) / moment(2) ** 2 - 3 + 1.2 / 65)).toBeLessThan(0.009);
  });
});

describe('Hyperexponential', () => {
  test('keeps its own copy of the phases', () => {
    const phases = [{ weight: 3, rate: 2 }];
    const law = new Hyperexponential(phases);
    law.sample(createRng(1));
    phases[0].rate = 100;
    expect(law.params.parameters).toEqual([{ weight: 3, rate: 2 }]);
    expectClose(law.mean, 0.5, 1e-15);
  });

  test('finds a phase whose share underflows', () => {
    const law = new Hyperexponential([
      { weight: 1e300, rate: 1 },
      { weight: 1e-300, rate: 0.001 },
    ]);
    expectClose(law.logSf(1e4), -600 * Math.LN10 - 10, 1e-14);
    expectClose(law.hazard(1e300), 0.001, 1e-12);
  });
});

test.each([
  [() => new Hyperexponential([]), RangeError, 'parameters must be a non-empty array'],
  [() => new Hyperexponential([1]), TypeError, 'parameters[0] must be { weight, rate }'],
  [() => new Hyperexponential([{ weight: 1, rate: 0 }]), RangeError, 'parameters[0].rate must be'],
  [() => new IrwinHall(2.5), RangeError, 'n must be a safe integer >= 1'],
  [() => new Makeham(1e200, 1e-200), RangeError, 'alpha / beta <= 1e300'],
  [() => new Mielke(1e-200, 1e200), RangeError, '1e-300 <= k / s'],
  [() => new QExponential(2), RangeError, 'q must be a finite number < 2'],
  [() => new RaisedCosine(1e20, 1), RangeError, 'mu - s < mu < mu + s'],
  [() => new Triangular(0, 1, 2), RangeError, 'a <= c <= b'],
])('refusal %# states the limit', (create, kind, text) => {
  expect(create).toThrow(kind);
  expect(create).toThrow(text);
});
