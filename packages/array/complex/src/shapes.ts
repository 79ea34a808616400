// Complex values are recognised by their shape, so that stdlib's pass as well as ours.
import { wrongType } from '@variates/util-check';

/** A complex number: ours, stdlib's, or a plain `{ re, im }`. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

/** An array of complex numbers over interleaved parts: ours or stdlib's. */
export interface ComplexArrayLike {
  readonly length: number;
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly BYTES_PER_ELEMENT: number;
  get(index: number): ComplexLike | undefined;
  set(value: ComplexLike, index?: number): void;
}

/** What a complex array can be copied from: interleaved parts, or complex numbers. */
export type ComplexSource =
  | ArrayLike<number>
  | Iterable<number>
  | ArrayLike<ComplexLike>
  | Iterable<ComplexLike>
  | ComplexArrayLike;

export function isComplex(value: unknown): value is ComplexLike {
  const z = value as Partial<ComplexLike> | null | undefined;
  return typeof z?.re === 'number' && typeof z.im === 'number';
}

export function checkComplex(caller: string, name: string, value: unknown): asserts value is ComplexLike {
  if (!isComplex(value)) throw wrongType(caller, name, 'a complex number', value);
}

/** Whether `value` is a complex array whose elements take `bytes` bytes. */
export function isComplexArray(value: unknown, bytes: number): value is ComplexArrayLike {
  const x = value as Partial<ComplexArrayLike> | null | undefined;
  return x?.BYTES_PER_ELEMENT === bytes && typeof x.get === 'function' && typeof x.buffer?.byteLength === 'number';
}

export function checkComplexArray(
  caller: string,
  name: string,
  value: unknown,
  bytes: number,
): asserts value is ComplexArrayLike {
  if (!isComplexArray(value, bytes)) throw wrongType(caller, name, `a Complex${8 * bytes}Array`, value);
}

/** The interleaved parts of a double-precision array, on the same memory. Ours keep that view; stdlib's need one made. */
export function parts64(x: ComplexArrayLike & { parts?: unknown }): Float64Array {
  return x.parts instanceof Float64Array ? x.parts : new Float64Array(x.buffer, x.byteOffset, 2 * x.length);
}

/** The same for a single-precision array. */
export function parts32(x: ComplexArrayLike & { parts?: unknown }): Float32Array {
  return x.parts instanceof Float32Array ? x.parts : new Float32Array(x.buffer, x.byteOffset, 2 * x.length);
}
