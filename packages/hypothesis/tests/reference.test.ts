import { Normal } from '@variates/distribution-normal';
import { Poisson } from '@variates/distribution-poisson';
import { describe, expect, it } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import { tail } from '../anderson-darling/src/tail.ts';
import { oneSidedTail, twoSidedTail } from '../kolmogorov-smirnov/src/one-sample.ts';
import * as tests from './all.ts';

const reference = readFixture(new URL('./fixtures/tests.json', import.meta.url));

function expectOutcome(actual, { statistic, pValue, df }, label) {
  expectClose(actual.statistic, statistic, 1e-11, `${label} statistic`);
  expect([actual.df ?? []].flat()).toHaveLength([df ?? []].flat().length);
  [df ?? []].flat().forEach((value, i) => expectClose([actual.df].flat()[i], value, 1e-13, `${label} df`));
  if (pValue === undefined) return;
  expectClose(actual.pValue, pValue, 1e-9, `${label} pValue`);
  expect(actual.rejected, label).toBe(pValue <= 0.05);
}

describe('against SciPy', () => {
  it.each(Object.entries(reference.groups))('groups: %s', (_, { groups, results }) => {
    for (const [name, expected] of Object.entries(results)) expectOutcome(tests[name](groups), expected, name);
  });

  it.each(Object.entries(reference.pairs))('one and two samples: %s', (_, { x, y, rows }) => {
    for (const [name, second, options, expected] of rows) {
      const other = { y: Object.freeze(y), normal: new Normal(0, 1) }[second] ?? second;
      expectOutcome(
        tests[name](Object.freeze(x), other, options),
        expected,
        `${name} ${second} ${JSON.stringify(options)}`,
      );
    }
  });

  it.each(reference.lattices)('long samples: $m and $n', ({ m, n, shift, ...results }) => {
    const x = Float64Array.from({ length: m }, (_, i) => i / m);
    const y = Float64Array.from({ length: n }, (_, j) => (j + 0.3) / n + shift);
    for (const [name, sides] of Object.entries(results)) {
      for (const [alternative, expected] of Object.entries(sides)) {
        expectOutcome(tests[name](x, y, { alternative }), expected, `${name} ${alternative}`);
      }
    }
  });

  it('the distribution of D, by every method', () => {
    for (const [n, d, twoSided, oneSided] of reference.kolmogorov) {
      expectClose(twoSidedTail(d, n), twoSided, 1e-10, `two-sided ${n} ${d}`);
      expectClose(oneSidedTail(d, n), oneSided, 1e-10, `one-sided ${n} ${d}`);
    }
  });

  it('chiSquare and chiSquareFit', () => {
    for (const { observed, expected, ddof, result } of reference.chiSquare) {
      expectOutcome(tests.chiSquare(observed, expected, { ddof }), result, 'chiSquare');
    }
    expectOutcome(tests.chiSquare([0, 7]), reference.chiSquare[1].result, 'equal counts');
    for (const { x, mean, result } of reference.chiSquareFit) {
      expectOutcome(tests.chiSquareFit(x, new Poisson(mean)), result, 'chiSquareFit');
    }
  });
});

it('hsic equals its definition by matrices', () => {
  for (const { x, y, ...expected } of reference.hsic) expectOutcome(tests.hsic(x, y), expected, 'hsic');
});

it('anova and tTest keep their digits on weights of silver that share their first seven', () => {
  const { groups, statistic } = reference.silver;
  expectClose(tests.anova(groups).statistic, statistic, 1e-14);
  expectClose(tests.tTest(...groups, { equalVariance: true }).statistic ** 2, statistic, 1e-14);
});

describe('the distribution of the Anderson-Darling statistic', () => {
  it('tends to the series of Anderson and Darling', () => {
    for (const [z, p] of reference.andersonLimit) expectClose(tail(z, 1e18), p, 1e-12, `${z}`);
  });

  it('is as near to simulation as docs/statistics.md says', () => {
    for (const [n, z, p, error] of reference.andersonSimulated) {
      const stated = n === 1 ? 0 : n >= 5 && z <= 4.5 ? 0.005 : 0.05;
      expectClose(tail(z, n), p, stated + (3 * error) / p, `${n} ${z}`);
    }
  });
});
