import { numberOf } from '@variates/compat-base/internal';
import { LENGTH } from '@variates/random-base/internal';
import { checkNumber } from '@variates/util-check';

/** What a call with the count `N` gives. A count that is not a literal is taken to be 2 or more. */
export type Several<T, N extends number | undefined> = N extends undefined | 0 | 1 ? T : T[];

/** Follows ranjs in giving a bare value for a count below 2, and an array otherwise. */
export function several<T, N extends number | undefined>(
  caller: string,
  n: N | undefined,
  draw: () => T,
): Several<T, N> {
  const length = Math.floor(numberOf(caller, 'n', n ?? 1));
  if (length < 2) return draw() as Several<T, N>;
  checkNumber(caller, 'n', length, LENGTH);
  const values: T[] = [];
  for (let i = 0; i < length; i++) values.push(draw());
  return values as Several<T, N>;
}
