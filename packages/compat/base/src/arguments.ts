import { checkNumber, type Domain, inDomain, REAL, wrongType } from '@variates/util-check';

/** How many uniforms one draw may add up. */
export const TERMS: Domain = { text: 'in [0, 2^26]', lo: 0, hi: 67108864, integer: false };

/** Converts an argument as arithmetic would, since callers of the originals pass numeric strings and dates. */
export function numberOf(caller: string, name: string, value: unknown, domain: Domain = REAL): number {
  const converted = Number(value);
  return inDomain(converted, domain) ? converted : checkNumber(caller, name, value, domain);
}

/** Returns `source` if it is a function. */
export function checkSource(caller: string, name: string, source: () => number): () => number {
  if (typeof source === 'function') return source;
  throw wrongType(caller, name, 'a function that returns numbers on [0, 1)', source);
}
