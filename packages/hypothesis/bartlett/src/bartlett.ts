import type { TestOptions, TestResultWithDf } from '@variates/hypothesis-base';
import { alphaOf, chiSquareResult, groupsOf, pooled, summarize, sumOver } from '@variates/hypothesis-base/internal';
import { log1pmx, logRatio } from '@variates/special-base/internal';

const NAME = 'bartlett';

/** r - 1 - log r for the ratio r of two variances. The r - 1 sum to zero over the groups, and keep each term positive. */
function divergence(stdev: number, common: number): number {
  const excess = ((stdev - common) / common) * (stdev / common + 1);
  return excess < -0.5 ? excess - 2 * logRatio(stdev, common) : 0 - log1pmx(excess);
}

/**
 * Bartlett's test of equal variances in normal groups.
 *
 * @remarks
 * It rejects too often when the tails are heavier than normal; `brownForsythe` does not.
 *
 * @param groups - Two or more samples.
 * @param options - `alpha`, the level of significance (0.05).
 * @returns The chi-square statistic, its p-value and degrees of freedom, and whether equality is rejected.
 * @throws RangeError if there are fewer than two groups.
 * @see levene, brownForsythe
 *
 * @example
 * ```ts
 * const { statistic, pValue, df } = bartlett([[1, 2, 3, 4, 6], [2, 5, 9, 14, 20], [3, 4, 4, 6, 7]]);
 * statistic; // => ~9.493736
 * pValue; // => ~0.0086788348
 * df; // => 2
 * ```
 */
export function bartlett(groups: ArrayLike<ArrayLike<number>>, options: TestOptions = {}): TestResultWithDf {
  const alpha = alphaOf(NAME, options);
  const summaries = groupsOf(NAME, groups).map(summarize);
  const within = pooled(summaries);
  const df = summaries.length - 1;
  const raw = sumOver(summaries, ({ count, stdev }) => (count - 1) * divergence(stdev, within.stdev));
  const correction = 1 + (sumOver(summaries, ({ count }) => 1 / (count - 1)) - 1 / within.df) / (3 * df);
  return chiSquareResult(raw / correction, df, alpha);
}
