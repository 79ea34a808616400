import type { Uniform01 } from '@variates/prng-base';
import { resolveSource } from '@variates/prng-default/internal';
import { fillBounded } from '@variates/prng-xoshiro256x4/internal';
import { between, checkRange } from '@variates/random-base/internal';
import { INTEGER, isArrayLike, show, wrongType } from '@variates/util-check';

/** An array that `fillInt` may fill. */
export interface IntegerTarget {
  readonly length: number;
  [index: number]: number | bigint;
}

/** The run of integers that a typed array holds exactly, where it is less than the safe range. */
const ROOM: Record<string, [number, number] | undefined> = {
  Int8Array: [-128, 127],
  Uint8Array: [0, 255],
  Uint8ClampedArray: [0, 255],
  Int16Array: [-32768, 32767],
  Uint16Array: [0, 65535],
  Int32Array: [-2147483648, 2147483647],
  Uint32Array: [0, 4294967295],
  Float16Array: [-2048, 2048],
  Float32Array: [-16777216, 16777216],
  BigUint64Array: [0, 9007199254740991],
};

/**
 * Fills an array with integers from `min` to `max`, both included.
 *
 * @remarks
 * The numbers are those that calls of `int` would give. With the default generator, a typed array and at most 2^32
 * possible values, they are made in WebAssembly SIMD.
 *
 * @param out - An array, or a typed array that can hold both bounds.
 * @param min - The smallest result, a safe integer.
 * @param max - The largest result, a safe integer.
 * @param rng - The generator, or any function that returns numbers on [0, 1). A shared one by default.
 * @returns `out`.
 * @throws RangeError if a bound is not a safe integer or does not fit `out`, or `min` is above `max`.
 * @see int
 *
 * @example
 * ```ts
 * fillInt(new Uint8Array(1000), 1, 6, createRng(42)); // => <Uint8Array>[3, ...]
 * fillInt([0, 0], 1, 6, () => 0.99); // => [6, 6]
 * ```
 */
export function fillInt<T extends IntegerTarget>(out: T, min: number, max: number, rng?: Uniform01): T {
  if (!isArrayLike(out) || 'get' in out) throw wrongType('fillInt', 'out', 'an array', out);
  checkRange('fillInt', min, max, INTEGER);
  const type = ArrayBuffer.isView(out) ? show(out) : 'Array';
  const [lo, hi] = ROOM[type] ?? [min, max];
  if (min < lo || max > hi)
    throw new RangeError(`fillInt: min and max must be in [${lo}, ${hi}] to fit out (${type}), got ${min} and ${max}`);
  const source = resolveSource('fillInt', rng);

  const big = type.startsWith('Big');
  if (source.foreign || big) {
    // A foreign function may fail, so all is drawn before anything is written.
    const drawn = new Float64Array(out.length).map(() => between(source.begin(), min, max));
    for (let i = 0; i < out.length; i++) out[i] = big ? BigInt(drawn[i]) : drawn[i];
    return out;
  }
  let i = 0;
  if (type !== 'Array' && max - min < 2 ** 32) {
    while (i < out.length && source.index < source.end) out[i++] = between(source, min, max);
    i = fillBounded(source, out as unknown as Int32Array, i, min, max);
  }
  while (i < out.length) out[i++] = between(source, min, max);
  return out;
}
