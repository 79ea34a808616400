import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { below } from '@variates/random-base/internal';
import { wrongType, wrongValue } from '@variates/util-check';

/**
 * Draws one character of a text.
 *
 * @remarks
 * A character is a whole code point, so an emoji outside the basic plane is never split and counts once. A combining
 * mark counts by itself.
 *
 * @param text - The characters to choose from.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns A string of one code point.
 * @throws RangeError if the text is empty.
 * @see choice
 *
 * @example
 * ```ts
 * char('a😀c', () => 0.5); // => '😀'
 * ```
 */
export function char(text: string, rng?: Uniform01): string {
  if (typeof text !== 'string') throw wrongType('char', 'text', 'a string', text);
  if (text === '') throw wrongValue('char', 'text', 'at least one character', text);
  const points = /[\uD800-\uDBFF]/.test(text) ? Array.from(text) : text;
  return points[below(resolveSource('char', rng), points.length)];
}
