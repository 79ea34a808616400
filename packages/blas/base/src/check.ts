import { wrongType } from '@variates/util-check';

/** Checks that `value` can be written, and keeps every number of the typed array `type` unchanged. */
export function checkOutput(caller: string, name: string, value: unknown, type: 'Float64Array' | 'Float32Array'): void {
  const tag = (value as Float64Array | Float32Array | null | undefined)?.[Symbol.toStringTag];
  if (Array.isArray(value) ? Object.isFrozen(value) : tag !== type && tag !== 'Float64Array')
    throw wrongType(caller, name, `a ${type} or a writable plain array`, value);
}
