import type { TestOptions, TestResultWithDf } from '@variates/hypothesis-base';
import { alphaOf, groupsOf, spreadTest } from '@variates/hypothesis-base/internal';
import { meanOf } from '@variates/stats-base/internal';

const NAME = 'levene';

/**
 * Levene's test of equal variances, on the distances from each group's mean.
 *
 * @remarks
 * This is SciPy's `levene` with `center='mean'`. For skewed data use `brownForsythe`.
 *
 * @param groups - Two or more samples.
 * @param options - `alpha`, the level of significance (0.05).
 * @returns The F statistic, its p-value, its two degrees of freedom, and whether equality is rejected.
 * @throws RangeError if there are fewer than two groups.
 * @see brownForsythe, bartlett
 *
 * @example
 * ```ts
 * const { statistic, pValue, df } = levene([[1, 2, 3, 4, 6], [2, 5, 9, 14, 20], [3, 4, 4, 6, 7]]);
 * statistic; // => ~6.3948971
 * pValue; // => ~0.01286619
 * df; // => [2, 12]
 * ```
 */
export function levene(
  groups: ArrayLike<ArrayLike<number>>,
  options: TestOptions = {},
): TestResultWithDf<[number, number]> {
  return spreadTest(groupsOf(NAME, groups), meanOf, alphaOf(NAME, options));
}
