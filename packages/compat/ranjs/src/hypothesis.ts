import { bartlett as nativeBartlett } from '@variates/hypothesis-bartlett';
import type { TestResult as NativeResult } from '@variates/hypothesis-base';
import { brownForsythe as nativeBrownForsythe } from '@variates/hypothesis-brown-forsythe';
import { hsic as nativeHsic } from '@variates/hypothesis-hsic';
import { levene as nativeLevene } from '@variates/hypothesis-levene';
import { mannWhitney as nativeMannWhitney } from '@variates/hypothesis-mann-whitney';
import { checkArray, checkNumbers, wrongValue } from '@variates/util-check';
import type { Sample } from './statistic.ts';

/** The outcome of a test. */
export interface TestResult {
  stat: number;
  /** Whether the null hypothesis stands. False if the statistic is NaN. */
  passed: boolean;
}

/** ranjs throws for too little data, where the native tests give NaN. */
function checked(
  caller: string,
  dataSets: readonly Sample[],
  count: '2' | 'at least 2',
  least: number,
): readonly Sample[] {
  checkArray(caller, 'dataSets', dataSets);
  if (dataSets.length < 2 || (count === '2' && dataSets.length > 2))
    throw wrongValue(caller, 'the length of dataSets', count, dataSets.length);
  for (const [i, data] of dataSets.entries()) {
    checkNumbers(caller, `dataSets[${i}]`, data);
    if (data.length < least) throw wrongValue(caller, `the length of dataSets[${i}]`, `at least ${least}`, data.length);
  }
  return dataSets;
}

function verdict({ statistic, rejected }: NativeResult): TestResult {
  return { stat: statistic, passed: !rejected && !Number.isNaN(statistic) };
}

/** Bartlett's test of equal variances. */
export function bartlett(dataSets: readonly Sample[], alpha?: number): TestResult {
  return verdict(nativeBartlett(checked('test.bartlett', dataSets, 'at least 2', 2), { alpha }));
}

/** Levene's test of equal variances, about the means. */
export function levene(dataSets: readonly Sample[], alpha?: number): TestResult {
  return verdict(nativeLevene(checked('test.levene', dataSets, 'at least 2', 2), { alpha }));
}

/** The Brown-Forsythe test of equal variances, about the medians. */
export function brownForsythe(dataSets: readonly Sample[], alpha?: number): TestResult {
  return verdict(nativeBrownForsythe(checked('test.brownForsythe', dataSets, 'at least 2', 2), { alpha }));
}

/** The Hilbert-Schmidt test of the independence of two paired samples. */
export function hsic(dataSets: readonly Sample[], alpha?: number): TestResult {
  const [x, y] = checked('test.hsic', dataSets, '2', 6);
  return verdict(nativeHsic(x, y, { alpha }));
}

/** The two-sided Mann-Whitney test. `stat` is the smaller of the two samples' U. */
export function mannWhitney(dataSets: readonly Sample[], alpha?: number): TestResult {
  const [x, y] = checked('test.mannWhitney', dataSets, '2', 0);
  const { stat, passed } = verdict(nativeMannWhitney(x, y, { alpha }));
  return { stat: Math.min(stat, x.length * y.length - stat), passed };
}
