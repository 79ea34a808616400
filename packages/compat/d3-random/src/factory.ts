import { checkSource, numberOf } from '@variates/compat-base/internal';
import { type Domain, EXTENDED_REAL } from '@variates/util-check';
import type { Draw, Factory } from './types.ts';

/** Converts a parameter to a number, by default to any but NaN. */
export type Read = (name: string, value: unknown, domain?: Domain) => number;

/** Makes an export, with its `source` method, of a function from a source and parameters to a sampler. */
export function factory<Params extends unknown[]>(
  caller: string,
  build: (source: Draw, read: Read, ...params: Params) => Draw,
  source: Draw = () => Math.random(),
): Factory<Params> {
  const read: Read = (name, value, domain = EXTENDED_REAL) => numberOf(caller, name, value, domain);
  return Object.assign((...params: Params) => build(source, read, ...params), {
    source: (other: Draw) => factory(caller, build, checkSource(`${caller}.source`, 'source', other)),
  }) as Factory<Params>;
}
