// The hypothesis tests, as the command line calls them.
import type { Distribution } from '@variates/distribution-base';
import * as hypothesis from '@variates/hypothesis';

/** The flags that only some tests take. */
export const SPECIAL_FLAGS = ['alternative', 'mu', 'paired', 'equalVariance', 'distribution'] as const;

export interface Settings {
  alpha?: number;
  alternative?: hypothesis.Alternative;
  mu?: number;
  paired?: boolean;
  equalVariance?: boolean;
  distribution?: Distribution;
}

export type Result = hypothesis.TestResult & { df?: number | [number, number] };

export interface Procedure {
  /** The fewest and the most samples. */
  samples(settings: Settings): [number, number];
  /** Completes "it needs ...". */
  needs: string;
  /** The null hypothesis, for this many samples. */
  claim(count: number, settings: Settings): string;
  flags: (typeof SPECIAL_FLAGS)[number][];
  /** Whether its samples are matched row by row. */
  paired?: boolean;
  /** The kind of `--distribution`. */
  law?: Distribution['kind'];
  run(samples: Float64Array[], settings: Settings): Result;
}

const LAW_CLAIM = 'the values come from the given law';
const SAME_CLAIM = 'the samples come from one law';

function ofGroups(claim: string, test: (groups: Float64Array[], options: hypothesis.TestOptions) => Result): Procedure {
  return {
    samples: () => [2, Infinity],
    needs: 'two or more samples',
    claim: () => claim,
    flags: [],
    run: (groups, { alpha }) => test(groups, { alpha }),
  };
}

function ofLaw(
  law: Distribution['kind'],
  test: (x: Float64Array, law: Distribution, options: hypothesis.TestOptions) => Result,
): Procedure {
  return {
    samples: ({ distribution }) => (distribution ? [1, 1] : [0, 0]),
    needs: 'one sample and --distribution',
    claim: () => LAW_CLAIM,
    flags: ['distribution'],
    law,
    run: ([x], { distribution, alpha }) => test(x, distribution as Distribution, { alpha }),
  };
}

export const PROCEDURES: Record<string, Procedure> = {
  't-test': {
    samples: ({ mu, paired, equalVariance }) => [paired || equalVariance ? 2 : 1, mu === undefined ? 2 : 1],
    needs: 'two samples, or one with --mu',
    claim: (count, { mu = 0 }) => (count === 1 ? `the mean is ${mu}` : 'the means are equal'),
    flags: ['alternative', 'mu', 'paired', 'equalVariance'],
    run: ([x, y], { mu = 0, alpha, alternative, paired, equalVariance }) =>
      hypothesis.tTest(x, y ?? mu, { alpha, alternative, paired, equalVariance }),
  },
  'mann-whitney': {
    samples: () => [2, 2],
    needs: 'two samples',
    claim: () => SAME_CLAIM,
    flags: ['alternative'],
    run: ([x, y], { alpha, alternative }) => hypothesis.mannWhitney(x, y, { alpha, alternative }),
  },
  anova: ofGroups('the means are equal', hypothesis.anova),
  bartlett: ofGroups('the variances are equal', hypothesis.bartlett),
  levene: ofGroups('the variances are equal', hypothesis.levene),
  'brown-forsythe': ofGroups('the variances are equal', hypothesis.brownForsythe),
  hsic: {
    samples: () => [2, 2],
    needs: 'two samples',
    claim: () => 'the two are independent',
    flags: [],
    paired: true,
    run: ([x, y], { alpha }) => hypothesis.hsic(x, y, { alpha }),
  },
  'kolmogorov-smirnov': {
    samples: ({ distribution }) => (distribution ? [1, 1] : [2, 2]),
    needs: 'two samples, or one with --distribution',
    claim: (count) => (count === 1 ? LAW_CLAIM : SAME_CLAIM),
    flags: ['alternative', 'distribution'],
    law: 'continuous',
    run: ([x, y], { distribution, alpha, alternative }) =>
      hypothesis.kolmogorovSmirnov(x, distribution ?? y, { alpha, alternative }),
  },
  'anderson-darling': ofLaw('continuous', hypothesis.andersonDarling),
  'chi-square': {
    samples: () => [1, 2],
    needs: 'the observed counts, and perhaps the expected ones',
    claim: (count) => (count === 1 ? 'the classes are equally likely' : 'the first counts follow the second'),
    flags: [],
    paired: true,
    run: ([observed, expected], { alpha }) => hypothesis.chiSquare(observed, expected, { alpha }),
  },
  'chi-square-fit': ofLaw('discrete', hypothesis.chiSquareFit),
};
