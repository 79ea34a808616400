import type { TestOptions, TestResultWithDf } from '@variates/hypothesis-base';
import { alphaOf, groupsOf, oneWay } from '@variates/hypothesis-base/internal';

const NAME = 'anova';

/**
 * One-way analysis of variance: tests whether normal groups of equal variance have equal means.
 *
 * @param groups - Two or more samples.
 * @param options - `alpha`, the level of significance (0.05).
 * @returns The F statistic, its p-value, its two degrees of freedom, and whether equality is rejected.
 * @throws RangeError if there are fewer than two groups.
 * @see tTest, levene
 *
 * @example
 * ```ts
 * const { statistic, pValue, df } = anova([[1, 2, 3, 4, 6], [2, 5, 9, 14, 20], [3, 4, 4, 6, 7]]);
 * statistic; // => ~3.2746114
 * pValue; // => ~0.073304928
 * df; // => [2, 12]
 * ```
 */
export function anova(
  groups: ArrayLike<ArrayLike<number>>,
  options: TestOptions = {},
): TestResultWithDf<[number, number]> {
  return oneWay(groupsOf(NAME, groups), alphaOf(NAME, options));
}
