import { Bernoulli } from '@variates/distribution-bernoulli';
import { BetaBinomial } from '@variates/distribution-beta-binomial';
import { Binomial } from '@variates/distribution-binomial';
import { Borel } from '@variates/distribution-borel';
import { BorelTanner } from '@variates/distribution-borel-tanner';
import { Categorical } from '@variates/distribution-categorical';
import { Degenerate } from '@variates/distribution-degenerate';
import { Delaporte } from '@variates/distribution-delaporte';
import { DiscreteUniform } from '@variates/distribution-discrete-uniform';
import { DiscreteWeibull } from '@variates/distribution-discrete-weibull';
import { GeneralizedHermite } from '@variates/distribution-generalized-hermite';
import { Geometric } from '@variates/distribution-geometric';
import { HeadsMinusTails } from '@variates/distribution-heads-minus-tails';
import { Hypergeometric } from '@variates/distribution-hypergeometric';
import { NegativeBinomial } from '@variates/distribution-negative-binomial';
import { NegativeHypergeometric } from '@variates/distribution-negative-hypergeometric';
import { NeymanA } from '@variates/distribution-neyman-a';
import { Poisson } from '@variates/distribution-poisson';
import { PolyaAeppli } from '@variates/distribution-polya-aeppli';
import { Skellam } from '@variates/distribution-skellam';
import { Soliton } from '@variates/distribution-soliton';
import { YuleSimon } from '@variates/distribution-yule-simon';
import { Zeta } from '@variates/distribution-zeta';
import { Zipf } from '@variates/distribution-zipf';
import { createRng } from '@variates/prng-default';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';

const labelled = (laws) => laws.map((law) => [`${law.name}(${Object.values(law.params).join(', ')})`, law]);

describe('inputs on which other libraries have failed', () => {
  test('tails neither overflow, underflow nor pass 1', () => {
    expectClose(new Poisson(4000).cdf(3000), 9.656829518861096e-62, 1e-13);
    expectClose(new Poisson(1000).logCdf(5), -970.243707846241, 1e-13);
    expectClose(new Binomial(22, 0.3).cdf(21), 0.9999999999968618, 1e-15);
  });

  test('an infinite mean is refused', () => {
    expect(() => new Poisson(Infinity)).toThrow(RangeError);
    expect(() => new Poisson(1e16)).toThrow(/lambda must be in \(0, 1000000000000000\]/);
  });

  test('a probability that is exactly a step of the cdf belongs to that step', () => {
    expect(new Binomial(25, 0.5).quantile(0.5)).toBe(12);
    for (let n = 1; n < 400; n += 2) {
      const middle = (n - 1) / 2;
      const laws = [new Binomial(n, 0.5), new BetaBinomial(n, 3.3, 3.3), new Hypergeometric(4 * n, 2 * n, n)];
      for (const law of [...laws, new DiscreteUniform(0, n), new Categorical(new Array(n + 1).fill(0.1))]) {
        expect([law.name, n, law.median, law.isf(0.5)]).toEqual([law.name, n, middle, middle]);
      }
      expect(new Zipf(0, n + 1).median).toBe(middle + 1);
    }
  });
});

describe.each(
  labelled([
    new Poisson(129),
    new Poisson(604_800),
    new Poisson(1e15),
    new Binomial(9e15, 0.3),
    new Binomial(1e15, 1 - 2 ** -43),
    new Hypergeometric(1e15, 7e14, 2e14),
    new NegativeBinomial(1e12, 0.01),
    new BetaBinomial(1e12, 40, 7),
    new BorelTanner(0.3, 1e9),
    new BorelTanner(0.6, 9),
    new BorelTanner(0.99, 1e6),
    new Skellam(1e12, 30),
    new GeneralizedHermite(5, 1e9, 64),
    new NeymanA(1e6, 1e4),
    new Delaporte(1e5, 1e3, 1e10),
    new PolyaAeppli(1e9, 0.999),
  ]),
)('%s', (label, law) => {
  test('draws with its mean and variance', () => {
    const n = 20_000;
    const scores = law.samples(n, createRng(label)).map((k) => (k - law.mean) / Math.sqrt(law.variance));
    expect(Math.abs(scores.reduce((sum, z) => sum + z) / n)).toBeLessThan(5 / Math.sqrt(n));
    expect(Math.abs(scores.reduce((sum, z) => sum + z * z, 0) / n - 1)).toBeLessThan(
      5 * Math.sqrt((2 + law.kurtosis) / n),
    );
  });

  test('has tails whose steps are its masses', () => {
    const [low, high] = [law.quantile(1e-20), law.isf(1e-20)];
    expectClose(law.cdf(low - 1) + law.pdf(low), law.cdf(low), 1e-11);
    expectClose(law.sf(high) + law.pdf(high), law.sf(high - 1), 1e-11);
  });
});

