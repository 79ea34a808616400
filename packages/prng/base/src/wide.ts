/**
 * The high 32 bits of the product of two unsigned words, given its low 32 bits as an unsigned word. The product in
 * doubles is off by at most 2^11, which the rounding removes.
 */
export function productHigh(a: number, b: number, low: number): number {
  return Math.floor((a * b - low) * 2 ** -32 + 0.5);
}
