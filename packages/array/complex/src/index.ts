/**
 * Complex numbers, and arrays of them stored as interleaved real and imaginary parts.
 *
 * @packageDocumentation
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * x.set(new Complex128(5, -6), 0);
 * x.toString(); // => '5 - 6i,3 + 4i'
 * imag(x.get(1)); // => 4
 * ```
 */
export { Complex64Array, Complex128Array } from './arrays.ts';
export { Complex64, Complex128, imag, real } from './numbers.ts';
export type { ComplexArrayLike, ComplexLike } from './shapes.ts';
