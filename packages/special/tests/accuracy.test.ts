import * as base from '@variates/special-base/internal';
import { describe, test } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import * as special from './functions.ts';

const { tables } = readFixture(new URL('fixtures/mpmath.json', import.meta.url));

const withComplement = (f) => (a, b, x) => f(a, b, x, 1 - x);
const FUNCTIONS = {
  ...base,
  ...special,
  betaUpper: (a, b, x) => base.betaTail(b, a, 1 - x, x),
  lambertLower: (x) => special.lambertW(x, -1),
  hurwitz: special.zeta,
  logBetaTail: withComplement(base.logBetaTail),
  betaTerm: withComplement(base.betaTerm),
  binomialTerm: withComplement(base.binomialTerm),
  logBinomialTerm: withComplement(base.logBinomialTerm),
};

const TOLERANCE = 5e-15;
// These are the exponential of a rounded number, so their error grows with the logarithm of the value.
const EXPONENTIAL = new Set(['besselI', 'besselIScaled', 'zeta']);

test.each(Object.keys(tables))('%s agrees with mpmath', (name) => {
  for (const row of tables[name]) {
    const [args, value] = [row.slice(0, -1), row.at(-1)];
    const exponent = Math.abs(Math.log(Math.abs(value))) + (name === 'besselI' ? args[1] : 0);
    const tolerance = TOLERANCE + (EXPONENTIAL.has(name) ? 2 * Number.EPSILON * exponent : 0);
    expectClose(FUNCTIONS[name](...args), value, tolerance, `${name}(${args})`);
  }
});

describe('the inverses recover the arguments of mpmath, as far as the rounded probability fixes them', () => {
  test.each(['gammaP', 'gammaQ'])('%sInverse', (name) => {
    for (const [a, x, p] of tables[name]) {
      const condition = Math.max(1, p / (a * base.poissonTerm(a, x)));
      expectClose(special[`${name}Inverse`](a, p), x, TOLERANCE * condition, `a = ${a}, p = ${p}`);
    }
  });

  test('betaIncInverse, and the complement of its result', () => {
    for (const [a, b, x, p] of tables.betaInc) {
      const tolerance = TOLERANCE * Math.max(1, p / base.betaTerm(a, b, x, 1 - x));
      expectClose(special.betaIncInverse(a, b, p), x, tolerance, `${[a, b, p]}`);
      expectClose(base.betaTailInverse(a, b, p)[1], 1 - x, tolerance, `${[a, b, p]}`);
    }
  });
});
