import type { Distribution } from '@variates/distribution-base';
import { max } from '@variates/stats-max';
import { min } from '@variates/stats-min';
import { digitsFor, figure } from './figures.ts';

const LONGEST_LIST = 6;

function shown(value: unknown, digits: number): string {
  // A probability near 1 is known by its distance from 1.
  if (typeof value === 'number') return figure(value, value < 1 ? Math.max(digits, digitsFor(value, 1)) : digits);
  if (!Array.isArray(value))
    return `{${Object.entries(value as object)
      .map(([key, item]) => `${key}:${shown(item, digits)}`)
      .join()}}`;
  const items = value.slice(0, LONGEST_LIST).map((item) => shown(item, digits));
  return `[${items.join()}${value.length > LONGEST_LIST ? ',...' : ''}]`;
}

/** The parameters of a law as `sample` takes them, with the digits that it needs to describe these values. */
export function parametersOf({ params }: Distribution, values: Float64Array): string {
  const digits = digitsFor(min(values), max(values));
  return Object.entries(params)
    .map(([key, value]) => `${key}=${shown(value, digits)}`)
    .join(' ');
}
