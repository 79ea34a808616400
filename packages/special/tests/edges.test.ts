import { binomialTerm, logPoissonTerm, poissonTerm } from '@variates/special-base/internal';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import * as special from './functions.ts';

// [arguments, value], from the definitions and their limits.
// prettier-ignore
const EDGES = {
  erf: [[-0, -0], [Infinity, 1], [-Infinity, -1]],
  erfc: [[0, 1], [30, 0], [Infinity, 0], [-Infinity, 2]],
  erfcx: [[0, 1], [Infinity, 0], [-30, Infinity], [-Infinity, Infinity]],
  erfinv: [[-0, -0], [-1, -Infinity], [1.5, NaN]],
  erfcinv: [[0, Infinity], [1, 0], [2, -Infinity], [-1, NaN], [3, NaN]],
  normalCdf: [[0, 0.5], [-Infinity, 0], [Infinity, 1], [-1e200, 0]],
  logNormalCdf: [[-Infinity, -Infinity], [Infinity, 0]],
  normalQuantile: [[0.5, 0], [1, Infinity], [-0.1, NaN], [1.1, NaN]],
  gamma: [[0, Infinity], [-0, -Infinity], [-3, NaN], [172, Infinity], [Infinity, Infinity], [-Infinity, NaN], [-300.5, -0]],
  logGamma: [[0, Infinity], [2, 0], [-3, Infinity], [Infinity, Infinity]],
  digamma: [[0, -Infinity], [-2, NaN], [Infinity, Infinity], [-Infinity, NaN]],
  trigamma: [[0, Infinity], [-2, Infinity], [Infinity, 0]],
  beta: [[0, 1, Infinity], [1, Infinity, 0], [-1, 2, NaN]],
  logBeta: [[0, 1, Infinity], [1, Infinity, -Infinity], [-1, 2, NaN]],
  gammaP: [[1, 0, 0], [1, Infinity, 1], [0, 1, 1], [Infinity, 1, 0], [0, 0, NaN], [1, -1, NaN], [-1, 1, NaN]],
  gammaQ: [[1, 0, 1], [1, Infinity, 0], [0, 1, 0], [1, -1, NaN]],
  logGammaP: [[1, 0, -Infinity], [1, Infinity, 0], [1, -1, NaN]],
  logGammaQ: [[1, 0, 0], [1, Infinity, -Infinity], [1, 1e300, -1e300]],
  gammaPInverse: [[2, 0, 0], [2, 1, Infinity], [2, 1.5, NaN], [0, 0.5, NaN]],
  gammaQInverse: [[2, 0, Infinity], [2, 1, 0], [2, -1, NaN]],
  betaInc: [[2, 3, 0, 0], [2, 3, 1, 1], [13, 13, 0.5, 0.5], [2, 3, 1.5, NaN], [0, 3, 0.5, NaN]],
  betaIncInverse: [[2, 3, 0, 0], [2, 3, 1, 1], [2, 3, -1, NaN]],
  besselI: [[0, 0, 1], [2, 0, 0], [50, 0, 0], [-0.5, 0, Infinity], [0, 720, Infinity], [0.5, -1, NaN], [-1.5, 1, NaN]],
  besselIScaled: [[0, 0, 1], [1, Infinity, 0]],
  lambertW: [[0, 0, 0], [0, -1, -Infinity], [-1 / Math.E, 0, -1], [-1 / Math.E, -1, -1], [-0.4, 0, NaN], [1, -1, NaN], [1, 1, NaN], [Infinity, 0, Infinity]],
  owenT: [[1, 0, 0], [0, 1, 0.125], [0, Infinity, 0.25], [Infinity, 1, 0]],
  zeta: [[1, 1, Infinity], [0, 1, -0.5], [-2, 1, 0], [Infinity, 1, 1], [2, 0, NaN], [-1, 2, NaN], [2, Infinity, 0]],
};

test.each(Object.keys(special))('%s at the edges of its domain, at NaN and at a wrong type', (name) => {
  const f = special[name];
  for (const row of EDGES[name]) {
    const args = row.slice(0, -1);
    expect(f(...args), `${name}(${args})`).toBe(row.at(-1));
    for (let i = 0; i < args.length; i++) {
      expect(f(...args.with(i, NaN)), `${name}(${args.with(i, NaN)})`).toBeNaN();
      expect(() => f(...args.with(i, '1'))).toThrow(TypeError);
    }
  }
  expect(() => f()).toThrow(new RegExp(`^${name}: \\w+ must be a number, got undefined$`));
});

test('factorials are exact up to 22!', () => {
  for (let n = 1, factorial = 1n; n <= 22; factorial *= BigInt(++n))
    expect(BigInt(special.gamma(n + 1))).toBe(factorial);
});

test('a whole order of Bessel I has the symmetries of DLMF 10.27.1 and 10.34.1', () => {
  expect(special.besselI(-3, 2)).toBe(special.besselI(3, 2));
  expect(special.besselI(3, -2)).toBe(-special.besselI(3, 2));
  expect(special.besselIScaled(2, -50)).toBe(special.besselIScaled(2, 50));
});

test('the Poisson and binomial terms at their ends', () => {
  expect([poissonTerm(0, 0), poissonTerm(2, 0), poissonTerm(2, Infinity)]).toEqual([1, 0, 0]);
  expect([logPoissonTerm(0, 0), logPoissonTerm(0.5, 0), logPoissonTerm(2, Infinity)]).toEqual([
    0,
    -Infinity,
    -Infinity,
  ]);
  expect([binomialTerm(0, 5, 0, 1), binomialTerm(1, 5, 0, 1), binomialTerm(5, 5, 1, 0)]).toEqual([1, 0, 1]);
  expectClose(binomialTerm(0, 1000, 0.5, 0.5), 2 ** -1000, 1e-15);
});
