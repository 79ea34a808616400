import type { Distribution } from '@variates/distribution-base';
import { max } from '@variates/stats-max';
import { min } from '@variates/stats-min';
import { listed } from '../words.ts';
import { digitsFor, figure } from './figures.ts';

/** The parameters of a law as `sample` takes them, with the digits that it needs to describe these values. */
export function parametersOf({ params }: Distribution, values: Float64Array): string {
  const digits = digitsFor(min(values), max(values));
  // A probability near 1 is known by its distance from 1.
  const rounded = (value: number): string => figure(value, value < 1 ? Math.max(digits, digitsFor(value, 1)) : digits);
  const shown = (value: number | ArrayLike<number>): string =>
    typeof value === 'number' ? rounded(value) : `[${listed(Array.from(value, rounded), 6).replaceAll(', ', ',')}]`;
  return Object.entries(params)
    .map(([key, value]) => `${key}=${shown(value)}`)
    .join(' ');
}
