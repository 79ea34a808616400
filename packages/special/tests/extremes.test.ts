import { betaTail, betaTailInverse, logBetaTail } from '@variates/special-base/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import * as special from './functions.ts';

const decades = (lo, hi) => fc.noBias(fc.integer({ min: lo * 1e6, max: hi * 1e6 })).map((n) => 10 ** (n / 1e6));
const positive = fc.oneof(decades(-300, 300), decades(-30, 35), decades(-3, 7));
const tail = fc.oneof(decades(-320, 0), decades(-3, 0)).map((p) => p / 2);
const holds = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 1500 });

/** A root is right if the monotone `logTail` passes log p within 1e-14 of it, or beyond the normal doubles. */
function expectRoot(logTail, x, p) {
  const ends = [
    x < 1e-305 ? 0 : Math.min(x, 1e305) * (1 - 1e-14),
    x > 1e305 ? Infinity : Math.max(x, 1e-305) * (1 + 1e-14),
  ];
  const misses = ends.map((end) => logTail(end) - Math.log(p));
  expect(Math.min(...misses)).toBeLessThan(1e-12);
  expect(Math.max(...misses)).toBeGreaterThan(-1e-12);
}

test('the gamma tails sum to 1 and have finite logarithms', () => {
  holds(positive, positive, decades(-1, 1), (a, far, factor) => {
    for (const x of [far, a * factor, a + Math.sqrt(a) * factor]) {
      expectClose(special.gammaP(a, x) + special.gammaQ(a, x), 1, 5e-15);
      expect([special.logGammaP(a, x), special.logGammaQ(a, x)].every((v) => v <= 0 && v > -Infinity)).toBe(true);
    }
  });
});

test('the beta tails sum to 1 and have finite logarithms', () => {
  holds(positive, positive, positive, (a, b, odds) => {
    const [x, y] = [odds / (1 + odds), 1 / (1 + odds)];
    expectClose(betaTail(a, b, x, y) + betaTail(b, a, y, x), 1, 1e-13);
    expect(logBetaTail(a, b, x, y)).toSatisfy((v) => v <= 0 && v > -Infinity);
  });
});

test('the inverses find their roots', () => {
  holds(positive, positive, tail, (a, b, p) => {
    expectRoot((x) => special.logGammaP(a, x), special.gammaPInverse(a, p), p);
    expectRoot((x) => special.logGammaQ(a, x), special.gammaQInverse(a, p), p);
    const [x, y] = betaTailInverse(a, b, p);
    expectRoot((odds) => logBetaTail(a, b, 1 / (1 + 1 / odds), 1 / (1 + odds)), x / y, p);
  });
});

test('no function of two positive numbers gives NaN', () => {
  holds(positive, positive, (a, b) => {
    for (const name of ['beta', 'logBeta', 'besselI', 'besselIScaled', 'owenT', 'zeta']) {
      expect(special[name](a, b), name).not.toBeNaN();
    }
  });
});
