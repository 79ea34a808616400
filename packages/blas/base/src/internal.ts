/**
 * What the Variates BLAS routines share.
 *
 * @packageDocumentation
 */

/** Marks a rounding in a double-precision kernel. Its single-precision twin has `asSingle` in that place. */
export const asDouble = (x: number): number => x;

export const asSingle: (x: number) => number = Math.fround;
