import { Continuous, Discrete } from '@variates/distribution-base';
import { chi } from '@variates/distribution-chi/strided';
import { Chi } from '@variates/distribution-chi';
import { Gamma } from '@variates/distribution-gamma';
import { NegativeBinomial } from '@variates/distribution-negative-binomial';
import { Normal } from '@variates/distribution-normal';
import { Poisson } from '@variates/distribution-poisson';
import { poisson } from '@variates/distribution-poisson/strided';
import { restoreDistribution } from '@variates/distribution-restore';
import { TruncatedNormal } from '@variates/distribution-truncated-normal';
import { createRng } from '@variates/prng-default';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';

describe('a subclass with only a density and a cdf', () => {
  class Logistic extends Continuous {
    constructor() {
      super({ name: 'Logistic', parameters: {} }, {}, -Infinity, Infinity);
    }
    logDensity(x) {
      return -Math.abs(x) - 2 * Math.log1p(Math.exp(-Math.abs(x)));
    }
    lower(x) {
      return 1 / (1 + Math.exp(-x));
    }
  }
  class Halving extends Discrete {
    constructor() {
      super({ name: 'Halving', parameters: {} }, {}, 1, Infinity);
    }
    logDensity(k) {
      return -k * Math.LN2;
    }
    lower(k) {
      return 1 - 2 ** -k;
    }
  }

  test('gets the tails, quantiles and moments of a continuous law', () => {
    const law = new Logistic();
    const pairs = [
      [law.sf(100), Math.exp(-100)],
      [law.logCdf(-2000), -2000],
      [law.quantile(0.75), Math.log(3)],
      [law.isf(1e-200), 200 * Math.LN10],
      [law.variance, Math.PI ** 2 / 3],
      [law.kurtosis, 1.2],
      [law.entropy, 2],
    ];
    for (const [actual, expected] of pairs) expectClose(actual, expected, 1e-11);
  });

  test('gets those of a discrete law', () => {
    const law = new Halving();
    const pairs = [
      [law.sf(200), 2 ** -200],
      [law.logSf(5000), -5000 * Math.LN2],
      [law.quantile(0.75), 2],
      [law.isf(1e-30), 100],
      [law.mean, 2],
      [law.variance, 2],
      [law.hazard(9), 0.5],
    ];
    for (const [actual, expected] of pairs) expectClose(actual, expected, 1e-11);
  });
});

test('a tail whose terms overflow on the way to 0 is 0', () => {
  expect(new NegativeBinomial(1e15, 1.5e-153).sf(1e308)).toBe(0);
});

describe('fill', () => {
  test('takes any array that can hold the draws', () => {
    expect([...new Poisson(4).fill(new Uint8Array(99), createRng(1))]).toEqual([
      ...new Poisson(4).samples(99, createRng(1)),
    ]);
    expect(new Normal().fill(new Float32Array(5000), createRng(1))).toEqual(
      Float32Array.from(new Normal().samples(5000, createRng(1))),
    );
  });

  test('writes nothing into one that cannot', () => {
    const out = new Uint8Array(50);
    expect(() => new Poisson(250).fill(out, createRng(1))).toThrow(/does not fit a Uint8Array/);
    expect(() => new Normal().fill(out)).toThrow(TypeError);
    expect(out).toEqual(new Uint8Array(50));
  });
});

describe('JSON', () => {
  test('keeps infinite parameters', () => {
    const text = '{"version":1,"name":"TruncatedNormal","params":{"mu":0,"sigma":1,"a":2,"b":"Infinity"}}';
    expect(JSON.stringify(new TruncatedNormal(0, 1, 2, Infinity))).toBe(text);
    expect(restoreDistribution(JSON.parse(text)).support).toEqual([2, Infinity]);
  });

  test.each([
    [{ version: 2 }, /json.version must be 1, got 2/],
    [{ name: 'constructor' }, /json.name/],
    [{ params: { alpha: 2 } }, /json.params.beta must be present/],
    [{ params: { alpha: 2, beta: 1, scale: 1 } }, /one of alpha, beta/],
    [{ params: { alpha: -2, beta: 1 } }, /alpha must be/],
  ])('refuses %j', (damage, message) => {
    expect(() => restoreDistribution({ ...new Gamma().toJSON(), ...damage })).toThrow(message);
  });
});

describe('a strided sampler', () => {
  const seeded = () => chi.factory({ seed: 7 });

  test('walks by strides and offsets, and touches nothing else', () => {
    const [a, b, c] = seeded()(3, [2, 50, 900], 1, [0, 0, 0], 1);
    expect(seeded()(3, [900, 50, 2], -1, [0, 0, 0, 0, 0], -2)).toEqual([c, 0, b, 0, a]);
    expect(seeded().ndarray(3, [0, 2, 0, 50, 0, 900], 2, 1, [0, 0, 0, 0], -1, 3)).toEqual([0, c, b, a]);
    expect(chi(0, [2], 0, [5], 1)).toEqual([5]);
    expect(chi(-1, [2], 0, [5], 1)).toEqual([5]);
  });

  test("gives the law's own numbers for a constant parameter, and NaN for an invalid one", () => {
    expect(seeded()(200, [3], 0, new Float64Array(200), 1)).toEqual(new Chi(3).samples(200, createRng(7)));
    expect(chi(3, [2, -1, NaN], 1, [0, 0, 0], 1).map(Number.isNaN)).toEqual([false, true, true]);
    expect(chi(2, [0], 0, [0, 0], 1)).toEqual([NaN, NaN]);
  });

  test('saves, restores and shares its state', () => {
    const { state } = chi;
    const first = chi(3, [2], 0, [0, 0, 0], 1);
    chi.state = state;
    expect(chi(3, [2], 0, [0, 0, 0], 1)).toEqual(first);
    expect([chi.stateLength, chi.byteLength, chi.seedLength]).toEqual([
      state.length,
      state.byteLength,
      chi.seed.length,
    ]);
    expect(chi.factory({ seed: chi.seed }).PRNG()).toBe(createRng(chi.seed)());

    const [one, other] = [1, 2].map(() => chi.factory({ state, copy: false }));
    expect([...one(2, [2], 0, [0, 0], 1), ...other(1, [2], 0, [0], 1)]).toEqual(first);
  });

  test("hides the state of a caller's generator", () => {
    const prng = createRng(7);
    const fill = chi.factory({ prng, seed: 1 });
    expect([fill.PRNG, fill.seed, fill.seedLength, fill.state, fill.stateLength, fill.byteLength]).toEqual([
      prng,
      null,
      null,
      null,
      null,
      null,
    ]);
    expect(fill(2, [2], 0, [0, 0], 1)).toEqual(seeded()(2, [2], 0, [0, 0], 1));
  });

  test('refuses a walk that leaves an array, or draws that do not fit, before it writes', () => {
    const out = new Uint8Array(3);
    expect(() => poisson(3, [2, 2], 1, out, 1)).toThrow(
      'poisson: lambda has 2 elements, but the walk needs indices 0 to 2',
    );
    expect(() => poisson(3, [2, 2, 1e4], 1, out, 1)).toThrow(/does not fit a Uint8Array/);
    expect(() => poisson(1.5, [2], 0, out, 1)).toThrow(/N must be an integer/);
    expect(out).toEqual(new Uint8Array(3));
  });
});
