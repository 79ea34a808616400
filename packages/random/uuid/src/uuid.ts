import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';

const hex = (word: number): string => (word >>> 0).toString(16).padStart(8, '0');

/**
 * Draws a version 4 UUID.
 *
 * @remarks
 * It has 122 random bits (RFC 9562). For one that must not be guessed, pass `cryptoRng()`.
 *
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns 36 characters, in lower case.
 *
 * @example
 * ```ts
 * uuid(() => 0); // => '00000000-0000-4000-8000-000000000000'
 * uuid(createRng(1)) === uuid(createRng(1)); // => true
 * ```
 */
export function uuid(rng?: Uniform01): string {
  const source = resolveSource('uuid', rng);
  const a = hex(source.uint32());
  const b = hex((source.uint32() & 0xffff0fff) | 0x4000);
  const c = hex((source.uint32() & 0x3fffffff) | 0x80000000);
  return `${a}-${b.slice(0, 4)}-${b.slice(4)}-${c.slice(0, 4)}-${c.slice(4)}${hex(source.uint32())}`;
}
