import type { TestOptions, TestResultWithDf } from '@variates/hypothesis-base';
import { alphaOf, groupsOf, spreadTest } from '@variates/hypothesis-base/internal';
import { medianOf } from '@variates/stats-base/internal';

const NAME = 'brownForsythe';

/**
 * The Brown-Forsythe test of equal variances, on the distances from each group's median.
 *
 * @remarks
 * This is SciPy's `levene` with its default centre.
 *
 * @param groups - Two or more samples.
 * @param options - `alpha`, the level of significance (0.05).
 * @returns The F statistic, its p-value, its two degrees of freedom, and whether equality is rejected.
 * @throws RangeError if there are fewer than two groups.
 * @see levene, bartlett
 *
 * @example
 * ```ts
 * const { statistic, pValue, df } = brownForsythe([[1, 2, 3, 4, 6], [2, 5, 9, 14, 20], [3, 4, 4, 6, 7]]);
 * statistic; // => ~4.3626943
 * pValue; // => ~0.037676572
 * df; // => [2, 12]
 * ```
 */
export function brownForsythe(
  groups: ArrayLike<ArrayLike<number>>,
  options: TestOptions = {},
): TestResultWithDf<[number, number]> {
  return spreadTest(groupsOf(NAME, groups), medianOf, alphaOf(NAME, options));
}
