import { expSquare, real, scaledErfc } from '@variates/special-base/internal';

/**
 * The scaled complementary error function, exp(x^2) erfc(x), which does not underflow for large x.
 *
 * @param x - Any number.
 * @returns A value from 0 up. It overflows below x = -26.6.
 * @throws TypeError if an argument is not a number.
 * @see erfc
 *
 * @example
 * ```ts
 * erfcx(100); // => ~0.00564161378299
 * ```
 */
export function erfcx(x: number): number {
  return real('erfcx', 'x', x) >= 0 ? scaledErfc(x) : 2 * expSquare(1, x) - scaledErfc(-x);
}
