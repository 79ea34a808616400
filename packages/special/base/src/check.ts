import { wrongType } from '@variates/util-check';

/** Returns `value` if it is a number. NaN and the infinities are numbers here. */
export function real(caller: string, name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  throw wrongType(caller, name, 'a number', value);
}
