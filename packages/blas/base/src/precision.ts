/** An array that can hold any double-precision number. */
export type DoubleArray = Float64Array | number[];

/** An array that can hold any single-precision number. */
export type SingleArray = Float32Array | DoubleArray;

/** Marks a scalar that the single-precision twin of a kernel must round: it has `asSingle` in that place. */
export function asDouble(x: number): number {
  return x;
}

export function asSingle(x: number): number {
  return Math.fround(x);
}