describe.each(
  [
    [0, new Bernoulli(0), new Binomial(9, 0), new Binomial(0, 0.4), new BetaBinomial(0, 2, 3), new Geometric(1)],
    [0, new NegativeBinomial(2.5, 1), new HeadsMinusTails(0), new NegativeHypergeometric(5, 0, 2)],
    [1, new Bernoulli(1), new Borel(0), new Soliton(1), new Zipf(2, 1), new Hypergeometric(1, 1, 1)],
    [4, new Binomial(4, 1), new BorelTanner(0, 4), new DiscreteUniform(4, 4), new Categorical([0, 2, 0], 3)],
    [-2.5, new Degenerate(-2.5)],
  ].flatMap(([x, ...laws]) => labelled(laws).map((row) => [...row, x])),
)('%s', (_, law, x) => {
  test(`is the constant ${x}`, () => {
    expect([law.pdf(x), law.cdf(x), law.hazard(x), law.sf(x - 0.1)]).toEqual([1, 1, 1, 1]);
    expect([law.logPdf(x), law.pdf(x + 1), law.variance, law.entropy].map(Math.abs)).toEqual([0, 0, 0, 0]);
    const places = [...law.support, law.mean, law.quantile(1e-9), law.isf(1e-9), ...law.samples(3, createRng(1))];
    expect(new Set(places)).toEqual(new Set([x]));
  });
});

describe('special cases and limits', () => {
  test.each([
    [new BetaBinomial(1e9, 1, 1), new DiscreteUniform(0, 1e9)],
    [new Zipf(0, 1e12), new DiscreteUniform(1, 1e12)],
    [new NegativeBinomial(1, 1e-7), new Geometric(1e-7)],
    [new DiscreteWeibull(1 - 2 ** -20, 1), new Geometric(2 ** -20)],
    [new Delaporte(0.3, 2 ** 20 - 1, 1e-200), new NegativeBinomial(0.3, 2 ** -20)],
    [new PolyaAeppli(5e4, 1e-200), new Poisson(5e4)],
    [new Skellam(5e4, 1e-200), new Poisson(5e4)],
  ])('law %# agrees with its special case', (law, special) => {
    for (const k of [1e-6, 0.3, 0.999999].map((p) => special.quantile(p))) {
      for (const method of ['pdf', 'cdf', 'sf']) expectClose(law[method](k), special[method](k), 1e-12);
    }
    for (const key of ['mean', 'variance', 'entropy']) expectClose(law[key], special[key], 1e-12);
  });

  test('a critical branching process has the tail sqrt(2 / (pi k))', () => {
    const law = new Borel(1);
    for (const k of [1e15, 1e300]) expectClose(law.sf(k), Math.sqrt(2 / (Math.PI * k)), 1e-13);
    expect([law.mean, law.variance]).toEqual([Infinity, Infinity]);
  });

  test('entropy counts the mass beyond the largest double', () => {
    // log(zeta(s)) - s zeta'(s) / zeta(s) at s = 1 + 2^-10, by mpmath 1.3.0.
    expectClose(new Zeta(1 + 2 ** -10).entropy, 1031.3544393314326, 1e-13);
    expect(new YuleSimon(1e-4).entropy).toBeGreaterThan(1e4);
  });

  test('the entropy of groups too large to overlap is that of the two counts', () => {
    expectClose(new GeneralizedHermite(3, 5e4, 1024).entropy, new Poisson(3).entropy + new Poisson(5e4).entropy, 1e-13);
  });

  test('a range of 3 * 2^51 integers is drawn without bias', () => {
    const draws = new DiscreteUniform(0, 3 * 2 ** 51 - 1).samples(6000, createRng(1));
    // Scaling a uniform of 53 bits would put half of the draws on multiples of 3.
    expect(Math.abs(draws.filter((k) => k % 3 === 0).length - 2000)).toBeLessThan(180);
    expect(() => new DiscreteUniform(-(2 ** 52), 2 ** 52)).toThrow(/xmax - xmin < 2\^53/);
  });
});

describe('Categorical', () => {
  test('keeps a frozen copy of its weights', () => {
    const weights = Float64Array.of(1, 3);
    const law = new Categorical(weights);
    weights[0] = 100;
    expect(law.params.weights).toEqual([1, 3]);
    expect(Object.isFrozen(law.params.weights)).toBe(true);
    expect(law.pdf(0)).toBe(0.25);
  });

  test('never gives a value of weight 0', () => {
    const law = new Categorical([0, 1, 0, 0, 1, 0], -2);
    expect([law.quantile(0.5), law.quantile(0.500001), law.quantile(1), law.isf(0.5)]).toEqual([-1, 2, 2, -1]);
    expect([0, 0.5, 1 - 2 ** -53].map((u) => law.sample(() => u))).toEqual([-1, 2, 2]);
  });

  test('takes weights of any size', () => {
    expect(new Categorical([1.5e308, 1.5e308]).cdf(0)).toBe(0.5);
    expectClose(new Categorical([1e200, 1e-200]).logSf(0), -400 * Math.LN10, 1e-13);
  });

  test.each([
    [[], /weights must hold a number > 0, got none/],
    [[0, 0], /got only zeros/],
    [[1, -1], /weights\[1\] must be a finite number >= 0, got -1/],
    [[1, '2'], /weights\[1\] must be a number/],
  ])('refuses %j', (weights, message) => {
    expect(() => new Categorical(weights)).toThrow(message);
  });
});
